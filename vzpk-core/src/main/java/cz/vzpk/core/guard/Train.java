package cz.vzpk.core.guard;

import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import java.util.List;

/**
 * G2 to G4: the train that may be using one movement, with any that follow it closely.
 *
 * @param dueAt from when it may be within {@code t_L}; losing sight of it does not put that off
 * @param endsAt when its warning may end with no passage: by NUP or by the limit warning time
 * @param unseen whether the guard has been blind, and may have missed its passage
 * @param inbound in a loop, where it and those that follow it are, as {@link Course} tells
 */
record Train(
    Phase phase, long dueAt, Passage passage, long endsAt, boolean unseen, List<Section> inbound) {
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
    return new Train(phase, Time.NEVER, Passage.NONE, Time.NEVER, false, List.of());
  }

  boolean isAuthorised() {
    return phase == Phase.SIGNALLED || phase == Phase.COMMITTED;
  }

  /** G6: whether it is on its way, so that NOT must not open the crossing before it. */
  boolean isComing(Way way, Sight sight) {
    if (way.inLoop) {
      return way.isSignalled(sight);
    }
    if (way.movement.callingOn()) {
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
      return inLoop(way, orders, sight);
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

  /** A loop's train is held only while the picture is plain. Doubt ends all that was known. */
  private Train inLoop(Way way, Orders orders, Sight sight) {
    if (way.isReleased(orders) || orders.excludes(way.movement.track())) {
      return NONE;
    }
    boolean missed = way.course.hasMissedPassage(inbound, sight);
    if (!sight.trusted || !sight.hearsField()) {
      return isAuthorised() && !missed ? blind() : NONE;
    }
    List<Section> vehicles = missed ? List.of() : way.course.follow(inbound, unseen, way, sight);
    return vehicles.isEmpty()
        ? NONE.inPlainSight(way, way.course.begin(way, sight), sight)
        : inPlainSight(way, vehicles, sight);
  }

  /** 3.6 a: the přejezdník is the authority, and time ends what no passage has ended. */
  private Train inPlainSight(Way way, List<Section> vehicles, Sight sight) {
    if (vehicles.isEmpty()) {
      return NONE;
    }
    Course course = way.course;
    long due = vehicles.stream().anyMatch(way::leadsOver) ? Time.LONG_AGO : Time.NEVER;
    if (way.isSignalled(sight)
        && !course.isJustPassed(sight)
        && (phase == Phase.SIGNALLED || course.isKnown(vehicles, sight))) {
      return new Train(Phase.SIGNALLED, due, passage, Time.NEVER, unseen, vehicles);
    }
    long ends = phase == Phase.SIGNALLED ? sight.now + way.limitSecond - Time.SKEW : endsAt;
    ends = Math.min(ends, course.passedAt(inbound, vehicles, sight));
    if (isAuthorised() && !sight.reached(ends)) {
      return new Train(Phase.COMMITTED, due, passage, ends, unseen, vehicles);
    }
    // A train that runs into a loop is due by its speed, whatever the přejezdník shows.
    boolean expected =
        phase == Phase.EXPECTED
            && !sight.reached(ends)
            && sight.isFree(way.movement.track().section());
    if (expected && !sight.areFree(way.approach) && !way.isLedAway(sight)) {
      return new Train(phase, dueAt, passage, ends, false, vehicles);
    }
    due =
        phase == Phase.NONE && !way.movement.driverStarts() ? way.arrivalDueAt(sight) : Time.NEVER;
    return due == Time.NEVER
        ? new Train(Phase.NONE, due, passage, Time.NEVER, false, unseen ? List.of() : vehicles)
        : new Train(Phase.EXPECTED, due, passage, sight.now + way.limitFirst, false, vehicles);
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

  private Train due(long moment) {
    return moment < dueAt ? new Train(phase, moment, passage, endsAt, unseen, inbound) : this;
  }

  Train blind() {
    return new Train(phase, dueAt, passage, endsAt, isAuthorised() || dueAt != Time.NEVER, inbound);
  }

  /** A train may have passed while the guard was blind. Then its way is found empty. */
  private boolean hasGoneUnseen(Way way, Sight sight) {
    return unseen && sight.areEmpty(way.approach);
  }
}
