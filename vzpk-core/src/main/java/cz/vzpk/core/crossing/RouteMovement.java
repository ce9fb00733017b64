package cz.vzpk.core.crossing;

import cz.vzpk.core.crossing.Marks.Mark;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.output.Why;
import org.jspecify.annotations.Nullable;

/** S1 to S5: one movement on a route of the interlocking. */
record RouteMovement(boolean demand, Marks marks, Passage passage, Delays delays, Wake wake)
    implements Claim {
  boolean isArmed() {
    return marks.has(Mark.ARMED);
  }

  /** S5: after its passage a movement is spent until it is set anew. */
  boolean isSpent() {
    return passage.isPassed();
  }

  /** V2: whether a delay runs for it while it is armed. */
  boolean isPending() {
    return isArmed() && !isSpent() && delays.arePending();
  }

  RouteMovement next(Run run, Scene scene, Departure departure) {
    Station station = scene.now;
    boolean released = scene.commanded(Verb.NUP, run.way);
    Marks kept = marks.latch(Mark.WITHDRAWN, isArmed() && (released || departure.hasRunOut()));
    Wake wakeNow = wake.next(run, scene);
    if (!station.isTrusted()) {
      // E4: nothing ends, and a delay that can no longer be followed becomes its demand.
      return new RouteMovement(
          demand || isPending(),
          kept.latch(Mark.DOUBTED, passage.isAcross()),
          passage.next(run.way, scene),
          delays.next(run, scene, station.occupied, Delay.Standing.DISARMED),
          wakeNow);
    }
    Locking route = station.route(run.route());
    boolean set = route == Locking.UNKNOWN || station.isSet(run);
    if (!set && !isArmed() && !demand) {
      Delays running = delays.next(run, scene, station.occupied, Delay.Standing.DISARMED);
      return running.equals(delays) && wakeNow.equals(wake)
          ? this
          : new RouteMovement(false, marks, passage, running, wakeNow);
    }
    boolean atStop = station.signal(run.signal()) == Showing.STOP;
    boolean wayFree = station.allFree(run.leadInAndCrossing);
    boolean forced = released && !set && atStop;
    boolean armed = set || (isArmed() && !wayFree && !forced);
    Delays delaysNow = delays.next(run, scene, station.occupied, standing(run, scene, armed));
    if (!armed && !isArmed()) {
      return new RouteMovement(!forced && !(atStop && wayFree), marks, passage, delaysNow, wakeNow);
    }

    boolean due = delaysNow.areDue(run, station, station.occupied);
    Marks seen = seen(run, station, kept);
    boolean setAnew = !isArmed() || (seen.has(Mark.LOCKED) && !marks.has(Mark.LOCKED));
    boolean renewed =
        setAnew
            || (seen.has(Mark.CLEAR) && !marks.has(Mark.CLEAR))
            || (due && marks.has(Mark.DOUBTED) && marks.has(Mark.VACANT));
    Marks next = renewed ? renewed(seen, setAnew) : seen;
    Passage start = renewed ? Passage.NONE : passage;
    Passage passageNow = start.next(run.way, scene);
    if (due
        && next.has(Mark.DOUBTED)
        && passageNow.isPassed()
        && start.phase() == Passage.Phase.STRADDLING) {
      passageNow =
          Passage.NONE; // What is in the approach now is another train, perhaps on a new route.
    }
    boolean passed = passageNow.isPassed();
    boolean justPassed = passed && !start.isPassed();
    if (justPassed && (route.isHeld() || !next.has(Mark.ROUTED))) {
      wakeNow = Wake.begin(run, scene);
    }

    boolean mayStart =
        !run.movement.driverStarts() || departure.isOn() || next.has(Mark.CLEAR) || !wayFree;
    boolean raised = justPassed || (armed && mayStart && !passed && due);
    boolean demandNow = (demand || raised) && !forced && !(atStop && wayFree && (!armed || passed));
    if (!armed) {
      return new RouteMovement(demandNow, Marks.NONE, Passage.NONE, delaysNow, wakeNow);
    }
    Command entry = scene.command(Verb.ENTRY);
    boolean admitted =
        (next.has(Mark.ADMITTED) && !justPassed)
            || (entry != null && run.movement.equals(entry.movement()));
    return new RouteMovement(
        demandNow,
        next.with(Mark.ARMED, true)
            .latch(Mark.CLEARED, !atStop)
            .with(Mark.ADMITTED, admitted)
            .with(Mark.VACANT, passed && !due),
        passageNow,
        delaysNow,
        wakeNow);
  }

  private Delay.Standing standing(Run run, Scene scene, boolean armed) {
    if (demand && !isSpent() && scene.before.allFree(run.way.all())) {
      return Delay.Standing.TRAIN_LOST;
    }
    return armed ? Delay.Standing.ARMED : Delay.Standing.DISARMED;
  }

  /** An unknown route or signal keeps its last known mark, so that its return is no new setting. */
  private static Marks seen(Run run, Station station, Marks old) {
    Locking route = station.route(run.route());
    Showing signal = station.signal(run.signal());
    boolean locked = route == Locking.UNKNOWN ? old.has(Mark.LOCKED) : route == Locking.LOCKED;
    boolean clear =
        signal == Showing.UNKNOWN ? old.has(Mark.CLEAR) : signal.isClear() && station.isSet(run);
    return old.with(Mark.LOCKED, locked).with(Mark.CLEAR, clear).latch(Mark.ROUTED, locked);
  }

  /**
   * A signal that clears again begins a new run. Only a new setting also undoes what an operator
   * did.
   */
  private static Marks renewed(Marks marks, boolean setAnew) {
    Marks run =
        marks
            .with(Mark.DOUBTED, false)
            .with(Mark.ROUTED, marks.has(Mark.LOCKED))
            .with(Mark.CLEARED, false);
    return setAnew ? run.with(Mark.WITHDRAWN, false).with(Mark.ADMITTED, false) : run;
  }

  /** K3: whether a train is known to be permitted over the crossing on this movement. */
  boolean isPermitted(Run run, Station station) {
    if (station.route(run.route()) != Locking.LOCKED) {
      // No authority is issued without a route. Were NOT refused here too, one failed lamp could
      // shut the crossing for good.
      return station.isSetBySignal(run) && station.signal(run.signal()) != Showing.DARK;
    }
    // A signal that stands at the crossing has no lead-in, and drops while its train comes on. A
    // train that has lost its radio keeps its authority when its marker returns to stop.
    boolean comingOn =
        marks.has(Mark.CLEARED)
            && !isSpent()
            && (run.signal().isStopMarker() || !station.isFree(run.way.track().section()));
    return comingOn || station.signal(run.signal()).isClear() || !station.allFree(run.leadIn);
  }

  @Override
  public @Nullable Why bar(Run run, Scene scene, Departure departure) {
    if (!isArmed() || !scene.now.isSet(run) || scene.now.route(run.route()) == Locking.EMERGENCY) {
      return Why.DISARMED;
    }
    if (isSpent()) {
      return Why.SPENT;
    }
    if (marks.has(Mark.WITHDRAWN)) {
      return Why.WITHDRAWN;
    }
    return run.movement.driverStarts() && !departure.isPermitting() ? Why.NEEDS_DRIVER : null;
  }

  void store(Fact fact) {
    marks.store(fact);
    fact.flag("demand", demand || isPending());
    passage.store(fact);
    delays.store(fact);
    wake.store(fact);
  }

  static RouteMovement restore(Run run, Fact fact) {
    return new RouteMovement(
        fact.has("demand"),
        Marks.restore(fact),
        Passage.restore(fact),
        Delays.restore(run, fact),
        Wake.restore(fact));
  }
}
