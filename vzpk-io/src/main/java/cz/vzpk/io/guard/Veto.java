package cz.vzpk.io.guard;

import cz.vzpk.core.guard.Guard;
import cz.vzpk.core.output.Reason;
import cz.vzpk.io.peer.ReasonEntries;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * When a disagreement is a veto, and why. The field obeys the stricter channel from the first
 * moment, so these times decide only when the crossing counts as failed.
 */
final class Veto {
  /** How long the channels must agree before a veto ends. */
  private static final long HOLD_MILLIS = 5_000;

  private final Map<String, Long> refusedSinceMillis = new HashMap<>();

  /** By output, the reasons that it was first refused with in this veto. */
  private final Map<String, List<Reason>> grounds = new LinkedHashMap<>();

  private List<Reason> reasons = List.of();
  private boolean stands;
  private long endsMillis = Long.MAX_VALUE;

  /**
   * Takes what is refused now, and gives the time at which it must be asked again.
   *
   * @param refused both channels' reasons, by the name of the output
   * @param rejoining whether either channel has lately been blind, so that a refusal is no sign of
   *     a fault
   */
  long judge(Map<String, List<Reason>> refused, boolean rejoining, long nowMillis) {
    refusedSinceMillis.keySet().retainAll(refused.keySet());
    if (!stands) {
      grounds.clear();
    }
    long next = Long.MAX_VALUE;
    for (Map.Entry<String, List<Reason>> output : refused.entrySet()) {
      long dueMillis =
          refusedSinceMillis.computeIfAbsent(output.getKey(), name -> nowMillis)
              + Guard.LASTING_MILLIS;
      if (nowMillis >= dueMillis) {
        grounds.putIfAbsent(output.getKey(), output.getValue());
        stands |= !rejoining;
      } else {
        next = Math.min(next, dueMillis);
      }
    }
    endsMillis =
        stands && refused.isEmpty()
            ? Math.min(endsMillis, nowMillis + HOLD_MILLIS)
            : Long.MAX_VALUE;
    if (nowMillis >= endsMillis) {
      stands = false;
      grounds.clear();
      endsMillis = Long.MAX_VALUE;
    }
    reasons =
        grounds.isEmpty()
            ? List.of()
            : grounds.values().stream()
                .flatMap(List::stream)
                .distinct()
                .limit(ReasonEntries.MOST)
                .toList();
    return Math.min(next, endsMillis);
  }

  /** Makes it stand at once, for reasons that need no time to prove them. Its hold begins anew. */
  void raise(String cause, List<Reason> why) {
    stands = true;
    endsMillis = Long.MAX_VALUE;
    grounds.putIfAbsent(cause, why);
  }

  /** Whether anything that the controller wants is refused at this moment. */
  boolean refuses() {
    return !refusedSinceMillis.isEmpty();
  }

  boolean stands() {
    return stands;
  }

  /** Why it stands. If it does not, these are what a rejoining guard has long withheld. */
  List<Reason> reasons() {
    return reasons;
  }
}
