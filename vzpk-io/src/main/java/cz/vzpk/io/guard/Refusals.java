package cz.vzpk.io.guard;

import cz.vzpk.core.guard.Leases;
import cz.vzpk.core.guard.Objection;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import cz.vzpk.io.peer.Wish;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a controller wants and the guard's rules refuse, each with both channels' reasons. */
final class Refusals {
  private final Map<String, List<Reason>> byOutput = new LinkedHashMap<>();

  private Refusals() {}

  static Map<String, List<Reason>> of(CrossingTable table, Wish wish, Leases leases) {
    Refusals found = new Refusals();
    if (wish.aspect() != Aspect.STUJ) {
      found.add("dark", leases.dark(), wish.whyDark());
    }
    if (wish.aspect() == Aspect.VOLNO) {
      found.add("volno", leases.volno(), List.of(Why.WANTS_VOLNO.reason()));
    }
    for (Movement movement : table.movements()) {
      String name = movement.name();
      if (wish.permits().contains(name)) {
        found.add("permit " + name, leases.permit(movement), List.of(Why.WANTS_PERMIT.about(name)));
      }
    }
    for (Signal signal : table.layout().prejezdniky()) {
      String name = signal.name();
      if (wish.prejezdniky().contains(name)) {
        found.add(
            "prejezdnik " + name, leases.prejezdnik(signal), List.of(Why.WANTS_CLOSED.about(name)));
      }
    }
    return found.byOutput;
  }

  private void add(String output, @Nullable Objection objection, List<Reason> controllers) {
    if (objection != null) {
      byOutput.put(
          output,
          Stream.concat(Stream.of(Objections.reason(objection)), controllers.stream()).toList());
    }
  }
}
