package cz.vzpk.core.logic;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules D1 to D5 at their edges. */
class LoopEdgesTest {
  private static final Reason ARRIVING = Why.APPROACH.about("X79-1K");

  private final Stepper logic = new Stepper("dubina-vzpk");

  @Test
  void aPointThrownBehindATrainThatIsAcrossDoesNotUndoItsPassage() {
    assertThat(logic.run("+1aK +B1 +1K -1aK").then("point 2 minus").run("-B1").causes())
        .doesNotContain(ARRIVING);
  }

  @Test
  void aPrejezdnikThatShowsClosedIsACauseWhenThereIsNoOther() {
    assertThat(logic.then("prejezdnik OX1 closed").causes())
        .containsExactly(Why.PREJEZDNIK_CLOSED.about("OX1"));
    assertThat(logic.then("command UZ").causes()).containsExactly(Why.UZ.reason());
  }

  @ParameterizedTest
  @CsvSource({"X79, true", "OX76, true", "OX1, false", "OX2, false"})
  void nupEndsStujOnlyOnceThePrejezdnikyOfThatWayAreOut(String closed, boolean stays) {
    assertThat(
            logic
                .run("+1aK")
                .then("prejezdnik " + closed + " closed", "command NUP 1 even")
                .causes()
                .contains(ARRIVING))
        .isEqualTo(stays);
  }

  @Test
  void eachWithheldPermitHasItsOwnReason() {
    assertThat(logic.withheld("X79-1K")).isEqualTo(Why.NO_TRAIN);
    assertThat(logic.withheld("OX1-3ST")).isEqualTo(Why.NEEDS_DRIVER);
    assertThat(logic.then("command DEPART 1 even").withheld("X79-1K")).isEqualTo(Why.SIGNAL_DELAY);
    assertThat(logic.run("+1aK").then("command NUP 1").withheld("X79-1K")).isEqualTo(Why.WITHDRAWN);
  }

  @Test
  void notIsRefusedFromTheOrderOfClosedUntilItIsSeenOut() {
    assertThat(new Stepper("dubina-vzpk").refusal("NOT")).isNull();
    assertThat(new Stepper("dubina-vzpk").then("prejezdnik OX2 closed").refusal("NOT"))
        .isEqualTo(Why.MOVEMENT_PERMITTED.about("OX2-3ST"));
    assertThat(logic.then("remote 1", "light-proven yes").after(30_000).refusal("NOT"))
        .isEqualTo(Why.MOVEMENT_PERMITTED.about("OX1-3ST"));
  }
}
