package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.table.Route;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The machines that follow the station. Each row matches a list of the {@link Plan} or the table.
 *
 * @param emergencies C4: for each routed movement, whether it has an emergency train route
 */
record Traffic(
    List<Departure> departures,
    List<RouteMovement> routed,
    List<CallingOn> calledOn,
    List<Annulment> annulments,
    List<LoopMovement> looped,
    List<Boolean> emergencies,
    List<EmergencyShunt> shunts,
    List<Unannounced> unannounced,
    List<Excuse> excuses) {

  /**
   * Steps each row in turn. A machine is told what it needs of those before it.
   *
   * @param suspended E5: whether the interlocking has reported its failure for {@code t_ks}
   */
  Traffic next(Scene scene, boolean suspended) {
    Plan plan = scene.plan;
    List<Way> ranThrough = new ArrayList<>();
    List<Departure> departing =
        Machines.step(
            departures,
            (machine, i) -> {
              Way way = plan.departures.get(i);
              return noted(machine.next(way, scene), way, ranThrough);
            });
    List<RouteMovement> routedNow =
        Machines.step(
            routed,
            (machine, i) -> {
              Run run = plan.routed.get(i);
              Departure departure = departing.get(Plan.departureOf(run.way));
              return noted(machine.next(run, scene, departure), run.way, ranThrough);
            });
    List<CallingOn> calledOnNow =
        Machines.step(
            calledOn,
            (machine, i) -> {
              Run run = plan.calledOn.get(i);
              Departure departure = departing.get(Plan.departureOf(run.way));
              return noted(machine.next(run, scene, departure, suspended), run.way, ranThrough);
            });
    SectionSet wasExempt = exempt(plan);
    List<Run> passedInLoop = new ArrayList<>();
    List<Annulment> annulling =
        Machines.step(
            annulments,
            (machine, i) -> {
              Run run = plan.looped.get(i);
              return noted(machine.next(run, scene, wasExempt), run, passedInLoop);
            });
    passedInLoop.forEach(run -> ranThrough.add(run.way));

    SectionSet exempt = exempt(plan, routedNow, calledOnNow, annulling);
    LoopView view = new LoopView(scene, wasExempt, exempt);
    return new Traffic(
        departing,
        routedNow,
        calledOnNow,
        annulling,
        Machines.step(
            looped,
            (machine, i) -> {
              Run run = plan.looped.get(i);
              return machine.next(run, view, LoopMovement.Passed.of(run, passedInLoop));
            }),
        Machines.step(emergencies, (was, i) -> isEmergency(was, plan.routed.get(i), scene.now)),
        Machines.step(shunts, (machine, i) -> machine.next(plan.shunts.get(i), scene)),
        Machines.step(
            unannounced,
            (machine, i) ->
                machine.next(plan.table.occupiedUnless().get(i), scene, ranThrough, exempt)),
        Machines.step(excuses, (machine, i) -> machine.next(plan.table.volno().get(i), scene)));
  }

  /** C4: it lasts until a sound interlocking reports the route as something else. */
  private static boolean isEmergency(boolean was, Run run, Station station) {
    Locking state = station.route(run.route());
    if (state == Locking.EMERGENCY) {
      return run.route().kind() == Route.Kind.TRAIN;
    }
    return was && (state == Locking.UNKNOWN || !station.isTrusted());
  }

  /** The machine; and if its train has just passed, notes that in the list. */
  private static <T, N> T noted(Stepped<T> stepped, N note, List<N> passed) {
    if (stepped.passed()) {
      passed.add(note);
    }
    return stepped.machine();
  }

  /** S6, D4: the sections in which a train that has passed is expected. */
  SectionSet exempt(Plan plan) {
    return exempt(plan, routed, calledOn, annulments);
  }

  private static SectionSet exempt(
      Plan plan, List<RouteMovement> routed, List<CallingOn> calledOn, List<Annulment> annulments) {
    SectionSet exempt = SectionSet.EMPTY;
    for (int i = 0; i < routed.size(); i++) {
      exempt = exempt.with(plan.routed.get(i).beyond, routed.get(i).exemption().places());
    }
    for (int i = 0; i < calledOn.size(); i++) {
      exempt = exempt.with(plan.calledOn.get(i).beyond, calledOn.get(i).exemption().places());
    }
    for (int i = 0; i < annulments.size(); i++) {
      exempt = exempt.with(plan.looped.get(i).beyond, annulments.get(i).places());
    }
    return exempt;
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
        (machine, fact) -> machine.passage().store(fact));
    facts.each("loop", plan.looped, run -> run.name, looped, LoopMovement::store);
    facts.each(
        "emergency-route",
        plan.routed,
        run -> run.name,
        emergencies,
        (locked, fact) -> fact.flag("locked", locked));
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
            (run, fact) -> new Annulment(Passage.restore(fact), List.of())),
        facts.all("loop", plan.looped, run -> run.name, LoopMovement::restore),
        facts.all(
            "emergency-route", plan.routed, run -> run.name, (run, fact) -> fact.has("locked")),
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

  /** E6: what must be assumed when the stored state is lost. */
  Traffic doubted() {
    return new Traffic(
        departures,
        routed,
        Machines.step(calledOn, (machine, i) -> machine.doubted()),
        annulments,
        looped,
        emergencies,
        shunts,
        unannounced,
        excuses);
  }
}
