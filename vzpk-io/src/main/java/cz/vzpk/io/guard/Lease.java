package cz.vzpk.io.guard;

import cz.vzpk.core.guard.Leases;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import cz.vzpk.io.field.GuardLease;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * All that a guard leases, by name.
 *
 * @param permits the names of the movements
 */
public record Lease(GuardLease field, Set<String> permits) {
  static final Lease NONE = new Lease(GuardLease.NONE, Set.of());

  /** What the rules have no objection to. */
  public static Lease of(CrossingTable table, Leases leases) {
    Set<String> permits = new TreeSet<>();
    for (Movement movement : table.movements()) {
      if (leases.permit(movement) == null) {
        permits.add(movement.name());
      }
    }
    return new Lease(toField(table.layout().prejezdniky(), leases), permits);
  }

  /** The part of it that the field obeys, where the table has these přejezdníky. */
  public static GuardLease toField(List<Signal> prejezdniky, Leases leases) {
    Set<String> closed = new TreeSet<>();
    for (Signal signal : prejezdniky) {
      if (leases.prejezdnik(signal) == null) {
        closed.add(signal.name());
      }
    }

    return new GuardLease(leases.aspect(), closed);
  }

  /** What this and an earlier lease both allow. */
  Lease noFreerThan(Lease earlier) {
    Aspect was = earlier.field.aspect();
    return new Lease(
        new GuardLease(
            field.aspect().isFreerThan(was) ? was : field.aspect(),
            common(field.prejezdniky(), earlier.field.prejezdniky())),
        common(permits, earlier.permits));
  }

  private static Set<String> common(Set<String> some, Set<String> others) {
    Set<String> both = new TreeSet<>(some);
    both.retainAll(others);
    return both;
  }

  /** The lease as a telegram's state. */
  Map<String, String> write(boolean veto) {
    Map<String, String> state = field.write();
    state.put("veto", veto ? "yes" : "no");
    permits.forEach(name -> state.put("permit " + name, "on"));
    return state;
  }
}
