package cz.vzpk.bench.rail;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether a railway needs Stůj at one moment, going by its vehicles and routes alone. */
public final class Expectations {
  private final Simulator simulator;
  private final CrossingTable table;
  private final Set<Section> near = new HashSet<>();
  private boolean lingered;

  /** For one railway. */
  public Expectations(Simulator simulator) {
    this.simulator = simulator;
    table = simulator.station.table;
    table.layout().tracks().forEach(track -> near.add(track.section()));
    table.occupiedUnless().forEach(rule -> near.add(rule.section()));
    for (Movement movement : table.hasInterlocking() ? table.movements() : List.<Movement>of()) {
      near.addAll(movement.leadIn());
    }
  }

  /** Takes in where the vehicles are. It must see each moment at which one reaches a mark. */
  public void observe(long nowMillis) {
    for (Driver driver : table.hasInterlocking() ? List.<Driver>of() : simulator.drivers) {
      Vehicle vehicle = driver.vehicle;
      // One that has outstayed t_As may be coming back, and those behind cannot be told from it.
      BigDecimal limit = annulmentLimit(vehicle);
      lingered |= limit != null && nowMillis - vehicle.authorisedMillis >= Judge.millis(limit);
    }
  }

  /** Whether a vehicle is on its way to the crossing, or near it. */
  public boolean needsStuj() {
    for (Lock lock : simulator.interlocking.locks) {
      boolean open =
          lock.leftBy != null
              || (lock.standing && isAnyBefore(lock))
              || (lock.owner != null && (!lock.owner.hasCrossed() || !lock.dropped));
      if (lock.route.crosses() && open) {
        return true;
      }
    }
    for (Driver driver : simulator.drivers) {
      if (driver.remote.hasPressed() && !driver.vehicle.hasCrossed()) {
        return true;
      }
      for (Span span : driver.vehicle.way.spans) {
        if (span.reported() != null
            && driver.vehicle.isIn(span)
            && (near.contains(span.reported()) || isInApproach(driver, span.reported()))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isAnyBefore(Lock lock) {
    Direction direction = lock.route.source().direction();
    return simulator.drivers.stream()
        .map(Driver::vehicle)
        .anyMatch(
            vehicle ->
                !vehicle.isOutside()
                    && !(vehicle.way.direction == direction && vehicle.hasCrossed()));
  }

  /**
   * In a loop, whatever is in an approach may be coming, but for a train that has just crossed.
   * With an interlocking, so may what is left at a signal that has given calling-on (3.15).
   */
  private boolean isInApproach(Driver driver, Section section) {
    for (Movement movement : table.movements()) {
      if (table.hasInterlocking()
          ? movement.callingOn() && section.equals(movement.signal().before())
          : !movement.driverStarts() && isListed(movement, section)) {
        return table.hasInterlocking() || !isLeaving(driver.vehicle);
      }
    }
    return false;
  }

  /** In an approach, or next to its far end. */
  private static boolean isListed(Movement movement, Section section) {
    Direction direction = movement.direction();
    return movement.approaches().stream()
        .anyMatch(
            approach ->
                approach.sections().contains(section)
                    || section
                            .exitKm(direction)
                            .compareTo(approach.sections().get(0).entryKm(direction))
                        == 0);
  }

  /** D4 follows trains that leave one behind another, for {@code t_As}. */
  private boolean isLeaving(Vehicle vehicle) {
    return annulmentLimit(vehicle) != null && !simulator.crowded && !lingered;
  }

  /** The {@code t_As} of a vehicle that has crossed, or null. */
  private static @Nullable BigDecimal annulmentLimit(Vehicle vehicle) {
    Movement movement = vehicle.way.movement;
    return movement == null || !vehicle.hasCrossed()
        ? null
        : movement.track().side(movement.direction()).annulmentLimit();
  }
}
