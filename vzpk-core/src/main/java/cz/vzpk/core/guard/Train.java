package cz.vzpk.core.guard;

import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.table.Movement;
import java.util.List;

/**
 * G2 to G4: the train that may be using one movement, with any that follow it closely.
 *
 * @param dueAt from when it may be within {@code t_L}; losing sight of it does not put that off
 * @param endsAt when its warning may end with no passage: by NUP, by the limit warning time, or
 *     since it has left a loop's approach
 * @param unseen whether the guard has been blind, and may have missed its passage
 * @param inbound in a loop, where it and those that follow it are
 */
record Train(
    Phase phase, long dueAt, Passage passage, long endsAt, boolean unseen, Inbound inbound) {
  static final Train NONE = fresh(Phase.NONE);
  private static final Train GONE = fresh(Phase.GONE);

  enum Phase {
    NONE,
    /** Its route is locked, or in a loop it has entered the approach. It has had no signal. */
    EXPECTED,
    /** Its signal lets it go. */
    SIGNALLED,
    /** Its signal has let it go, and it may have passed that signal or be unable to stop. */
    COMMITTED,
    /** It has passed, and its route is still locked. */
    GONE
  }

  static Train fresh(Phase phase) {
    return new Train(phase, Time.NEVER, Passage.NONE, Time.NEVER, false, Inbound.NONE);
  }

  boolean isAuthorised() {
    return phase == Phase.SIGNALLED || phase == Phase.COMMITTED;
  }

  /** G6: whether it is on its way, so that NOT must not open the crossing before it. */
  boolean isComing(Way way, Sight sight) {
    if (way.inLoop || way.movement.callingOn()) {
      return phase == Phase.SIGNALLED;
    }
    if (sight.locking(way.movement.route()) != Locking.LOCKED) {
      return phase == Phase.SIGNALLED && sight.showing(way.movement.signal()) != Showing.DARK;
    }
    return phase == Phase.SIGNALLED || (phase == Phase.COMMITTED && passage.at() == Time.NEVER);
  }

  Train next(Way way, List<Lane.Clock> clocks, Orders orders, Sight sight) {
    if (way.movement.callingOn()) {
      return calledOn(way, clocks, orders, sight);
    }
    if (way.inLoop) {
      // An authority may begin while a vehicle is half over the crossing.
      Train train = inLoop(way, orders, sight);
      return train.isAuthorised() ? train : train.passing(way.watch(passage, sight), Inbound.NONE);
    }
    return sight.trusted ? onRoute(way, clocks, orders, sight) : blind();
  }

  /** A train on a route is held from the locking until it has passed, or the route is released. */
  private Train onRoute(Way way, List<Lane.Clock> clocks, Orders orders, Sight sight) {
    Movement movement = way.movement;
    Locking route = sight.locking(movement.route());
    boolean released = route == Locking.FREE || route == Locking.EMERGENCY;
    boolean excluded = orders.excludes(movement.track());
    boolean signalled = way.isSignalled(sight);
    if (excluded) {
      // 3.6: under VOP only UZ gives Stůj, and no signal may clear without it.
      signalled &= orders.closed();
    } else if (movement.driverStarts() && sight.showing(movement.signal()) == Showing.DARK) {
      signalled &= sight.isLit(); // Otherwise a lamp of the marker has failed.
    }
    if (excluded && released) {
      return NONE;
    }
    if (!signalled && phase == Phase.GONE) {
      return released ? NONE : this;
    }
    if (!signalled && phase == Phase.NONE && route != Locking.LOCKED) {
      return this;
    }
    Train train = follow(way, signalled, movement.driverStarts(), orders, sight);
    if (train.isAuthorised() || !(excluded || movement.driverStarts())) {
      train = train.due(way.dueAt(clocks, sight));
    }
    if (signalled) {
      return train;
    }
    if (released && (way.isReleased(orders) || sight.areFree(way.pastSignal))) {
      return NONE;
    }
    boolean over = sight.reached(train.passage.at()) || sight.reached(train.endsAt);
    return (over && sight.areFree(way.pastSignal)) || train.hasGoneUnseen(way, sight)
        ? GONE
        : train;
  }

  /** 3.13, 3.15: calling-on has no route to be released, so it ends by a passage or a command. */
  private Train calledOn(Way way, List<Lane.Clock> clocks, Orders orders, Sight sight) {
    boolean shown = way.isSignalled(sight);
    if (!shown && (phase == Phase.NONE || orders.reopens() || way.isReleased(orders))) {
      return NONE;
    }
    if (!sight.heard) {
      return blind();
    }
    Train train = follow(way, shown, false, orders, sight);
    if (way.dueAt(clocks, sight) != Time.NEVER || (shown && orders.hasOpened(sight))) {
      train = train.due(Time.LONG_AGO);
    }
    if (!sight.trusted) {
      return shown || train.dueAt != Time.NEVER ? train.blind() : NONE;
    }
    boolean nobody = train.dueAt == Time.NEVER && sight.areFree(way.approach);
    boolean passed = sight.reached(train.passage.at()) && sight.areFree(way.pastSignal);
    return !shown && (nobody || passed || train.hasGoneUnseen(way, sight)) ? NONE : train;
  }

  /** 3.6 a: in a loop the přejezdník is the authority, and time ends what no train has ended. */
  private Train inLoop(Way way, Orders orders, Sight sight) {
    boolean closed =
        way.isSignalled(sight) && !mayBeLeaving(way, sight) && !isForNobody(way, sight);
    if (!closed && !isAuthorised()) {
      return arriving(way, orders, sight);
    }
    Train train = follow(way, closed, true, orders, sight).due(Time.LONG_AGO);
    if (!closed && sight.reached(train.endsAt)) {
      return NONE;
    }
    if (!sight.trusted || !sight.hearsField()) {
      return train.blind();
    }
    train = train.withFollowers(way, passage, sight);
    if (way.losesVehicle(sight) || (train.inbound.isEmpty() && way.losesElsewhere(sight))) {
      train = train.ending(Math.min(train.endsAt, sight.now + Time.UNSEEN));
    } else if (closed && way.movesIn(sight)) {
      train = train.ending(Time.NEVER);
    }
    if (closed) {
      // A přejezdník that stays closed after a passage is closed for another train. An arrival
      // that could act on it would show, so with none in sight a wait for lost shunt is allowed.
      long grace = !way.movement.driverStarts() && sight.areFree(way.approach) ? Time.UNSEEN : 0;
      return sight.reached(train.passage.spentAt() + grace + Time.SKEW)
          ? train.passing(train.passage.setAside(sight), train.inbound)
          : train;
    }
    boolean alone = train.inbound.isEmpty() && !way.isAwaited(sight);
    boolean over =
        sight.reached(train.passage.at())
            || sight.reached(train.endsAt)
            || (train.passage.wouldCount(sight) && alone);
    return over || way.isLeft(unseen, sight) ? NONE : train;
  }

  /**
   * A přejezdník may close for a vehicle that has just come over the crossing, until that is known
   * to be leaving. This is no authority, unless a train was seen to arrive or a driver asked for
   * it.
   */
  private boolean mayBeLeaving(Way way, Sight sight) {
    return (phase == Phase.NONE || phase == Phase.COMMITTED)
        && !way.movement.driverStarts()
        && sight.areInUse(way.crossing);
  }

  /** An arrival's přejezdník has nobody to let go while its approach is empty. */
  private boolean isForNobody(Way way, Sight sight) {
    return phase == Phase.NONE && !way.movement.driverStarts() && sight.areEmpty(way.approach);
  }

  /** A train that runs into a loop is due by its speed, whatever the přejezdník shows. */
  private Train arriving(Way way, Orders orders, Sight sight) {
    Movement movement = way.movement;
    if (!sight.trusted
        || movement.driverStarts()
        || orders.excludes(movement.track())
        || way.isReleased(orders)) {
      return NONE;
    }
    if (phase == Phase.NONE) {
      long due = way.arrivalDueAt(sight);
      return due == Time.NEVER
          ? this
          : new Train(
              Phase.EXPECTED, due, Passage.NONE, sight.now + way.limitFirst, false, Inbound.NONE);
    }
    boolean passed = way.follow(Passage.NONE, sight).at() != Time.NEVER;
    return passed || sight.reached(endsAt) || sight.areFree(way.approach) || way.isLedAway(sight)
        ? NONE
        : this;
  }

  /**
   * Follows the signal and the passage. A signal that clears anew is for a train yet to pass.
   *
   * @param limited whether NUP and the limit warning time end the warning (3.6)
   */
  private Train follow(Way way, boolean signalled, boolean limited, Orders orders, Sight sight) {
    boolean anew = signalled && phase != Phase.SIGNALLED;
    Passage passed = anew ? passage.renewed() : passage;
    long ends = anew ? Time.NEVER : endsAt;
    if (limited && way.isReleased(orders)) {
      ends = Time.LONG_AGO;
    } else if (limited && !signalled && phase == Phase.SIGNALLED) {
      ends = Math.min(ends, sight.now + way.limitSecond - Time.SKEW);
    }
    return new Train(
        signalled ? Phase.SIGNALLED : isAuthorised() ? Phase.COMMITTED : Phase.EXPECTED,
        dueAt,
        sight.trusted ? way.follow(passed, sight) : passed,
        ends,
        unseen,
        inbound);
  }

  /**
   * G3: a passage ends nothing while another vehicle is past the přejezdník and on its way. One
   * that is before it acts on it at once, even if the passage may yet prove to be lost shunt. Such
   * a passage still counts in its time if that vehicle has gone by then.
   */
  private Train withFollowers(Way way, Passage earlier, Sight sight) {
    Inbound vehicles = inbound.next(way, sight);
    if (passage.at() == earlier.at() || passage.at() == Time.NEVER) {
      return passing(passage, vehicles);
    }
    if (vehicles.isApproaching(way)) {
      return passing(passage.setAside(sight), vehicles);
    }
    return passing(way.isAwaited(sight) ? passage.spent(sight.now) : passage, vehicles);
  }

  private Train passing(Passage passed, Inbound vehicles) {
    return new Train(phase, dueAt, passed, endsAt, unseen, vehicles);
  }

  private Train due(long moment) {
    return moment < dueAt ? new Train(phase, moment, passage, endsAt, unseen, inbound) : this;
  }

  private Train ending(long moment) {
    return new Train(phase, dueAt, passage, moment, unseen, inbound);
  }

  Train blind() {
    return new Train(phase, dueAt, passage, endsAt, isAuthorised() || dueAt != Time.NEVER, inbound);
  }

  /** A train may have passed while the guard was blind. Then its way is found empty. */
  private boolean hasGoneUnseen(Way way, Sight sight) {
    return unseen && sight.areEmpty(way.approach);
  }
}
