package cz.vzpk.radio;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** 3.2 b: the crossings at which Volno is known to be silent. */
final class Silences {
  /**
   * A controller that does not hear the radio unit silences Volno by itself, and a field that does
   * not hear its controller gives Stůj. Each takes one lease of 1 s to notice.
   */
  private static final long CUT_OFF_MILLIS = 2_000;

  private final Set<String> crossings;
  private final Map<String, Long> silentFromMillis = new HashMap<>();
  private final Map<String, Long> unheardSinceMillis = new HashMap<>();

  Silences(Set<String> crossings) {
    this.crossings = crossings;
  }

  /** Takes what each controller sends, and gives the time at which it must next be called. */
  long listen(Function<String, Map<String, String>> heard, long nowMillis) {
    long next = Long.MAX_VALUE;
    for (String crossing : crossings) {
      Map<String, String> state = heard.apply(crossing);
      long from;
      if (state.isEmpty()) {
        from = unheardSinceMillis.computeIfAbsent(crossing, unused -> nowMillis) + CUT_OFF_MILLIS;
      } else {
        unheardSinceMillis.remove(crossing);
        // An aspect other than Volno is not enough: Volno may begin during the message.
        from = "yes".equals(state.get("speech")) ? nowMillis : Long.MAX_VALUE;
      }
      silentFromMillis.put(crossing, from);
      next = from > nowMillis ? Math.min(next, from) : next;
    }
    return next;
  }

  /** Whether that holds on both sides of a post. */
  boolean surround(Spot spot, long nowMillis) {
    return isSilent(spot.table().crossing(), nowMillis)
        && isSilent(spot.neighbour().crossing(), nowMillis);
  }

  private boolean isSilent(String crossing, long nowMillis) {
    return nowMillis >= silentFromMillis.getOrDefault(crossing, Long.MAX_VALUE);
  }
}
