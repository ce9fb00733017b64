package cz.vzpk.core.crossing;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * D1 to D3: one movement in a D3 or radioblock loop, where train detection alone starts Stůj and a
 * přejezdník tells the driver.
 *
 * @param limit the running part of the limit warning time
 * @param critical {@code t_k}, from the start of the demand
 */
record LoopMovement(Phase phase, Timer limit, Timer critical, Delays delays) implements Claim {
  enum Phase {
    IDLE,
    /** Stůj is demanded, and the přejezdník may show "Uzavřený přejezd". */
    FIRST_PART,
    /** The přejezdník is out; a train that had passed it is given time to clear the crossing. */
    SECOND_PART,
    /** Stůj has been ended with the approach still occupied. */
    TIMED_OUT
  }

  @Override
  public boolean demand() {
    return phase == Phase.FIRST_PART || phase == Phase.SECOND_PART;
  }

  boolean isPending() {
    return !demand() && delays.arePending();
  }

  LoopMovement next(Run run, Scene scene, boolean passed) {
    Station station = scene.now;
    Predicate<Section> occupied =
        section -> !station.isFree(section) && !scene.inWake.get(section.index());
    boolean armed = isArmed(run, station);
    Delays delaysNow =
        armed ? delays.next(run, scene, occupied, Delay.Standing.ARMED) : Delays.none(run);
    if (!station.isTrusted()) {
      return new LoopMovement(
          isPending() ? Phase.FIRST_PART : phase, Timer.OFF, Timer.OFF, delaysNow);
    }
    boolean due = armed && delaysNow.areDue(run, station, occupied);
    boolean moving =
        due
            && Stretch.any(
                run.approaches,
                station,
                section -> !station.isFree(section) && scene.before.isFree(section));
    Phase next =
        switch (passed ? Phase.IDLE : phase) {
          case IDLE -> due ? Phase.FIRST_PART : Phase.IDLE;
          case FIRST_PART -> Phase.FIRST_PART;
          case SECOND_PART -> moving ? Phase.FIRST_PART : Phase.SECOND_PART;
          case TIMED_OUT -> timedOut(run, station, moving, occupied);
        };
    if (next == Phase.FIRST_PART || next == Phase.SECOND_PART) {
      return warning(
          run,
          scene,
          new LoopMovement(
              next,
              next == phase && !passed ? limit : Timer.OFF,
              passed ? Timer.OFF : critical,
              delaysNow));
    }
    return new LoopMovement(next, Timer.OFF, Timer.OFF, delaysNow);
  }

  /**
   * D1: a loop has no routes, so only a point or the driver's duty keeps an approach from counting.
   */
  static boolean isArmed(Run run, Station station) {
    return !run.movement.driverStarts() && !station.anyAgainst(run.divertingPoints);
  }

  private static Phase timedOut(
      Run run, Station station, boolean moving, Predicate<Section> occupied) {
    if (moving) {
      return Phase.FIRST_PART;
    }
    return Stretch.any(run.approaches, station, occupied) ? Phase.TIMED_OUT : Phase.IDLE;
  }

  /** 3.6 a: the first part puts the přejezdník out. The second is counted only once it is out. */
  private static LoopMovement warning(Run run, Scene scene, LoopMovement from) {
    Track.Side side = run.way.track().side(run.way.direction());
    boolean open = areAllOpen(run.way, scene);
    boolean released = scene.commanded(Verb.NUP, run.way);
    Phase next = from.phase;
    Timer timer = from.limit;
    if (next == Phase.FIRST_PART) {
      timer = scene.time.pickUp(timer, true, Timer.millis(requireNonNull(side.limitFirst())));
      if (timer.isExpired() || released) {
        next = Phase.SECOND_PART;
        timer = Timer.OFF;
      }
    }
    if (next == Phase.SECOND_PART) {
      timer = scene.time.pickUp(timer, open, Timer.millis(requireNonNull(side.limitSecond())));
      if (timer.isExpired() || (released && open)) {
        return new LoopMovement(Phase.TIMED_OUT, Timer.OFF, Timer.OFF, from.delays);
      }
    }
    return new LoopMovement(
        next,
        timer,
        scene.time.pickUp(from.critical, true, Timer.millis(requireNonNull(side.criticalTime()))),
        from.delays);
  }

  /** Whether no přejezdník for that track and direction can be showing "Uzavřený přejezd". */
  static boolean areAllOpen(Way way, Scene scene) {
    for (Run run : scene.plan.looped) {
      if (Plan.departureOf(run.way) == Plan.departureOf(way)) {
        for (Signal signal : scene.plan.prejezdniky) {
          if ((signal.equals(run.signal()) || run.signal().equals(signal.repeats()))
              && scene.now.signal(signal) != Showing.STOP) {
            return false;
          }
        }
      }
    }
    return true;
  }

  @Override
  public @Nullable Why bar(Run run, Scene scene, Departure departure) {
    if (phase == Phase.FIRST_PART || departure.isPermitting()) {
      return null;
    }
    if (phase != Phase.IDLE || departure.hasRunOut()) {
      return Why.WITHDRAWN;
    }
    return run.movement.driverStarts() ? Why.NEEDS_DRIVER : Why.NO_TRAIN;
  }

  void store(Fact fact) {
    if (phase != Phase.IDLE || isPending()) {
      fact.put("phase", isPending() ? Phase.FIRST_PART : phase);
    }
    delays.store(fact);
  }

  static LoopMovement restore(Run run, Fact fact) {
    return new LoopMovement(
        fact.constant("phase", Phase.class, Phase.IDLE),
        Timer.OFF,
        Timer.OFF,
        Delays.restore(run, fact));
  }
}
