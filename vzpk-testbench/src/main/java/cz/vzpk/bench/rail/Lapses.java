package cz.vzpk.bench.rail;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Track;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells when faultless traffic has given reports that a lost shunt could give too. Only a command
 * or a limit time may then end Stůj, and the observer is told {@link Happening#COMMAND_DUE}.
 */
final class Lapses {
  /** S5: how long a crossing section stays free before a doubtful passage counts. */
  private static final long SETTLING_MILLIS = 15_000;

  private final Simulator simulator;
  private final StationModel station;
  private final boolean loop;
  private final List<FarEnd> farEnds;
  private final SideExits sideExits;

  /** The vehicles in a crossing section, and whether each has found the section beyond taken. */
  private final Map<Vehicle, Boolean> crossing = new HashMap<>();

  /** Those that came into it before the passage of the last one could count. */
  private final Set<Vehicle> early = new HashSet<>();

  private final Map<Section, Settling> settling = new HashMap<>();

  private record Settling(Movement movement, long untilMillis) {}

  Lapses(Simulator simulator) {
    this.simulator = simulator;
    station = simulator.station;
    loop = !station.table.hasInterlocking();
    Map<Approach, Direction> approaches = new LinkedHashMap<>();
    for (Movement row : loop ? station.table.movements() : List.<Movement>of()) {
      if (!row.driverStarts()) {
        row.approaches().forEach(approach -> approaches.put(approach, row.direction()));
      }
    }
    sideExits = new SideExits(simulator, approaches);
    farEnds = FarEnd.all(station.table, approaches);
  }

  private void lapse(boolean due, Vehicle vehicle) {
    if (due) {
      simulator.observer.happened(Happening.COMMAND_DUE, vehicle);
    }
  }

  /** S4: nothing tells a vehicle that took an unlisted leg from one that has lost shunt. */
  void thrown(int point) {
    for (Driver driver : loop ? simulator.drivers : List.<Driver>of()) {
      lapse(
          station.sectionsOf(point).stream().anyMatch(driver.vehicle::isIn)
              && !station.isEveryLegListed(point),
          driver.vehicle);
    }
  }

  /** A vehicle has reached a mark, or has a new order. */
  void moved(Vehicle vehicle, long nowMillis) {
    for (FarEnd end : farEnds) {
      lapse(end.isLeftUnseen(vehicle, simulator.drivers), vehicle);
    }
    lapse(sideExits.isTakenUnseen(vehicle), vehicle);
    for (Settling last : settling.values()) {
      // C3: it may be the train that was called on, and the passage that of another.
      lapse(
          last.movement().callingOn()
              && nowMillis <= last.untilMillis()
              && last.movement().leadIn().stream().anyMatch(vehicle::isIn),
          vehicle);
    }
    Track track = trackOf(vehicle);
    if (track != null) {
      whileOn(track, vehicle, nowMillis);
    }
    Boolean blocked = track == null ? crossing.remove(vehicle) : null;
    if (blocked != null) {
      early.remove(vehicle);
      left(vehicle, blocked, nowMillis);
    }
  }

  private @Nullable Track trackOf(Vehicle vehicle) {
    for (Track track : station.table.layout().tracks()) {
      if (vehicle.isIn(track.section())) {
        return track;
      }
    }
    return null;
  }

  private void whileOn(Track track, Vehicle vehicle, long nowMillis) {
    Settling last = crossing.containsKey(vehicle) ? null : settling.get(track.section());
    if (last != null && nowMillis <= last.untilMillis()) {
      early.add(vehicle);
      lapse(last.movement().direction() != vehicle.way.direction, vehicle);
    }
    crossing.merge(vehicle, isOtherIn(next(vehicle, 1), vehicle), Boolean::logicalOr);
    // Neither of two can prove a passage of its own.
    lapse(loop && isOtherIn(track.section(), vehicle), vehicle);
  }

  private void left(Vehicle vehicle, boolean blocked, long nowMillis) {
    Movement movement = vehicle.way.movement;
    if (movement == null) {
      return;
    }
    boolean followed = isOtherIn(next(vehicle, -1), vehicle);
    if (movement.callingOn()) {
      // 3.15 ends the Stůj of calling-on by itself only if nothing is left behind the train.
      lapse(
          isOtherIn(movement.signal().before(), vehicle)
              || movement.leadIn().stream().anyMatch(section -> isOtherIn(section, vehicle)),
          vehicle);
    }
    // With the sections on both sides taken, it may as well have gone back.
    lapse(blocked && followed && (loop || simulator.pressed), vehicle);
    if ((blocked || followed) && (simulator.pressed || movement.callingOn())) {
      settling.put(movement.track().section(), new Settling(movement, nowMillis + SETTLING_MILLIS));
    }
  }

  /** The section of its way that comes after the crossing section, or with -1 before it. */
  private static @Nullable Section next(Vehicle vehicle, int step) {
    List<Span> spans = vehicle.way.spans;
    for (int i = 0; i < spans.size(); i++) {
      if (spans.get(i).inCrossingSection
          && i + step >= 0
          && i + step < spans.size()
          && !spans.get(i + step).inCrossingSection) {
        return spans.get(i + step).reported();
      }
    }
    return null;
  }

  private boolean isOtherIn(@Nullable Section section, Vehicle own) {
    for (Driver driver : simulator.drivers) {
      if (section != null && !driver.vehicle.equals(own) && driver.vehicle.isIn(section)) {
        return true;
      }
    }
    return false;
  }

  /** An order is over. S4: the Stůj of a train that has not passed stands until the next one. */
  void ended(Driver driver) {
    Vehicle vehicle = driver.vehicle;
    Movement movement = vehicle.way.movement;
    boolean unreleased = driver.order.leavesLocked || (movement != null && movement.callingOn());
    boolean blocked = Boolean.TRUE.equals(crossing.remove(vehicle));
    lapse(
        early.remove(vehicle)
            || (blocked && simulator.pressed)
            || driver.remote.isLeftStanding()
            || (unreleased && !vehicle.hasLeftCrossingSection()),
        vehicle);
  }

  /** One that turns back on a sprung point leaves by a leg for which the point is not detected. */
  void turned(Vehicle vehicle) {
    Itinerary way = vehicle.way;
    lapse(
        way.points.stream()
            .anyMatch(
                use -> use.from() <= way.start && !simulator.interlocking.lies(use.setting())),
        vehicle);
  }

  void joined(Vehicle vehicle, Body whole) {
    lapse(loop && whole.spans().stream().anyMatch(span -> span.inCrossingSection), vehicle);
  }
}
