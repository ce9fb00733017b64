package cz.vzpk.bench.rail;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Track;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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

  /** In a loop, when each vehicle came into its approach; or -1 if another was in it then. */
  private final Map<Vehicle, Long> entries = new HashMap<>();

  /** In a loop, since when each has stood at an open přejezdník with the points lying for it. */
  private final Map<Vehicle, Long> stands = new HashMap<>();

  /** When a vehicle last came into each crossing section, for those that hold one or have. */
  private final Map<Section, Long> reachedMillis = new HashMap<>();

  private final Set<Section> taken = new HashSet<>();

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

  /** Takes in where the vehicles are. It must see each moment at which one reaches a mark. */
  public void observe(long nowMillis) {
    for (Driver driver : table.hasInterlocking() ? List.<Driver>of() : simulator.drivers) {
      Vehicle vehicle = driver.vehicle;
      Approach approach = vehicle.way.approach();
      if (approach != null
          && !entries.containsKey(vehicle)
          && vehicle.isIn(approach.sections().get(0))) {
        boolean alone =
            simulator.drivers.stream()
                .noneMatch(
                    other ->
                        !other.equals(driver)
                            && approach.sections().stream().anyMatch(other.vehicle::isIn));
        entries.put(
            vehicle,
            alone && vehicle.way.start < vehicle.way.entry(approach.sections().get(0))
                ? nowMillis
                : -1);
      }
      SignalPost signal = driver.waitsAt();
      if (signal != null
          && !simulator.showsClosed(signal)
          && vehicle.way.points.stream()
              .allMatch(use -> simulator.interlocking.lies(use.setting()))) {
        stands.putIfAbsent(vehicle, nowMillis);
      } else {
        stands.remove(vehicle);
      }
      // One that has outstayed t_As may be coming back, and those behind cannot be told from it.
      BigDecimal limit = annulmentLimit(vehicle);
      lingered |= limit != null && nowMillis - vehicle.authorisedMillis >= Judge.millis(limit);
    }
    for (Track track : simulator.pressed ? table.layout().tracks() : List.<Track>of()) {
      if (simulator.drivers.stream().noneMatch(driver -> driver.vehicle.isIn(track.section()))) {
        taken.remove(track.section());
      } else if (taken.add(track.section())) {
        reachedMillis.put(track.section(), nowMillis);
      }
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
      long stood = stands.getOrDefault(driver.vehicle, -1L);
      long entered = entries.getOrDefault(driver.vehicle, -1L);
      boolean fresh = entered >= 0 && isInFirstPart(movement, entered, stood);
      since = fresh || movement.driverStarts() ? stood : -1;
    }
    for (Lock lock : simulator.interlocking.locks) {
      // A route that was left locked, or calling-on that a train ahead has spent, serves a train
      // only once that has come into its approach.
      boolean late = lock.inherited || lock.standing || lock.behindAnother;
      boolean due =
          !late
              || (driver.waitsAt() != null
                  && movement.approaches().stream()
                      .flatMap(approach -> approach.sections().stream())
                      .anyMatch(driver.vehicle::isIn));
      if (driver.vehicle.equals(lock.owner)
          && movement.equals(lock.leg.movement())
          && lock.waitingMillis >= 0
          && !lock.shadowed
          && due) {
        since = Math.max(lock.waitingMillis, late ? driver.heldMillis() : -1);
      }
    }
    if (simulator.pressed && !movement.driverStarts()) {
      // P3: a DEPART whose first part runs out withdraws the permits of its track.
      return -1;
    }
    if (since >= 0 && movement.driverStarts()) {
      // K2: its DEPART has ended if a train has reached the crossing section since, and passed.
      long pressed = driver.remote.pressedMillis();
      boolean standing =
          driver.remote.hasPressed()
              && reachedMillis.getOrDefault(movement.track().section(), -1L) < pressed
              && isInFirstPart(movement, pressed, since);
      return standing ? Math.max(since, pressed) : -1;
    }
    return since;
  }

  /**
   * Whether a wait that begins then has half of {@code t_m1} left. With none, it begins at once.
   */
  private static boolean isInFirstPart(Movement movement, long begunMillis, long waitsMillis) {
    BigDecimal first = movement.track().side(movement.direction()).limitFirst();
    return waitsMillis - begunMillis <= (first == null ? 1 : Judge.millis(first) / 2);
  }
}
