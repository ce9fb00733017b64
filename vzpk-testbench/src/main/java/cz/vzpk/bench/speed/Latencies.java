package cz.vzpk.bench.speed;

import java.util.Collection;

/** Measured times, every one of them. */
public final class Latencies {
  private final long[] sortedNanos;

  Latencies(Collection<Long> nanos) {
    sortedNanos = nanos.stream().mapToLong(Long::longValue).sorted().toArray();
  }

  /** How many there are. */
  public int count() {
    return sortedNanos.length;
  }

  /** The least time that so many per thousand of them do not exceed. There must be some. */
  public double millis(int perMille) {
    int rank = (int) (((long) perMille * sortedNanos.length + 999) / 1_000);
    return sortedNanos[Math.max(1, rank) - 1] / 1e6;
  }
}
