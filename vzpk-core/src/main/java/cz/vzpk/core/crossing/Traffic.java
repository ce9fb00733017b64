package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Route;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The machines that follow the station. Each row matches a list of the {@link Plan} or the table.
 */
record Traffic(
    List<Departure> departures,
    List<RouteMovement> routed,
    List<CallingOn> calledOn,
    List<Annulment> annulments,
    List<LoopMovement> looped,
    List<EmergencyShunt> shunts,
    List<Unannounced> unannounced,
    List<Excuse> excuses) {

  /**
   * The order matters: passages and wakes are found before the machines that they exempt are run.
   */
  Traffic next(Scene scene) {
    Plan plan = scene.plan;
    List<Departure> departing =
        Machines.step(departures, (machine, i) -> machine.next(plan.departures.get(i), scene));
    List<Annulment> annulling =
        Machines.step(annulments, (machine, i) -> machine.next(plan.looped.get(i), scene));
    return new Traffic(
        departing,
        Machines.step(
            routed,
            (machine, i) ->
                machine.next(
                    plan.routed.get(i),
                    scene,
                    departing.get(Plan.departureOf(plan.routed.get(i).way)))),
        Machines.step(
            calledOn,
            (machine, i) ->
                machine.next(
                    plan.calledOn.get(i),
                    scene,
                    departing.get(Plan.departureOf(plan.calledOn.get(i).way)))),
        annulling,
        Machines.step(
            looped,
            (machine, i) ->
                machine.next(plan.looped.get(i), scene, annulling.get(i).passage().isPassed())),
        Machines.step(shunts, (machine, i) -> machine.next(plan.shunts.get(i), scene)),
        Machines.step(
            unannounced, (machine, i) -> machine.next(plan.table.occupiedUnless().get(i), scene)),
        Machines.step(excuses, (machine, i) -> machine.next(plan.table.volno().get(i), scene)));
  }

  Departure departure(Run run) {
    return departures.get(Plan.departureOf(run.way));
  }

  /** Visits each movement that the table lists, with its machine. */
  void forEachListed(Plan plan, BiConsumer<Run, Claim> visitor) {
    for (int i = 0; i < routed.size(); i++) {
      visitor.accept(plan.routed.get(i), routed.get(i));
    }
    for (int i = 0; i < looped.size(); i++) {
      visitor.accept(plan.looped.get(i), looped.get(i));
    }
    for (int i = 0; i < calledOn.size(); i++) {
      if (plan.calledOn.get(i).movement.index() >= 0) {
        visitor.accept(plan.calledOn.get(i), calledOn.get(i));
      }
    }
  }

  void store(Plan plan, Facts facts) {
    facts.each("departure", plan.departures, Way::name, departures, Departure::store);
    facts.each("movement", plan.routed, run -> run.name, routed, RouteMovement::store);
    facts.each("calling-on", plan.calledOn, run -> run.name, calledOn, CallingOn::store);
    facts.each(
        "passage",
        plan.looped,
        run -> run.name,
        annulments,
        (machine, fact) -> {
          if (!machine.passage().isPassed()) {
            machine.passage().store(fact);
          }
        });
    facts.each("loop", plan.looped, run -> run.name, looped, LoopMovement::store);
    facts.each(
        "shunt",
        plan.shunts,
        Route::name,
        shunts,
        (machine, fact) -> {
          if (machine != EmergencyShunt.NONE) {
            fact.put("phase", machine);
          }
        });
    facts.each(
        "section",
        plan.table.occupiedUnless(),
        rule -> rule.section().name(),
        unannounced,
        (machine, fact) -> fact.flag("occupied", machine.hold().isOn()));
  }

  static Traffic restore(Plan plan, Facts facts) {
    return new Traffic(
        facts.all("departure", plan.departures, Way::name, (way, fact) -> Departure.restore(fact)),
        facts.all("movement", plan.routed, run -> run.name, RouteMovement::restore),
        facts.all(
            "calling-on", plan.calledOn, run -> run.name, (run, fact) -> CallingOn.restore(fact)),
        facts.all(
            "passage",
            plan.looped,
            run -> run.name,
            (run, fact) -> new Annulment(Passage.restore(fact), Wake.NONE, Timer.OFF)),
        facts.all("loop", plan.looped, run -> run.name, LoopMovement::restore),
        facts.all(
            "shunt",
            plan.shunts,
            Route::name,
            (route, fact) -> fact.constant("phase", EmergencyShunt.class, EmergencyShunt.NONE)),
        facts.all(
            "section",
            plan.table.occupiedUnless(),
            rule -> rule.section().name(),
            (rule, fact) -> fact.has("occupied") ? new Unannounced(Timer.HELD) : Unannounced.NONE),
        Collections.nCopies(plan.table.volno().size(), Excuse.NONE));
  }

  Traffic withLongWaitsUnbegun() {
    return new Traffic(
        Machines.step(
            departures,
            (old, i) ->
                old.limit().isRunning()
                    ? new Departure(
                        old.phase(), Timer.OFF, old.firstMillis(), old.timed(), old.passage())
                    : old),
        Machines.step(
            routed,
            (old, i) ->
                new RouteMovement(
                    old.demand(),
                    old.marks(),
                    old.passage(),
                    old.delays().withLongWaitsUnbegun(),
                    old.wake())),
        Machines.step(
            calledOn,
            (old, i) ->
                old.coolingOff().isRunning()
                    ? new CallingOn(
                        old.phase(),
                        Timer.OFF,
                        old.demand(),
                        old.withdrawn(),
                        old.passage(),
                        old.wake())
                    : old),
        annulments,
        Machines.step(
            looped,
            (old, i) ->
                new LoopMovement(
                    old.phase(),
                    old.limit().unbegun(),
                    old.critical().unbegun(),
                    old.delays().withLongWaitsUnbegun())),
        shunts,
        unannounced,
        excuses);
  }

  /** E6: what must be assumed when the stored state is lost. */
  Traffic doubted() {
    return new Traffic(
        departures,
        routed,
        Machines.step(calledOn, (machine, i) -> machine.doubted()),
        annulments,
        looped,
        shunts,
        unannounced,
        excuses);
  }
}
