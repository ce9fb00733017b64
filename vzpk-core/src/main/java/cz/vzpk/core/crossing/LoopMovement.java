package cz.vzpk.core.crossing;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.output.Why;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * D1 to D3: one movement in a D3 or radioblock loop, where train detection alone starts Stůj and a
 * přejezdník tells the driver. docs/rules.md draws its phases.
 *
 * @param limit the running part of the limit warning time
 * @param critical {@code t_k}, from the start of the demand
 */
record LoopMovement(
    Phase phase, Timer limit, Timer critical, Delays delays, Whereabouts whereabouts)
    implements Claim {

  enum Phase {
    IDLE,
    /** Stůj is demanded, and the přejezdník may show "Uzavřený přejezd". */
    FIRST_PART,
    /** The přejezdník is out; a train that had passed it is given time to clear the crossing. */
    SECOND_PART,
    /** Stůj has been ended with the approach still occupied. */
    TIMED_OUT
  }

  /** Whose passage a step has proven. */
  enum Passed {
    NOBODY,
    /**
     * A train of a movement that shares its approach, and so perhaps the one that it stands for.
     */
    SIBLING,
    OWN;

    /** As one movement sees the passages of a step. */
    static Passed of(Run run, List<Run> passed) {
      if (passed.contains(run)) {
        return OWN;
      }
      return passed.stream().anyMatch(run::sharesApproachWith) ? SIBLING : NOBODY;
    }
  }

  @Override
  public boolean demand() {
    return phase == Phase.FIRST_PART || phase == Phase.SECOND_PART;
  }

  boolean isPending() {
    return !demand() && delays.arePending();
  }

  /** D1: a loop has no routes, so only a point or the driver's duty keeps a train from counting. */
  static boolean isArmed(Run run, Station station) {
    return !run.movement.driverStarts() && !station.anyAgainst(run.divertingPoints);
  }

  LoopMovement next(Run run, LoopView view, Passed passed) {
    if (run.movement.driverStarts()) {
      return this; // Its Stůj is that of its Departure.
    }
    Scene scene = view.scene();
    Delays delaysNow = delays.next(run, scene, view::isOccupied, false);
    if (!scene.now.isTrusted()) {
      // E4: nothing ends, and a delay that can no longer be followed becomes its demand.
      return untimed(isPending() ? Phase.FIRST_PART : phase, delaysNow, Whereabouts.KNOWN);
    }
    boolean due = delaysNow.areDue(run, scene.now, view::isOccupied);
    Whereabouts seen = whereabouts.next(run, scene, view.wasLeaving());
    // A vehicle that a point excuses may have passed the přejezdník, and the point be thrown back.
    boolean excused = demand() && view.hasExcusedVehicle(run);
    boolean diverted =
        seen.isDiverted() && !excused && !run.anyCounting(scene.now, view::isOccupied);
    if (diverted) {
      return untimed(Phase.IDLE, delaysNow.abandoned(), Whereabouts.KNOWN);
    }
    LoopMovement from = new LoopMovement(phase, limit, critical, delaysNow, seen);
    if (from.isOver(passed, due) && (due || !excused)) {
      // D2: a přejezdník that has stayed closed for 15 s after a passage was shown to the next
      // train.
      boolean shown = demand() && delaysNow.arePending() && !view.hasClearedCrossing();
      return from.idle(run, scene, due || shown);
    }
    boolean entered = delaysNow.haveRunOut() || view.hasEntered(run);
    return switch (phase) {
      case IDLE -> from.idle(run, scene, due);
      case FIRST_PART -> entered ? from.begun(run, scene) : from.firstPart(run, scene);
      case SECOND_PART -> {
        if (entered) {
          yield from.begun(run, scene);
        }
        yield due && view.hasMoved(run) ? from.movedOn(run, scene) : from.secondPart(run, scene);
      }
      case TIMED_OUT ->
          due && (entered || view.hasMoved(run))
              ? from.begun(run, scene)
              : from.timedOut(run, view);
    };
  }

  /** D1: a passage ends the demand, unless it also stands for a train that has vanished (S4). */
  private boolean isOver(Passed passed, boolean due) {
    return switch (passed) {
      case NOBODY -> false;
      case SIBLING -> !due && !whereabouts.hasLostTrain();
      case OWN -> !whereabouts.hasLostTrain();
    };
  }

  private static LoopMovement untimed(Phase phase, Delays delays, Whereabouts whereabouts) {
    return new LoopMovement(phase, Timer.OFF, Timer.OFF, delays, whereabouts);
  }

  private LoopMovement idle(Run run, Scene scene, boolean due) {
    if (due) {
      return begun(run, scene);
    }
    return untimed(Phase.IDLE, delays, delays.arePending() ? whereabouts : whereabouts.idle());
  }

  /** D3: a train gets limit times of its own. */
  private LoopMovement begun(Run run, Scene scene) {
    return untimed(Phase.FIRST_PART, delays, whereabouts).firstPart(run, scene);
  }

  /** D3: a train that moves on gets its přejezdník again, but stays overdue. */
  private LoopMovement movedOn(Run run, Scene scene) {
    return with(Phase.FIRST_PART, Timer.OFF).firstPart(run, scene);
  }

  /** 3.6 a: {@code t_m1}, or NUP, puts the přejezdník out. */
  private LoopMovement firstPart(Run run, Scene scene) {
    Timer timer = scene.time.pickUp(limit, true, millis(run.way.side().limitFirst()));
    if (timer.isExpired() || scene.commanded(Verb.NUP, run.way)) {
      return with(Phase.SECOND_PART, Timer.OFF).secondPart(run, scene);
    }
    return running(timer, run, scene);
  }

  /** 3.6 a: {@code t_m2} is counted, and NUP ends Stůj, only once the přejezdník is proven out. */
  private LoopMovement secondPart(Run run, Scene scene) {
    boolean open = scene.arePrejezdnikyOpen(run.way);
    Timer timer = scene.time.pickUp(limit, open, millis(run.way.side().limitSecond()));
    if (timer.isExpired() || (open && scene.commanded(Verb.NUP, run.way))) {
      return untimed(Phase.TIMED_OUT, delays, whereabouts.idle());
    }
    return running(timer, run, scene);
  }

  private LoopMovement running(Timer limitNow, Run run, Scene scene) {
    Timer criticalNow = scene.time.pickUp(critical, true, millis(run.way.side().criticalTime()));
    return new LoopMovement(phase, limitNow, criticalNow, delays, whereabouts);
  }

  private LoopMovement timedOut(Run run, LoopView view) {
    boolean occupied = run.anyCounting(view.scene().now, view::isOccupied);
    return with(occupied ? Phase.TIMED_OUT : Phase.IDLE, Timer.OFF);
  }

  private LoopMovement with(Phase next, Timer limitNow) {
    return new LoopMovement(next, limitNow, critical, delays, whereabouts);
  }

  /** A table with no interlocking has passed its checks only if it gives these times. */
  private static long millis(@Nullable BigDecimal seconds) {
    return Timer.millis(requireNonNull(seconds));
  }

  @Override
  public @Nullable Why bar(Run run, Scene scene, Departure departure) {
    if (phase == Phase.FIRST_PART || (departure.isPermitting() && !departure.isEnding())) {
      return null;
    }
    if (departure.isEnding()) {
      return Why.SPENT;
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
    return untimed(
        fact.constant("phase", Phase.class, Phase.IDLE),
        Delays.restore(run, fact),
        Whereabouts.KNOWN);
  }
}
