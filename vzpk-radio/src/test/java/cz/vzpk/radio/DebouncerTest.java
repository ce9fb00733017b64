package cz.vzpk.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DebouncerTest {
  private static List<Long> accepted(LongStream signs) {
    Debouncer debouncer = new Debouncer();
    return signs.filter(debouncer::accept).boxed().toList();
  }

  @Test
  void aBouncingKeyIsOneCommandAndASecondPressAnother() {
    assertThat(accepted(LongStream.of(0, 3, 9, 140, 639, 1_139))).containsExactly(0L, 1_139L);
  }

  @Test
  void aHeldKeyCountsEveryFiveSeconds() {
    assertThat(accepted(LongStream.rangeClosed(0, 110).map(i -> i * 100)))
        .containsExactly(0L, 5_000L, 10_000L);
  }
}
