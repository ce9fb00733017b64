package cz.vzpk.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A line whose km skip from 10.0 to 10.5, and go back from 12.0 to 11.8. */
class ChainageTest {
  private static Chainage line(boolean falling) {
    return new Chainage(
        falling,
        List.of(
            new Chainage.Jump(new BigDecimal("10.0"), new BigDecimal("10.5")),
            new Chainage.Jump(new BigDecimal("12.0"), new BigDecimal("11.8"))),
        new BigDecimal("100"));
  }

  @ParameterizedTest
  @CsvSource({
    "false, 109.0, 9.000",
    "false, 110.0, 10.000",
    "false, 110.0001, 10.5001",
    "false, 111.4, 11.900a",
    "false, 111.5, 12.000a",
    "false, 111.6, 11.900b",
    "false, 111.8, 12.100",
    "true, 91.0, 9.000",
    "true, 88.6, 11.900b",
    "true, 88.4, 11.900a"
  })
  void aPositionIsWrittenAsItsKm(boolean falling, BigDecimal position, String text) {
    assertThat(line(falling).text(position)).isEqualTo(text);
  }

  @Test
  void aKmHasNoPlaceInsideAJumpAndOneAtEitherEnd() {
    assertThat(line(false).positions(new BigDecimal("10.2"))).isEmpty();
    assertThat(line(false).positions(new BigDecimal("10.0")))
        .containsExactly(new BigDecimal("110.0"));
    assertThat(line(false).positions(new BigDecimal("10.5")))
        .containsExactly(new BigDecimal("110.0"));
    assertThat(line(false).jumps()).map(Chainage.Jump::repeats).containsExactly(false, true);
  }
}
