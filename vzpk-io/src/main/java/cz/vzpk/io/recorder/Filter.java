package cz.vzpk.io.recorder;

import java.util.Set;

/**
 * Which entries to read.
 *
 * @param crossings none for all; entries about the whole station always pass
 * @param kinds none for all
 */
public record Filter(long fromUtcMillis, long toUtcMillis, Set<String> crossings, Set<Kind> kinds) {
  /** Every entry. */
  public static final Filter ALL = new Filter(Long.MIN_VALUE, Long.MAX_VALUE, Set.of(), Set.of());

  /** Copies the sets. */
  public Filter {
    crossings = Set.copyOf(crossings);
    kinds = Set.copyOf(kinds);
  }

  /** Every entry of one crossing, and of its station. */
  public static Filter of(String crossing) {
    return new Filter(Long.MIN_VALUE, Long.MAX_VALUE, Set.of(crossing), Set.of());
  }

  /** Every entry of one kind. */
  public static Filter of(Kind kind) {
    return new Filter(Long.MIN_VALUE, Long.MAX_VALUE, Set.of(), Set.of(kind));
  }
}
