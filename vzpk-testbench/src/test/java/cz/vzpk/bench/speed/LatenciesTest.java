package cz.vzpk.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LatenciesTest {
  @Test
  void aPercentileIsTheNearestRank() {
    Latencies times =
        new Latencies(
            LongStream.rangeClosed(1, 200).map(n -> (201 - n) * 1_000_000).boxed().toList());
    assertThat(IntStream.of(500, 990, 999, 1_000).mapToObj(times::millis))
        .containsExactly(100.0, 198.0, 200.0, 200.0);
  }
}
