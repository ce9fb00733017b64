package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Section;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * S1 to S5: one movement on a route of the interlocking.
 *
 * @param withdrawn P3: its permit was taken away until it is armed anew
 * @param locked whether its route was last known to be locked
 * @param clear whether its signal was last known to be clear
 * @param routed whether a locked route has armed it, so that a release can be told from none
 * @param admitted 3.22: an operator has admitted its train unannounced
 */
record RouteMovement(
    boolean armed,
    boolean demand,
    boolean withdrawn,
    boolean locked,
    boolean clear,
    boolean routed,
    boolean admitted,
    Passage passage,
    Delays delays,
    Wake wake)
    implements Claim {

  /** S5: after its passage a movement is spent until it is set anew. */
  boolean isSpent() {
    return passage.isPassed();
  }

  /** V2: whether a delay runs for it while it is armed. */
  boolean isPending() {
    return armed && !isSpent() && delays.arePending();
  }

  RouteMovement next(Run run, Scene scene, Departure departure) {
    Station station = scene.now;
    boolean released = scene.commanded(Verb.NUP, run.way);
    boolean withdraw = armed && (released || departure.hasRunOut());
    Predicate<Section> occupied = section -> !station.isFree(section);
    if (!station.isTrusted()) {
      // E4: nothing ends, and a delay that can no longer be followed becomes its demand.
      return new RouteMovement(
          armed,
          demand || isPending(),
          withdrawn || withdraw,
          locked,
          clear,
          routed,
          admitted,
          passage.next(run.way, scene),
          delays.next(run, scene, occupied, armed),
          Wake.NONE);
    }
    Locking route = station.route(run.route());
    Showing signal = station.signal(run.signal());
    boolean set = route == Locking.UNKNOWN || station.isSet(run);
    boolean wayFree = station.allFree(run.leadInAndCrossing);
    boolean forced = released && !set && signal == Showing.STOP;
    boolean armedNow = set || (armed && !wayFree && !forced);
    Delays delaysNow = delays.next(run, scene, occupied, armedNow);
    Wake wakeNow = wake.next(run, scene);
    if (!armed && !armedNow && !demand) {
      return new RouteMovement(
          false, false, false, false, false, false, false, Passage.NONE, delaysNow, wakeNow);
    }

    boolean lockedNow = route == Locking.UNKNOWN ? locked : route == Locking.LOCKED;
    boolean clearNow = signal == Showing.UNKNOWN ? clear : signal.isClear();
    boolean setAnew = !armed || (lockedNow && !locked);
    boolean renewed = setAnew || (set && clearNow && !clear);
    boolean routedNow = lockedNow || (routed && !renewed);
    Passage start = renewed ? Passage.NONE : passage;
    Passage passageNow = start.next(run.way, scene);
    boolean justPassed = passageNow.isPassed() && !start.isPassed();
    if (justPassed && (route.isHeld() || !routedNow)) {
      wakeNow = Wake.begin(run, scene);
    }

    boolean mayStart = !run.movement.driverStarts() || departure.isOn() || clearNow || !wayFree;
    boolean raised =
        justPassed
            || (armedNow
                && mayStart
                && !passageNow.isPassed()
                && delaysNow.areDue(run, station, occupied));
    boolean over =
        forced || (signal == Showing.STOP && wayFree && (!armedNow || passageNow.isPassed()));
    boolean demandNow = (demand || raised) && !over;
    if (!armedNow) {
      return new RouteMovement(
          false, demandNow, false, false, false, false, false, Passage.NONE, delaysNow, wakeNow);
    }
    Command entry = scene.command(Verb.ENTRY);
    boolean admittedNow =
        (admitted && !setAnew && !justPassed)
            || (entry != null && run.movement.equals(entry.movement()));
    return new RouteMovement(
        true,
        demandNow,
        withdraw || (withdrawn && !setAnew),
        lockedNow,
        clearNow,
        routedNow,
        admittedNow,
        passageNow,
        delaysNow,
        wakeNow);
  }

  @Override
  public @Nullable Why bar(Run run, Scene scene, Departure departure) {
    if (!armed || !scene.now.isSet(run)) {
      return Why.DISARMED;
    }
    if (isSpent()) {
      return Why.SPENT;
    }
    if (withdrawn) {
      return Why.WITHDRAWN;
    }
    return run.movement.driverStarts() && !departure.isPermitting() ? Why.NEEDS_DRIVER : null;
  }

  void store(Fact fact) {
    fact.flag("armed", armed)
        .flag("demand", demand || isPending())
        .flag("withdrawn", withdrawn)
        .flag("locked", locked)
        .flag("clear", clear)
        .flag("routed", routed)
        .flag("admitted", admitted);
    passage.store(fact);
    delays.store(fact);
  }

  static RouteMovement restore(Run run, Fact fact) {
    return new RouteMovement(
        fact.has("armed"),
        fact.has("demand"),
        fact.has("withdrawn"),
        fact.has("locked"),
        fact.has("clear"),
        fact.has("routed"),
        fact.has("admitted"),
        Passage.restore(fact),
        Delays.restore(run, fact),
        Wake.NONE);
  }
}
