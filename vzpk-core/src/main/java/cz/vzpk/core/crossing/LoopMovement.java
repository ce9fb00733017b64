package cz.vzpk.core.crossing;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Section;
import java.math.BigDecimal;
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

  /**
   * One step.
   *
   * @param passed whether a train has just passed on this movement
   * @param exempt D4: the sections that hold a leaving train
   */
  LoopMovement next(Run run, Scene scene, boolean passed, SectionSet exempt) {
    Station station = scene.now;
    Predicate<Section> occupied = section -> !station.isFree(section) && !exempt.contains(section);
    boolean armed = isArmed(run, station);
    Delays delaysNow =
        armed ? delays.next(run, scene, occupied, Delay.Standing.ARMED) : Delays.none(run);
    if (!station.isTrusted()) {
      return in(isPending() ? Phase.FIRST_PART : phase, delaysNow);
    }
    boolean due = armed && delaysNow.areDue(run, station, occupied);
    boolean moving =
        due
            && ApproachRule.any(
                run.approaches,
                station,
                section -> !station.isFree(section) && scene.before.isFree(section));
    LoopMovement from = new LoopMovement(phase, limit, critical, delaysNow);
    return switch (passed ? Phase.IDLE : phase) {
      case IDLE -> due ? begun(run, scene, delaysNow) : in(Phase.IDLE, delaysNow);
      case FIRST_PART -> from.firstPart(run, scene);
      case SECOND_PART ->
          moving ? from.movedOn().firstPart(run, scene) : from.secondPart(run, scene);
      case TIMED_OUT ->
          moving ? begun(run, scene, delaysNow) : from.timedOut(run, station, occupied);
    };
  }

  /**
   * D1: a loop has no routes, so only a point or the driver's duty keeps an approach from counting.
   */
  static boolean isArmed(Run run, Station station) {
    return !run.movement.driverStarts() && !station.anyAgainst(run.divertingPoints);
  }

  /** In that phase, with no time running. */
  private static LoopMovement in(Phase phase, Delays delays) {
    return new LoopMovement(phase, Timer.OFF, Timer.OFF, delays);
  }

  private static LoopMovement begun(Run run, Scene scene, Delays delays) {
    return in(Phase.FIRST_PART, delays).firstPart(run, scene);
  }

  private LoopMovement movedOn() {
    return new LoopMovement(Phase.FIRST_PART, Timer.OFF, critical, delays);
  }

  /** 3.6 a: {@code t_m1}, or NUP, puts the přejezdník out. */
  private LoopMovement firstPart(Run run, Scene scene) {
    Timer timer = scene.time.pickUp(limit, true, millis(run.way.side().limitFirst()));
    if (timer.isExpired() || scene.commanded(Verb.NUP, run.way)) {
      return new LoopMovement(Phase.SECOND_PART, Timer.OFF, critical, delays)
          .secondPart(run, scene);
    }
    return running(timer, run, scene);
  }

  /** 3.6 a: {@code t_m2} is counted, and NUP ends Stůj, only once the přejezdník is proven out. */
  private LoopMovement secondPart(Run run, Scene scene) {
    boolean open = scene.arePrejezdnikyOpen(run.way);
    Timer timer = scene.time.pickUp(limit, open, millis(run.way.side().limitSecond()));
    if (timer.isExpired() || (open && scene.commanded(Verb.NUP, run.way))) {
      return in(Phase.TIMED_OUT, delays);
    }
    return running(timer, run, scene);
  }

  private LoopMovement running(Timer limitNow, Run run, Scene scene) {
    Timer criticalNow = scene.time.pickUp(critical, true, millis(run.way.side().criticalTime()));
    return new LoopMovement(phase, limitNow, criticalNow, delays);
  }

  private LoopMovement timedOut(Run run, Station station, Predicate<Section> occupied) {
    return in(ApproachRule.any(run.approaches, station, occupied) ? phase : Phase.IDLE, delays);
  }

  /** A table with no interlocking has passed its checks only if it gives these times. */
  private static long millis(@Nullable BigDecimal seconds) {
    return Timer.millis(requireNonNull(seconds));
  }

  LoopMovement withLongWaitsUnbegun() {
    return new LoopMovement(
        phase, limit.unbegun(), critical.unbegun(), delays.withLongWaitsUnbegun());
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
