package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Announcements;
import cz.vzpk.core.table.Movement;
import java.util.ArrayList;
import java.util.List;

/** 4.1: which trains the waiting passengers must be told of. */
final class Arrivals {
  private Arrivals() {}

  static List<Movement> announced(Scene scene, Traffic traffic) {
    List<Announcements.Arrival> arrivals = scene.plan.table.arrivals();
    if (arrivals.isEmpty() || !scene.now.isTrusted()) {
      return List.of();
    }
    List<Movement> announced = new ArrayList<>();
    SectionSet exempt = traffic.exempt(scene.plan);
    traffic.forEachListed(
        scene.plan,
        (run, claim) -> {
          for (Announcements.Arrival arrival : arrivals) {
            Movement entry = arrival.movement();
            if (entry.route().index() == run.route().index()
                && !announced.contains(entry)
                && isComing(arrival, run, claim, scene, exempt)) {
              announced.add(entry);
            }
          }
        });
    return announced;
  }

  private static boolean isComing(
      Announcements.Arrival arrival, Run run, Claim claim, Scene scene, SectionSet exempt) {
    boolean seen =
        arrival.sections().stream()
            .anyMatch(section -> !scene.now.isFree(section) && !exempt.contains(section));
    if (claim instanceof RouteMovement routed) {
      return routed.isArmed()
          && !routed.isSpent()
          && (seen || routed.demand() || routed.isPending());
    }
    if (claim instanceof CallingOn calledOn) {
      return !calledOn.passage().isPassed() && (calledOn.demand() || (seen && calledOn.isShown()));
    }
    return claim instanceof LoopMovement looped
        && (looped.demand()
            || looped.isPending()
            || (seen && LoopMovement.isArmed(run, scene.now)));
  }
}
