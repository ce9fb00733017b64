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

/**
 * What a railway may expect of its crossing at one moment, going by its vehicles and routes alone.
 */
public final class Expectations {
  private final Simulator simulator;
  private final CrossingTable table;
  private final Set<Section> near = new HashSet<>();
  private boolean lingered;

  /** A movement that has waited for its permit since a time. */
  public record Waiting(Movement movement, long sinceMillis) {}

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

  /** Whether a vehicle is on its way to the crossing, or near it. */
  public boolean needsStuj(long nowMillis) {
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
            && (near.contains(span.reported())
                || isInApproach(driver, span.reported(), nowMillis))) {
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
  private boolean isInApproach(Driver driver, Section section, long nowMillis) {
    for (Movement movement : table.movements()) {
      if (table.hasInterlocking()
          ? movement.callingOn() && section.equals(movement.signal().before())
          : !movement.driverStarts() && isListed(movement, section)) {
        return table.hasInterlocking() || !isLeaving(driver, nowMillis);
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
  private boolean isLeaving(Driver driver, long nowMillis) {
    Vehicle vehicle = driver.vehicle;
    Movement movement = vehicle.way.movement;
    BigDecimal limit =
        movement == null ? null : movement.track().side(movement.direction()).annulmentLimit();
    if (limit == null || !vehicle.hasCrossed()) {
      return false;
    }
    // One that has outstayed it may be coming back, and those behind cannot be told from it.
    lingered |= nowMillis - vehicle.authorisedMillis >= Judge.millis(limit);
    return !simulator.crowded && !lingered;
  }

  /** The movement that has waited longest for its permit with all done that it needs, or null. */
  public @Nullable Waiting longestWait() {
    Waiting longest = null;
    for (Driver driver : simulator.drivers) {
      Movement movement = driver.vehicle.way.movement;
      long since = movement == null ? -1 : waitingSince(driver, movement);
      if (movement != null && since >= 0 && (longest == null || since < longest.sinceMillis())) {
        longest = new Waiting(movement, since);
      }
    }
    return longest;
  }

  private long waitingSince(Driver driver, Movement movement) {
    long since = -1;
    if (!table.hasInterlocking()) {
      // One that turned back inside an approach, or outstayed its first part, needs DEPART.
      Itinerary way = driver.vehicle.way;
      BigDecimal first = movement.track().side(movement.direction()).limitFirst();
      boolean set =
          !simulator.tossed
              && way.points.stream().allMatch(use -> simulator.interlocking.lies(use.setting()));
      boolean fresh =
          way.start < way.spans.get(0).entry(way.direction)
              && !simulator.shared
              && first != null
              && driver.heldMillis() - driver.givenMillis() < Judge.millis(first) / 2;
      since =
          set && driver.waitsAt() != null && (fresh || movement.driverStarts())
              ? driver.heldMillis()
              : -1;
    }
    for (Lock lock : simulator.interlocking.locks) {
      // A route that was left locked serves a train only once that has come into its approach.
      boolean due =
          !driver.order.leavesLocked
              || (driver.waitsAt() != null
                  && movement.approaches().stream()
                      .flatMap(approach -> approach.sections().stream())
                      .anyMatch(driver.vehicle::isIn));
      if (driver.vehicle.equals(lock.owner)
          && movement.equals(lock.leg.movement())
          && lock.waitingMillis >= 0
          && due) {
        since = Math.max(lock.waitingMillis, driver.order.leavesLocked ? driver.heldMillis() : -1);
      }
    }
    if (simulator.pressed && !movement.driverStarts()) {
      // P3: a DEPART whose first part runs out withdraws the permits of its track.
      return -1;
    }
    if (since >= 0 && movement.driverStarts()) {
      // Another train's passage may have ended its DEPART.
      return driver.remote.hasPressed()
              && driver.remote.pressedMillis() >= since - 1
              && !simulator.shared
          ? driver.remote.pressedMillis()
          : -1;
    }
    return since;
  }
}
