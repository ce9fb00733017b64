package cz.vzpk.io.field;

import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the second channel lets the field do, for as long as its lease runs.
 *
 * @param aspect the freest; any but Stůj lets the barriers be up
 * @param prejezdniky the names of those that may show "Uzavřený přejezd"
 */
public record GuardLease(Aspect aspect, Set<String> prejezdniky) {
  /** That of a guard that is silent, or vetoes. */
  public static final GuardLease NONE = new GuardLease(Aspect.STUJ, Set.of());

  /** Reads a telegram's state. What is missing or means nothing is not leased. */
  static GuardLease read(CrossingTable table, Map<String, String> state) {
    if (!"no".equals(state.get("veto"))) {
      return NONE;
    }
    Set<String> names = new TreeSet<>();
    for (Signal signal : table.layout().prejezdniky()) {
      if ("closed".equals(state.get("prejezdnik " + signal.name()))) {
        names.add(signal.name());
      }
    }
    return new GuardLease(
        Words.parse(Aspect.class, state.getOrDefault("aspect", "")).orElse(Aspect.STUJ), names);
  }

  /** The lease as entries of a telegram's state. */
  public Map<String, String> write() {
    Map<String, String> state = new LinkedHashMap<>();
    state.put("aspect", Words.of(aspect));
    prejezdniky.forEach(name -> state.put("prejezdnik " + name, "closed"));
    return state;
  }

  /**
   * What both channels allow. Barriers that the guard does not lease fall after the field's own
   * pre-warning, whatever the controller says.
   */
  @SuppressWarnings("ReferenceEquality") // The field knows a lost lease by this very object.
  public FieldOrder limit(FieldOrder order) {
    if (order == FieldOrder.CUT_OFF) {
      return order;
    }
    Map<String, PrejezdnikAspect> closed = new TreeMap<>(order.prejezdniky());
    closed.keySet().retainAll(prejezdniky);
    return new FieldOrder(
        order.aspect().isFreerThan(aspect) ? aspect : order.aspect(),
        aspect == Aspect.STUJ ? BarrierOrder.CLOSE : order.barriers(),
        closed,
        order.hush());
  }
}
