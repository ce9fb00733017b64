package cz.vzpk.bench.prove;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sets of clock readings, each known by a number. A set is a zone: all the readings that keep a
 * bound on each clock and on the difference of each two. So one state of a search stands for every
 * moment at which its events could have happened, to the millisecond.
 */
final class Zones {
  /** No reading is possible. */
  static final int EMPTY = -1;

  /**
   * Clock 0 stands still. These count Stůj and the axle's time in its stretch; the rest count
   * delays.
   */
  static final int WARNING = 1;

  static final int RUN = 2;
  static final int FIRST_DELAY = 3;

  private static final int NONE = Integer.MAX_VALUE / 4;

  private final int size;
  private final int[] mostLower;
  private final int[] mostUpper;
  private final Catalogue<Bounds> zones = new Catalogue<>();
  private final Catalogue<Change> changes = new Catalogue<>();
  private final PairMap results = new PairMap();

  /** Entry {@code i * size + j} is the most by which clock i exceeds clock j. */
  private static final class Bounds {
    final int[] most;

    Bounds(int[] most) {
      this.most = most;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Bounds that && Arrays.equals(most, that.most);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(most);
    }
  }

  /**
   * What one move does to the clocks, with the time that may pass after it.
   *
   * @param guarded the clock that must have reached {@code leastMillis} first, or 0
   * @param reset a bit for each clock that starts from zero
   * @param running a bit for each that runs afterwards
   * @param delays the length of each delay, which its clock cannot outlast
   */
  record Change(int guarded, int leastMillis, int reset, int running, List<Integer> delays) {}

  /**
   * For so many delays.
   *
   * @param longestMillis no clock is compared with more than this
   */
  Zones(int delays, int longestMillis) {
    size = FIRST_DELAY + delays;
    mostLower = new int[size];
    mostUpper = new int[size];
    Arrays.fill(mostLower, 1, size, longestMillis);
    Arrays.fill(mostUpper, 1, size, longestMillis);
    Arrays.fill(mostLower, FIRST_DELAY, size, -1);
    mostUpper[RUN] = -1;
    int[] any = new int[size * size];
    Arrays.setAll(any, i -> i < size || i / size == i % size ? 0 : NONE);
    zones.number(new Bounds(any));
  }

  /** The zone in which no clock runs. */
  int any() {
    return 0;
  }

  int number(Change change) {
    return changes.number(change);
  }

  int after(int zone, int change) {
    int known = results.get(zone, change);
    if (known == PairMap.ABSENT) {
      known = compute(zones.get(zone).most.clone(), changes.get(change)) + 1;
      results.put(zone, change, known);
    }
    return known - 1;
  }

  private int compute(int[] most, Change change) {
    if (change.guarded() > 0 && !bound(most, 0, change.guarded(), -change.leastMillis())) {
      return EMPTY;
    }
    for (int clock = 1; clock < size; clock++) {
      if ((change.reset() & (1 << clock)) != 0) {
        forget(most, clock, true);
      }
    }
    for (int clock = 1; clock < size; clock++) {
      most[clock * size] = NONE;
    }
    for (int clock = 1; clock < size; clock++) {
      if ((change.running() & (1 << clock)) == 0) {
        forget(most, clock, false);
      }
    }
    for (int clock = FIRST_DELAY; clock < size; clock++) {
      if ((change.running() & (1 << clock)) != 0
          && !bound(most, clock, 0, change.delays().get(clock - FIRST_DELAY))) {
        return EMPTY;
      }
    }
    widen(most);
    return zones.number(new Bounds(most));
  }

  /** Sets a clock to zero, or lets it have any reading. */
  private void forget(int[] most, int clock, boolean zero) {
    for (int other = 0; other < size; other++) {
      most[clock * size + other] = zero ? most[other] : NONE;
      most[other * size + clock] = most[other * size];
    }
    most[clock * size + clock] = 0;
  }

  /** Adds one bound, and tells whether any reading is left. */
  private boolean bound(int[] most, int clock, int other, int millis) {
    most[clock * size + other] = Math.min(most[clock * size + other], millis);
    close(most);
    return IntStream.range(0, size).allMatch(i -> most[i * size + i] >= 0);
  }

  private void close(int[] most) {
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          if (most[i * size + k] < NONE && most[k * size + j] < NONE) {
            most[i * size + j] =
                Math.min(most[i * size + j], most[i * size + k] + most[k * size + j]);
          }
        }
      }
    }
  }

  /**
   * Drops the bounds that no guard can tell from none, so that there are only so many zones. A
   * delay is only ever bounded from above, and the axle's run from below. This only adds readings.
   */
  private void widen(int[] most) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        int place = i * size + j;
        if (i != j && i > 0 && (mostLower[i] < 0 || most[place] > mostLower[i])) {
          most[place] = NONE;
        } else if (i != j && j > 0 && mostUpper[j] < 0) {
          most[place] = i == 0 ? 0 : NONE;
        } else if (i != j && j > 0 && -most[place] > mostUpper[j]) {
          most[place] = -mostUpper[j] - 1;
        }
      }
    }
    close(most);
  }

  boolean includes(int zone, int other) {
    if (zone == other) {
      return true;
    }
    int[] wider = zones.get(zone).most;
    int[] narrower = zones.get(other).most;
    for (int i = 0; i < wider.length; i++) {
      if (wider[i] < narrower[i]) {
        return false;
      }
    }
    return true;
  }

  /** The least reading of a clock. */
  int least(int zone, int clock) {
    return -zones.get(zone).most[clock];
  }
}
