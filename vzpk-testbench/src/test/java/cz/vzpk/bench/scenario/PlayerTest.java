package cz.vzpk.bench.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlayerTest {
  private static List<String> failures(String statements) {
    return Player.play(Examples.scenario(statements)).failures().stream()
        .map(failure -> failure.text("t.scn"))
        .toList();
  }

  @Test
  void aFailureGivesLineTimeExpectedActualAndCauses() {
    assertThat(failures("2.5 section B2I occupied\n0..9 expect aspect not stuj"))
        .singleElement()
        .asString()
        .startsWith("t.scn:4: at 2.5 s: expected aspect not stuj, but it was stuj")
        .contains("causes of Stůj: section B2I is occupied");
  }

  @Test
  void aWithheldPermitAndARefusalGiveTheirReasons() {
    assertThat(
            failures(
                "1 section 2K occupied\n"
                    + "1 route Lc2-2aK locked\n"
                    + "5 expect permit Lc2-2aK on\n"
                    + "6 command NOP\n"
                    + "7 expect answer accepted"))
        .satisfiesExactly(
            permit -> assertThat(permit).contains("not been proven for t_ns"),
            answer -> assertThat(answer).contains("NUP", "NOT"));
  }

  @Test
  void aSpanCatchesAChangeThatLastsNoTime() {
    assertThat(failures("0..9 expect aspect idle\n5 command UZ\n5 command ZUZ")).hasSize(1);
  }

  @Test
  void aSpanIncludesItsEnd() {
    assertThat(failures("1 section B2I occupied\n2 section B2I free\n3..6.999 expect aspect stuj"))
        .isEmpty();
    assertThat(failures("1 section B2I occupied\n2 section B2I free\n3..7 expect aspect stuj"))
        .hasSize(1);
  }

  @Test
  void equalTimesRunInFileOrder() {
    assertThat(
            failures(
                "5 expect aspect idle\n5 command UZ\n5 expect aspect stuj\n1 expect aspect idle"))
        .isEmpty();
  }

  @Test
  void noAnswerIsNeitherAcceptedNorRefused() {
    assertThat(failures("1 expect answer accepted\n1 expect answer refused")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lossy", "late", "repeating", "reordering"})
  void aBadLinkThatStillDeliversLosesNothing(String weather) {
    String links =
        Stream.of("szz", "field", "panel")
            .map(peer -> "0 link " + peer + " " + weather + "\n")
            .collect(Collectors.joining());
    assertThat(
            failures(
                links
                    + "3 section B2I occupied\n"
                    + "3.01 section B2I free\n"
                    + "4..8 expect aspect stuj\n"
                    + "10 expect aspect idle\n"
                    + "11 command UZ\n"
                    + "12 expect aspect stuj\n"
                    + "0..13 expect health ready"))
        .isEmpty();
  }
}
