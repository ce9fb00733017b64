package cz.vzpk.io.peer;

import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Permit;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.field.FieldOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a controller would give if there were no guard. It is all that the controller tells the
 * guard, which reads it only to find a disagreement.
 *
 * @param aspect idle as soon as the barriers are to rise, though Stůj lasts until they are up
 * @param permits the names of the movements
 * @param prejezdniky the names of those that are to show "Uzavřený přejezd"
 * @param whyDark why it wants no Stůj; empty if it does
 */
public record Wish(
    Aspect aspect, Set<String> permits, Set<String> prejezdniky, List<Reason> whyDark) {
  private static final String PREJEZDNIK = "prejezdnik ";
  private static final String PERMIT = "permit ";

  /** The wish that outputs amount to. */
  public static Wish of(CrossingTable table, Outputs outputs) {
    boolean rising =
        table.equipment().barriers() != null && outputs.barriers() == BarrierOrder.OPEN;
    Aspect aspect = outputs.aspect() == Aspect.STUJ && rising ? Aspect.IDLE : outputs.aspect();
    Set<String> permits = new TreeSet<>();
    for (Permit permit : outputs.permits()) {
      if (permit.isOn()) {
        permits.add(permit.movement().name());
      }
    }
    Set<String> closed = FieldOrder.of(table, outputs, FieldOrder.Hush.NONE).prejezdniky().keySet();
    return new Wish(aspect, permits, closed, aspect == Aspect.STUJ ? List.of() : whyDark(outputs));
  }

  private static List<Reason> whyDark(Outputs outputs) {
    if (!outputs.interrupted().isEmpty()) {
      return List.of(Why.WANTS_OPENING.reason());
    }
    List<Reason> delays =
        outputs.volnoWithheld().stream()
            .filter(reason -> reason.why() == Why.DELAY_RUNNING)
            .map(reason -> Why.WANTS_DELAY.about(reason.subject()))
            .toList();
    return delays.isEmpty() ? List.of(Why.WANTS_DARK.reason()) : delays;
  }

  /** Reads a telegram's state. A silent controller wants nothing. */
  public static Wish read(Map<String, String> state) {
    return new Wish(
        Words.parse(Aspect.class, state.getOrDefault("aspect", "")).orElse(Aspect.STUJ),
        named(state, PERMIT, "on"),
        named(state, PREJEZDNIK, "closed"),
        ReasonEntries.read(state));
  }

  private static Set<String> named(Map<String, String> state, String prefix, String wanted) {
    Set<String> names = new TreeSet<>();
    state.forEach(
        (entry, value) -> {
          if (entry.startsWith(prefix) && value.equals(wanted)) {
            names.add(entry.substring(prefix.length()));
          }
        });
    return names;
  }

  /** The wish as a telegram's state. */
  public Map<String, String> write() {
    Map<String, String> state = new LinkedHashMap<>();
    state.put("aspect", Words.of(aspect));
    permits.forEach(name -> state.put(PERMIT + name, "on"));
    prejezdniky.forEach(name -> state.put(PREJEZDNIK + name, "closed"));
    state.putAll(ReasonEntries.write(whyDark));
    return state;
  }
}
