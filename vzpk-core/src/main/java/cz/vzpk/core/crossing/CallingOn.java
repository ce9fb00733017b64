package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Section;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * C1 to C3: one movement on a calling-on signal.
 *
 * @param unwatched E5: whether it was lit under a reported failure that has not been mended, with
 *     no ZUZ or NUP since it went out. Its train may still be coming when {@code t_ks} runs out.
 */
record CallingOn(
    Phase phase,
    Timer coolingOff,
    boolean demand,
    boolean withdrawn,
    boolean unwatched,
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

  /**
   * One step.
   *
   * @param suspended E5: whether the interlocking has reported its failure for {@code t_ks}
   */
  Stepped<CallingOn> next(Run run, Scene scene, Departure departure, boolean suspended) {
    Station station = scene.now;
    // A failed interlocking is not believed when it says that all is well, but it is when it warns.
    boolean lit = station.isCalledOn(run);
    if (!lit && phase == Phase.IDLE && !demand && exemption.places() == 0) {
      return Stepped.of(this);
    }
    boolean shown = lit || (isShown() && !(station.isTrusted() && isReportedOut(run, station)));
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

    boolean overrun = phase != Phase.IDLE && isOverrun(run, scene);
    boolean open = isOpen(run, scene, shown);
    boolean blind = (station.reportsFailure() && open) || (unwatched && !station.isTrusted());
    boolean train = overrun || (suspended && blind) || (open && isApproached(run, station));
    // A train that follows the one that passed has its own passage to make.
    boolean follower = train && passage.isPassed() && run.anyCounting(station, scene::mayBeNew);
    Passage start = follower || (shown && !isShown()) ? Passage.NONE : passage;
    start = overrun && start.isPassed() ? Passage.of(Passage.Phase.CLEAR) : start;
    boolean waits = shown && isBehindAnother(run, scene, start);
    Passage passageNow = (demand || train) && !waits ? start.next(run.way, scene) : Passage.NONE;
    boolean passed = passageNow.isPassed() && !start.isPassed();
    // So has one that is past the signal already, or passes it while it is still shown.
    if (passageNow.isPassed()
        && (passed || isShown())
        && station.isTrusted()
        && !station.isWayFree(run)) {
      passageNow = Passage.of(Passage.Phase.CLEAR).next(run.way, scene);
    }
    boolean over = (demand || train || blind) && isOver(run, scene, shown, passageNow);
    boolean demandNow = (demand || train) && !over;
    return new Stepped<>(
        new CallingOn(
            next,
            timer,
            demandNow,
            shown && departure.withdraws(withdrawn, run.way, scene),
            blind && !over,
            demandNow ? passageNow : Passage.NONE,
            passed ? Exemption.begin(run, scene) : exemption.next(run, scene)),
        passed);
  }

  /**
   * C3: the passage of a train that is past the signal already must not spend this one's permit.
   */
  private static boolean isBehindAnother(Run run, Scene scene, Passage followed) {
    Section before = run.signal().before();
    return before != null
        && !scene.now.isWayFree(run)
        && (followed.equals(Passage.NONE) ? !scene.now.isFree(before) : scene.entered(before));
  }

  private static boolean isReportedOut(Run run, Station station) {
    Showing signal = station.signal(run.signal());
    return signal != Showing.UNKNOWN && signal != Showing.CALLING_ON;
  }

  /** 3.13: whether a train may be taking the signal towards the crossing. */
  private boolean isOpen(Run run, Scene scene, boolean shown) {
    Station station = scene.now;
    if (!station.isTrusted()) {
      return shown && station.isHeard() && !isReportedOut(run, station);
    }
    // A train may have taken the signal during a silence, and put it out.
    return (shown || (isShown() && !scene.before.isTrusted()))
        && !station.anyAgainst(run.divertingPoints);
  }

  /**
   * C1: a train cannot stop at calling-on that goes out before it, and may only then come into the
   * approach.
   */
  private boolean isOverrun(Run run, Scene scene) {
    Section before = run.signal().before();
    List<Section> way =
        run.route().sections().stream().filter(section -> !section.equals(before)).toList();
    Station was = scene.before;
    // What is further in is on its way out. On the crossing section it may as well be the train
    // ahead.
    boolean leaving =
        !(demand && run.leadIn.isEmpty())
            && way.size() > 1
            && was.isTrusted()
            && was.section(way.get(1)) == Occupancy.OCCUPIED;
    boolean fromSignal = !leaving && (before == null || !was.isFree(before));
    // During a silence it may have run further in, as far as the crossing.
    boolean entered =
        scene.mayBeNew(way.get(0))
            || (!was.isTrusted()
                && (scene.mayBeNew(run.way.track().section())
                    || way.stream().filter(run.leadIn::contains).anyMatch(scene::mayBeNew)));
    return entered
        && fromSignal
        && !scene.now.anyRoute(run.routesFromSignal, Locking.LOCKED)
        && !scene.now.anyAgainst(run.divertingPoints);
  }

  private static boolean isApproached(Run run, Station station) {
    return run.anyCounting(station, section -> station.section(section) != Occupancy.FREE);
  }

  /**
   * 3.15: its Stůj ends only once the signal is out. A failed interlocking's word for that is
   * enough beside an operator's, who could otherwise never end it.
   */
  private static boolean isOver(Run run, Scene scene, boolean shown, Passage passage) {
    if (scene.commanded(Verb.NUP, run.way) || scene.commanded(Verb.ZUZ)) {
      return !shown || isReportedOut(run, scene.now);
    }
    return !shown && passage.isPassed() && isWayFree(run, scene.now);
  }

  /** K3: it is shown, or went out before a train that has not passed and still has its route. */
  boolean isPermitted(Run run, Station station) {
    return station.isCalledOn(run)
        || (demand
            && !passage.isPassed()
            && station.anyRoute(run.routesFromSignal, Locking.EMERGENCY));
  }

  private Phase whileShown(Run run, Scene scene) {
    boolean routed =
        scene.plan.table.emergencyRoutes()
            && scene.now.isTrusted()
            && scene.now.anyRoute(run.routesFromSignal, Locking.EMERGENCY);
    // 3.14: under a failure it may have been given anew, and this time with no route.
    boolean anew =
        !(scene.now.isTrusted() && scene.before.isTrusted())
            && scene.now.isCalledOn(run)
            && !mayHaveRoute(run, scene);
    return routed || (phase == Phase.SHOWN_WITH_ROUTE && !anew)
        ? Phase.SHOWN_WITH_ROUTE
        : Phase.SHOWN;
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
    return station.isWayFree(run)
        && (before == null ? !run.anyCounting(station, station.occupied) : station.isFree(before));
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
    fact.flag("demand", demand).flag("withdrawn", withdrawn).flag("unwatched", unwatched);
    passage.store(fact);
    exemption.store(fact);
  }

  static CallingOn restore(Fact fact) {
    return new CallingOn(
        fact.constant("phase", Phase.class, Phase.IDLE),
        Timer.OFF,
        fact.has("demand"),
        fact.has("withdrawn"),
        fact.has("unwatched"),
        Passage.restore(fact),
        Exemption.restore(fact));
  }

  /** E6: with the stored state lost, calling-on may have gone out a moment ago. */
  CallingOn doubted() {
    return phase == Phase.IDLE
        ? new CallingOn(Phase.COOLING_OFF, Timer.OFF, demand, withdrawn, false, passage, exemption)
        : this;
  }
}
