package cz.vzpk.bench.rail;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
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

/** Which movement is owed its permit, and since when, going by the vehicles and routes alone. */
public final class PermitWaits {
  private final Simulator simulator;
  private final CrossingTable table;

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
  public PermitWaits(Simulator simulator) {
    this.simulator = simulator;
    table = simulator.station.table;
  }

  /** Takes in where the vehicles are. It must see each moment at which one reaches a mark. */
  public void observe(long nowMillis) {
    for (Driver driver : table.hasInterlocking() ? List.<Driver>of() : simulator.drivers) {
      noteEntry(driver, nowMillis);
      noteStand(driver, nowMillis);
    }
    for (Track track : simulator.pressed ? table.layout().tracks() : List.<Track>of()) {
      if (simulator.drivers.stream().noneMatch(driver -> driver.vehicle.isIn(track.section()))) {
        taken.remove(track.section());
      } else if (taken.add(track.section())) {
        reachedMillis.put(track.section(), nowMillis);
      }
    }
  }

  private void noteEntry(Driver driver, long nowMillis) {
    Vehicle vehicle = driver.vehicle;
    Approach approach = vehicle.way.approach();
    if (approach == null
        || entries.containsKey(vehicle)
        || !vehicle.isIn(approach.sections().get(0))) {
      return;
    }
    boolean alone =
        simulator.drivers.stream()
            .noneMatch(
                other ->
                    !other.equals(driver)
                        && approach.sections().stream().anyMatch(other.vehicle::isIn));
    boolean fromOutside = vehicle.way.start < vehicle.way.entry(approach.sections().get(0));
    entries.put(vehicle, alone && fromOutside ? nowMillis : -1);
  }

  private void noteStand(Driver driver, long nowMillis) {
    SignalPost signal = driver.waitsAt();
    if (signal != null
        && !simulator.showsClosed(signal)
        && driver.vehicle.way.points.stream()
            .allMatch(use -> simulator.interlocking.lies(use.setting()))) {
      stands.putIfAbsent(driver.vehicle, nowMillis);
    } else {
      stands.remove(driver.vehicle);
    }
  }

  /** The movement that has waited longest for its permit with all done that it needs, or null. */
  public @Nullable Waiting longest() {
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
