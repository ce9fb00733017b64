package cz.vzpk.bench.speed;

class LatenciesTest {
  @Test
  void aPercentileIsTheNearestRank() {
    Latencies times = new Latencies(LongStream.rangeClosed(1, 200).map(n -> (201 - n) * 1_000_000).boxed().toList());
    assertThat(IntStream.of(500, 990, 999, 1_000).mapToObj(times::millis)).containsExactly(100.0, 198.0, 200.0, 200.0);
  }
}
