package cz.vzpk.bench.rail;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.neighbours.Turn;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Readings.Position;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Point;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sets points and routes, and shows signals. It never errs: it knows where its vehicles are even
 * when a report is false. In a loop there are only the points.
 */
final class Interlocking {
  /**
   * A vehicle needs this much room beyond its braking distance for a point to be thrown ahead of
   * it.
   */
  private static final double POINT_METRES = 1;

  final List<Lock> locks = new ArrayList<>();

  /** Until when the crossing was last opened by NOT. */
  long openedMillis;

  private final StationModel station;
  private final List<Driver> drivers;
  private final List<Turn> turns;
  private final long leadMillis;
  private final boolean[] minus;
  private final boolean[] traps;

  Interlocking(StationModel station, List<Driver> drivers, List<Turn> turns) {
    this.station = station;
    this.drivers = drivers;
    this.turns = turns;
    leadMillis = Judge.millis(station.table.basic().warningTime());
    minus = new boolean[station.pointCount()];
    traps = new boolean[minus.length];
    for (int i = 0; i < minus.length; i++) {
      minus[i] = isMinusAtRest(i);
    }
    for (Cover cover : station.table.covers()) {
      if (cover.protection() instanceof Condition.PointSet trap) {
        station.known(trap).ifPresent(setting -> traps[setting.point()] = true);
      }
    }
  }

  private boolean isMinusAtRest(int point) {
    return station
        .reported(point)
        .filter(own -> station.rest.get(station.names.of(own)) == Position.MINUS)
        .isPresent();
  }

  boolean lies(Span.Setting setting) {
    return minus[setting.point()] != setting.plus();
  }

  /** No route holds it, no vehicle is on it, and each can still stop before it. */
  private boolean isFree(int point, @Nullable Vehicle asking) {
    for (Lock lock : locks) {
      for (Span.Setting held : lock.route.points()) {
        if (held.point() == point) {
          return false;
        }
      }
    }
    for (Driver driver : drivers) {
      Vehicle vehicle = driver.vehicle;
      double reach =
          vehicle.front + (vehicle.equals(asking) ? 0 : driver.brakingDistance() + POINT_METRES);
      for (Itinerary.PointUse use : vehicle.way.points) {
        if (use.setting().point() == point
            && lies(use.setting())
            && use.from() <= reach
            && !vehicle.isPast(use.to())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Throws a point if it is free, and tells whether it lies so now. */
  boolean put(Span.Setting setting, @Nullable Vehicle asking) {
    if (!lies(setting) && isFree(setting.point(), asking)) {
      minus[setting.point()] = !setting.plus();
    }
    return lies(setting);
  }

  /** Throws a free point for no reason. A trap point is left in peace. */
  boolean toss(int point) {
    return !traps[point] && put(new Span.Setting(point, minus[point]), null);
  }

  /**
   * Sets a leg for a vehicle, or hands it one that was left locked. Null if it cannot be had now.
   */
  @Nullable Lock set(Itinerary.Leg leg, Vehicle vehicle) {
    RouteWay route = requireNonNull(leg.route());
    for (Lock other : locks) {
      if (other.owner == null && other.leftBy == null && other.leg.equals(leg)) {
        other.owner = vehicle;
        other.inherited = true;
        return other;
      }
      if (conflicts(other, leg, vehicle)) {
        return null;
      }
    }
    for (Driver driver : drivers) {
      if (!driver.vehicle.equals(vehicle) && isInWay(driver.vehicle, leg, vehicle.way.direction)) {
        return null;
      }
    }
    if (!route.points().stream()
        .allMatch(setting -> lies(setting) || isFree(setting.point(), vehicle))) {
      return null;
    }
    route.points().forEach(setting -> minus[setting.point()] = !setting.plus());
    Lock lock = new Lock(leg, vehicle);
    lock.behindAnother =
        drivers.stream()
            .map(Driver::vehicle)
            .anyMatch(other -> !other.equals(vehicle) && isShortOfFarSide(other, route));
    locks.add(lock);
    return lock;
  }

  /** Whether it is on a route, and has not left the crossing section of that route behind. */
  private static boolean isShortOfFarSide(Vehicle other, RouteWay route) {
    boolean reached = false;
    for (Span span : route.spans()) {
      if (reached && !span.inCrossingSection) {
        return false;
      }
      reached = span.inCrossingSection;
      for (Span theirs : other.way.spans) {
        if (theirs.section == span.section && other.claims(theirs)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A train may be called on behind another, and go back by a route that the letter on reversals
   * allows.
   */
  private boolean conflicts(Lock other, Itinerary.Leg leg, Vehicle vehicle) {
    RouteWay route = requireNonNull(leg.route());
    boolean shared = other.leg.signal().equals(leg.signal());
    for (Span span : route.spans()) {
      shared |= other.route.runsThrough(span.section);
    }
    boolean follows =
        leg.callingOn()
            && !other.leg.callingOn()
            && other.dropped
            && other.owner != null
            && other.owner.way.direction == vehicle.way.direction
            && !other.route.isShunting();
    boolean returns =
        vehicle.equals(other.leftBy)
            && !leg.callingOn()
            && !other.leg.callingOn()
            && turns.stream()
                .anyMatch(
                    turn ->
                        turn.first().equals(other.route.reported())
                            && turn.second().equals(route.reported()));
    return shared && !vehicle.equals(other.owner) && !follows && !returns;
  }

  /**
   * A shunting route may end on vehicles that stand. Calling-on may have any that do not come
   * towards it.
   */
  private static boolean isInWay(Vehicle other, Itinerary.Leg leg, Direction direction) {
    RouteWay route = requireNonNull(leg.route());
    boolean harmless = other.speed == 0 || other.way.direction == direction;
    for (Span span : other.way.spans) {
      if (other.claims(span)
          && route.runsThrough(span.section)
          && !(harmless
              && (leg.callingOn()
                  || (route.isShunting()
                      && span.section == route.last().section
                      && !span.inCrossingSection)))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a route of somebody else's runs through a section. */
  boolean isLockedAgainst(int section, Vehicle vehicle) {
    for (Lock lock : locks) {
      if (!vehicle.equals(lock.owner)
          && !vehicle.equals(lock.leftBy)
          && lock.route.runsThrough(section)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Shows each signal that may be shown, releases what is due, and tells whether anything changed.
   * A failed interlocking has no permit to wait for, so its staff wait for {@code t_L} before they
   * let a train take calling-on.
   */
  boolean update(Predicate<Movement> permits, boolean working, long nowMillis) {
    boolean changed = locks.removeIf(lock -> nowMillis >= lock.releaseMillis);
    for (Lock lock : locks) {
      Movement movement = lock.leg.movement();
      boolean wanted = lock.isWanted() && nowMillis >= lock.givenMillis;
      boolean clear =
          wanted
              && (working
                  ? movement == null || permits.test(movement)
                  : lock.leg.callingOn()
                      && nowMillis >= Math.max(lock.givenMillis, openedMillis) + leadMillis);
      changed |= clear != lock.clear;
      lock.clear = clear;
      lock.waitingMillis =
          !wanted || clear || lock.entered || lock.owner == null
              ? -1
              : lock.waitingMillis < 0 ? nowMillis : lock.waitingMillis;
    }
    for (int point = 0; point < traps.length; point++) {
      if (traps[point] && minus[point] != isMinusAtRest(point)) {
        changed |= put(new Span.Setting(point, minus[point]), null);
      }
    }
    return changed;
  }

  /** When {@link #update} next has something to do by the clock. */
  long nextMillis(long nowMillis) {
    long next = Long.MAX_VALUE;
    for (Lock lock : locks) {
      long lit =
          lock.leg.callingOn() && !lock.clear
              ? Math.max(lock.givenMillis, openedMillis) + leadMillis
              : Long.MAX_VALUE;
      for (long time : new long[] {lock.releaseMillis, lock.givenMillis, lit}) {
        next = time > nowMillis ? Math.min(next, time) : next;
      }
    }
    return next;
  }

  /**
   * Its true report. Calling-on is reported from the moment that it is given, and lit only with its
   * permit.
   */
  Inputs report(long nowMillis) {
    Vocabulary names = station.names;
    Inputs report = station.rest;
    for (int point = 0; point < minus.length; point++) {
      Point own = station.reported(point).orElse(null);
      report =
          own == null
              ? report
              : report.with(names.of(own), minus[point] ? Position.MINUS : Position.PLUS);
    }
    for (Driver driver : drivers) {
      for (Span span : driver.vehicle.way.spans) {
        Section section = span.reported();
        report =
            section != null && driver.vehicle.isIn(span)
                ? report.with(names.of(section), Occupancy.OCCUPIED)
                : report;
      }
    }
    for (Lock lock : locks) {
      Route route = lock.route.reported();
      Signal signal = lock.leg.signal().reported();
      if (route != null
          && (!lock.leg.callingOn()
              || (lock.emergency && report.get(names.of(route)) == Locking.FREE))) {
        report = report.with(names.of(route), lock.emergency ? Locking.EMERGENCY : Locking.LOCKED);
      }
      if (signal != null
          && lock.leg.callingOn()
          && lock.isWanted()
          && nowMillis >= lock.givenMillis) {
        report = report.with(names.of(signal), Showing.CALLING_ON);
      } else if (signal != null && lock.clear && lock.isWanted() && !lock.leg.callingOn()) {
        report =
            report.with(
                names.of(signal),
                route != null
                    ? Showing.clearFor(route)
                    : lock.route.isShunting() ? Showing.SHUNT : Showing.PROCEED);
      }
    }
    return report;
  }
}
