package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Section;
import org.jspecify.annotations.Nullable;

/** C1 to C3: one movement on a calling-on signal. */
record CallingOn(
    Phase phase, Timer coolingOff, boolean demand, boolean withdrawn, Passage passage, Wake wake)
    implements Claim {
  private static final long COOLING_OFF_MILLIS = 600_000;

  private static final CallingOn NONE =
      new CallingOn(Phase.IDLE, Timer.OFF, false, false, Passage.NONE, Wake.NONE);

  enum Phase {
    IDLE,
    SHOWN,
    AWAITING_ROUTE_RELEASE,
    COOLING_OFF
  }

  /** 3.13, 3.14: why it withholds Volno, or null. */
  @Nullable Why blocksVolno() {
    return switch (phase) {
      case IDLE -> null;
      case SHOWN -> Why.CALLING_ON_SHOWN;
      case AWAITING_ROUTE_RELEASE -> Why.CALLING_ON_ROUTE;
      case COOLING_OFF -> Why.CALLING_ON_RECENT;
    };
  }

  CallingOn next(Run run, Scene scene, Departure departure) {
    Station station = scene.now;
    // A failed interlocking is not believed when it says that all is well, but it is when it warns.
    boolean lit = station.isCalledOn(run);
    if (!lit && equals(NONE)) {
      return this;
    }
    boolean shown =
        lit
            || (phase == Phase.SHOWN
                && (!station.isTrusted() || station.signal(run.signal()) == Showing.UNKNOWN));
    boolean released = scene.commanded(Verb.NUP, run.way);
    Phase next = shown ? Phase.SHOWN : afterSignal(run, scene, released);
    Timer timer =
        scene.time.pickUp(
            coolingOff, next == Phase.COOLING_OFF && station.isTrusted(), COOLING_OFF_MILLIS);

    boolean train =
        shown
            && station.isHeard()
            && Stretch.any(
                run.approaches, station, section -> station.section(section) != Occupancy.FREE);
    // A train that follows the one that passed has its own passage to make.
    Passage start =
        shown && (phase != Phase.SHOWN || (train && passage.isPassed())) ? Passage.NONE : passage;
    Passage passageNow = demand || train ? start.next(run.way, scene) : Passage.NONE;
    Wake wakeNow =
        passageNow.isPassed() && !start.isPassed() ? Wake.begin(run, scene) : wake.next(run, scene);
    boolean over =
        !shown
            && (released
                || scene.commanded(Verb.ZUZ)
                || (passageNow.isPassed() && isWayFree(run, station)));
    boolean demandNow = (demand || train) && !over;
    return new CallingOn(
        timer.isExpired() ? Phase.IDLE : next,
        timer.isExpired() ? Timer.OFF : timer,
        demandNow,
        shown && (withdrawn || released || departure.hasRunOut()),
        demandNow ? passageNow : Passage.NONE,
        wakeNow);
  }

  /**
   * 3.14: the block waits for the emergency route if there is one, and otherwise for NUP or the
   * clock.
   */
  private Phase afterSignal(Run run, Scene scene, boolean released) {
    Station station = scene.now;
    boolean emergency = station.anyRoute(run.routesFromSignal, Locking.EMERGENCY);
    return switch (phase) {
      case IDLE -> Phase.IDLE;
      case SHOWN ->
          emergency && scene.plan.table.emergencyRoutes()
              ? Phase.AWAITING_ROUTE_RELEASE
              : Phase.COOLING_OFF;
      case AWAITING_ROUTE_RELEASE ->
          station.isTrusted()
                  && !emergency
                  && !station.anyRoute(run.routesFromSignal, Locking.UNKNOWN)
              ? Phase.IDLE
              : phase;
      case COOLING_OFF -> released ? Phase.IDLE : phase;
    };
  }

  /**
   * 3.15: nothing is left in front of the signal, or between it and the far side of the crossing.
   */
  private static boolean isWayFree(Run run, Station station) {
    Section before = run.signal().before();
    return station.allFree(run.leadInAndCrossing)
        && (before == null
            ? !Stretch.any(run.approaches, station, section -> !station.isFree(section))
            : station.isFree(before));
  }

  @Override
  public @Nullable Why bar(Run run, Scene scene, Departure departure) {
    if (!scene.now.isCalledOn(run)) {
      return Why.DISARMED;
    }
    if (passage.isPassed()) {
      return Why.SPENT;
    }
    return withdrawn ? Why.WITHDRAWN : null;
  }

  void store(Fact fact) {
    if (phase != Phase.IDLE) {
      fact.put("phase", phase);
    }
    fact.flag("demand", demand).flag("withdrawn", withdrawn);
    passage.store(fact);
  }

  static CallingOn restore(Fact fact) {
    return new CallingOn(
        fact.constant("phase", Phase.class, Phase.IDLE),
        Timer.OFF,
        fact.has("demand"),
        fact.has("withdrawn"),
        Passage.restore(fact),
        Wake.NONE);
  }

  /** E6: with the stored state lost, calling-on may have gone out a moment ago. */
  CallingOn doubted() {
    return phase == Phase.IDLE
        ? new CallingOn(Phase.COOLING_OFF, Timer.OFF, demand, withdrawn, passage, wake)
        : this;
  }
}
