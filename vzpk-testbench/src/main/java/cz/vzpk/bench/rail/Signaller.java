package cz.vzpk.bench.rail;

import cz.vzpk.bench.neighbours.Etcs;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sets the points and routes of one order, puts its signal back, and releases what it has left. */
final class Signaller {
  private static final long SET_AGAIN_MILLIS = 3_000;

  private final Simulator simulator;
  private final Vehicle vehicle;
  private final Order order;
  private final long givenMillis;
  private final Map<SignalPost, Lock> locks = new HashMap<>();
  private boolean pointsAsked;
  private long putBackMillis;
  private long deafUntilMillis;
  private long setAgainMillis;

  Signaller(Simulator simulator, Vehicle vehicle, Order order, long nowMillis) {
    this.simulator = simulator;
    this.vehicle = vehicle;
    this.order = order;
    givenMillis = nowMillis;
    putBackMillis = order.putBackMillis < 0 ? Long.MAX_VALUE : nowMillis + order.putBackMillis;
  }

  /** Whether one of its routes runs over a span. */
  boolean holds(Span span) {
    for (Lock lock : locks.values()) {
      if (lock.route.runsThrough(span.section)) {
        return true;
      }
    }
    return false;
  }

  /** An emergency route arms nothing until its calling-on is given. */
  boolean isGiven(SignalPost signal) {
    Lock lock = locks.get(signal);
    return lock != null && !lock.putBack && simulator.nowMillis() >= lock.givenMillis;
  }

  /** Whether the route over the crossing is set, or in a loop would be by now. */
  boolean isMainSet(long nowMillis) {
    Itinerary way = vehicle.way;
    return way.mainLeg >= 0
        && (way.station.table.hasInterlocking()
            ? locks.containsKey(way.legs.get(way.mainLeg).signal())
            : nowMillis >= givenMillis + order.setMillis(way.mainLeg));
  }

  /** Whether the driver takes a signal for clear, as one with no radio does for a time. */
  boolean seemsClear(SignalPost signal, long nowMillis) {
    Lock lock = locks.get(signal);
    return lock != null && (lock.clear || (lock.putBack && nowMillis < deafUntilMillis));
  }

  /** Follows the vehicle, which has reached a mark. */
  void moved() {
    locks.values().removeIf(this::isReleased);
  }

  /**
   * A shunting signal stays clear until the whole vehicle has passed it. A route is released once
   * the vehicle is wholly in its last section, or beyond the crossing if that comes later.
   */
  private boolean isReleased(Lock lock) {
    Itinerary way = vehicle.way;
    double signal = lock.leg.signal().at();
    lock.entered = vehicle.front >= signal;
    lock.dropped = lock.route.isShunting() ? vehicle.isPast(signal) : lock.entered;
    Span last = lock.route.last();
    double end =
        last.inCrossingSection
            ? last.exit(way.direction)
            : lock.route.spans().stream()
                .filter(span -> span.section == last.section)
                .findFirst()
                .orElse(last)
                .entry(way.direction);
    if (!lock.dropped || !vehicle.isPast(order.leavesLocked ? last.exit(way.direction) : end)) {
      return false;
    }
    if (order.leavesLocked) {
      Signal reported = lock.leg.signal().reported();
      Section before = reported == null ? null : reported.before();
      lock.shadowed =
          before != null
              && simulator.drivers.stream().anyMatch(driver -> driver.vehicle.isIn(before));
      lock.owner = null;
      lock.entered = false;
      lock.dropped = false;
    } else {
      simulator.interlocking.locks.remove(lock);
    }
    return true;
  }

  /**
   * Those of its points that are free are thrown as it gets its order. Any other it throws when it
   * stands there.
   */
  boolean askForPoints(double stopAt) {
    if (pointsAsked) {
      return false;
    }
    pointsAsked = true;
    vehicle.way.points.stream()
        .filter(use -> use.from() > vehicle.front && use.from() < stopAt)
        .forEach(use -> simulator.interlocking.put(use.setting(), vehicle));
    return true;
  }

  /** Sets the next route that is due, and tells whether it could. */
  boolean setRoutes(Driver driver, int passed, double stopAt, long nowMillis) {
    List<Itinerary.Leg> legs = vehicle.way.legs;
    for (int i = passed; i < legs.size() && nowMillis >= setAgainMillis; i++) {
      Itinerary.Leg leg = legs.get(i);
      boolean wanted =
          leg.route() != null
              && leg.signal().at() < stopAt
              && !locks.containsKey(leg.signal())
              && nowMillis >= givenMillis + order.setMillis[i]
              && (leg.callingOn() || simulator.isWorking());
      Lock lock =
          wanted && simulator.isNextAt(leg.signal(), driver)
              ? simulator.interlocking.set(leg, vehicle)
              : null;
      if (lock != null) {
        if (lock.behindAnother && leg.movement() != null) {
          // Its passage may be lost among the other's, and 3.15 then leaves its Stůj to ZUZ.
          simulator.observer.happened(Happening.COMMAND_DUE, vehicle);
        }
        lock.standing = order.leavesLocked;
        lock.emergency =
            leg.callingOn()
                && order.emergencyMillis >= 0
                && vehicle.way.station.table.emergencyRoutes();
        lock.givenMillis = nowMillis + (lock.emergency ? order.emergencyMillis : 0);
        locks.put(leg.signal(), lock);
        return true;
      }
    }
    return false;
  }

  /**
   * The route of a signal that was put back stays locked until its train has stopped, or has
   * passed.
   */
  boolean putBack(int passed, double overrunTo, Set<SignalPost> seenClear, long nowMillis) {
    Itinerary way = vehicle.way;
    Lock lock =
        passed < way.legs.size()
            ? locks.get(way.legs.get(Math.max(passed, way.mainLeg)).signal())
            : null;
    if (nowMillis >= putBackMillis) {
      putBackMillis = Long.MAX_VALUE;
      if (lock != null) {
        lock.putBack = true;
        if (lock.leg.callingOn()) {
          simulator.observer.happened(Happening.COMMAND_DUE, vehicle);
        }
        if (lock.clear
            && !lock.leg.callingOn()
            && order.deafMillis > 0
            && Etcs.governs(lock.route.reported())) {
          deafUntilMillis = nowMillis + Math.min(order.deafMillis, Etcs.RADIO_LOSS_MILLIS);
          simulator.observer.happened(Happening.WITHDRAWAL, vehicle);
        }
        return true;
      }
    }
    if (lock != null
        && lock.putBack
        && !lock.entered
        && nowMillis >= deafUntilMillis
        && (vehicle.speed == 0 || Double.isInfinite(order.braking))
        && overrunTo < lock.leg.signal().at()) {
      locks.remove(lock.leg.signal());
      seenClear.remove(lock.leg.signal());
      simulator.interlocking.locks.remove(lock);
      setAgainMillis = nowMillis + SET_AGAIN_MILLIS;
      return true;
    }
    return false;
  }

  /** Gives up its routes. Those that it has entered stay locked for a time, and are returned. */
  List<Lock> leaveRoutes(long nowMillis) {
    List<Lock> left = new ArrayList<>();
    for (Lock lock : simulator.interlocking.locks) {
      if (vehicle.equals(lock.owner) || vehicle.equals(lock.leftBy)) {
        lock.releaseMillis =
            Math.min(
                lock.releaseMillis, lock.entered ? nowMillis + order.releaseMillis : nowMillis);
        lock.owner = null;
        lock.leftBy = vehicle;
        left.add(lock);
      }
    }
    return left;
  }

  /** When it next has something to do by the clock. */
  long nextMillis(long nowMillis) {
    long next = Long.MAX_VALUE;
    for (long time : new long[] {putBackMillis, deafUntilMillis, setAgainMillis}) {
      next = time > nowMillis ? Math.min(next, time) : next;
    }
    for (long after : order.setMillis) {
      next = givenMillis + after > nowMillis ? Math.min(next, givenMillis + after) : next;
    }
    return next;
  }
}
