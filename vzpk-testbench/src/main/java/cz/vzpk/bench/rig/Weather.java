package cz.vzpk.bench.rig;

import java.util.List;

/**
 * What a link does to telegrams, both ways. Each pattern is fixed, so a scenario repeats exactly.
 */
public enum Weather {
  UP,
  DOWN,
  /** Every third is lost. */
  LOSSY,
  /** Each takes 250 ms. */
  LATE,
  /** Each comes again 300 ms later. */
  REPEATING,
  /** Every second one is overtaken by the next. */
  REORDERING;

  /** After how long each copy of a telegram arrives. */
  List<Long> delaysMillis(long counter) {
    return switch (this) {
      case UP -> List.of(0L);
      case DOWN -> List.of();
      case LOSSY -> counter % 3 == 0 ? List.of() : List.of(0L);
      case LATE -> List.of(250L);
      case REPEATING -> List.of(0L, 300L);
      case REORDERING -> List.of(counter % 2 == 0 ? 250L : 0L);
    };
  }
}
