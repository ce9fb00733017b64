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
    Phase phase,
    Timer coolingOff,
    boolean demand,
    boolean withdrawn,
    Passage passage,
    Exemption exemption)
    implements Claim {
  private static final long COOLING_OFF_MILLIS = 600_000;

  enum Phase {
    IDLE,
    SHOWN,
    /** Shown, and an emergency route from its signal has been locked meanwhile. */
    SHOWN_WITH_ROUTE,
    AWAITING_ROUTE_RELEASE,
    COOLING_OFF
  }

  boolean isShown() {
    return phase == Phase.SHOWN || phase == Phase.SHOWN_WITH_ROUTE;
  }

  /** 3.13, 3.14: why it withholds Volno, or null. */
  @Nullable Why blocksVolno() {
    return switch (phase) {
      case IDLE -> null;
      case SHOWN, SHOWN_WITH_ROUTE -> Why.CALLING_ON_SHOWN;
      case AWAITING_ROUTE_RELEASE -> Why.CALLING_ON_ROUTE;
      case COOLING_OFF -> Why.CALLING_ON_RECENT;
    };
  }

  Stepped<CallingOn> next(Run run, Scene scene, Departure departure) {
    Station station = scene.now;
    // A failed interlocking is not believed when it says that all is well, but it is when it warns.
    boolean lit = station.isCalledOn(run);
    if (!lit && phase == Phase.IDLE && !demand && exemption.places() == 0) {
      return Stepped.of(this);
    }
    Showing signal = station.signal(run.signal());
    boolean shown =
        lit
            || (isShown()
                && (!station.isTrusted()
                    || signal == Showing.UNKNOWN
                    || signal == Showing.CALLING_ON));
    boolean released = scene.commanded(Verb.NUP, run.way);
    Phase next = shown ? whileShown(run, scene) : afterSignal(run, scene);
    Timer timer =
        scene.time.pickUp(
            coolingOff, next == Phase.COOLING_OFF && station.isTrusted(), COOLING_OFF_MILLIS);
    if (next == Phase.COOLING_OFF && (released || timer.isExpired())) {
      next =
          mayHaveRoute(run, scene) && station.isTrusted()
              ? Phase.AWAITING_ROUTE_RELEASE
              : Phase.IDLE;
      timer = Timer.OFF;
    }

    // A train may have taken the signal during a silence, and put it out.
    boolean open =
        (shown || (isShown() && !scene.before.isTrusted()))
            && station.isHeard()
            && !station.anyAgainst(run.divertingPoints);
    boolean train =
        open
            && ApproachRule.any(
                run.approaches, station, section -> station.section(section) != Occupancy.FREE);
    // A train that follows the one that passed has its own passage to make.
    boolean follower =
        train && passage.isPassed() && ApproachRule.any(run.approaches, station, scene::mayBeNew);
    Passage start = follower || (shown && !isShown()) ? Passage.NONE : passage;
    Passage passageNow = demand || train ? start.next(run.way, scene) : Passage.NONE;
    boolean passed = passageNow.isPassed() && !start.isPassed();
    Exemption exemptionNow = passed ? Exemption.begin(run, scene) : exemption.next(run, scene);
    boolean over =
        !shown
            && (released
                || scene.commanded(Verb.ZUZ)
                || (passageNow.isPassed() && isWayFree(run, station)));
    boolean demandNow = (demand || train) && !over;
    return new Stepped<>(
        new CallingOn(
            next,
            timer,
            demandNow,
            shown && departure.withdraws(withdrawn, run.way, scene),
            demandNow ? passageNow : Passage.NONE,
            exemptionNow),
        passed);
  }

  private Phase whileShown(Run run, Scene scene) {
    boolean routed =
        scene.plan.table.emergencyRoutes()
            && scene.now.isTrusted()
            && scene.now.anyRoute(run.routesFromSignal, Locking.EMERGENCY);
    return routed || phase == Phase.SHOWN_WITH_ROUTE ? Phase.SHOWN_WITH_ROUTE : Phase.SHOWN;
  }

  /**
   * 3.14: the block waits for the emergency route if there was one, and otherwise for NUP or the
   * clock.
   */
  private Phase afterSignal(Run run, Scene scene) {
    return switch (phase) {
      case IDLE, COOLING_OFF -> phase;
      case SHOWN -> Phase.COOLING_OFF;
      case SHOWN_WITH_ROUTE, AWAITING_ROUTE_RELEASE ->
          !scene.now.isTrusted() || mayHaveRoute(run, scene)
              ? Phase.AWAITING_ROUTE_RELEASE
              : Phase.IDLE;
    };
  }

  private static boolean mayHaveRoute(Run run, Scene scene) {
    return scene.plan.table.emergencyRoutes()
        && (scene.now.anyRoute(run.routesFromSignal, Locking.EMERGENCY)
            || scene.now.anyRoute(run.routesFromSignal, Locking.UNKNOWN));
  }

  /**
   * 3.15: nothing is left in front of the signal, or between it and the far side of the crossing.
   */
  private static boolean isWayFree(Run run, Station station) {
    Section before = run.signal().before();
    return station.allFree(run.leadInAndCrossing)
        && (before == null
            ? !ApproachRule.any(run.approaches, station, station.occupied)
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

  CallingOn withLongWaitsUnbegun() {
    return new CallingOn(phase, coolingOff.unbegun(), demand, withdrawn, passage, exemption);
  }

  void store(Fact fact) {
    if (phase != Phase.IDLE) {
      fact.put("phase", phase);
    }
    fact.flag("demand", demand).flag("withdrawn", withdrawn);
    passage.store(fact);
    exemption.store(fact);
  }

  static CallingOn restore(Fact fact) {
    return new CallingOn(
        fact.constant("phase", Phase.class, Phase.IDLE),
        Timer.OFF,
        fact.has("demand"),
        fact.has("withdrawn"),
        Passage.restore(fact),
        Exemption.restore(fact));
  }

  /** E6: with the stored state lost, calling-on may have gone out a moment ago. */
  CallingOn doubted() {
    return phase == Phase.IDLE
        ? new CallingOn(Phase.COOLING_OFF, Timer.OFF, demand, withdrawn, passage, exemption)
        : this;
  }
}
