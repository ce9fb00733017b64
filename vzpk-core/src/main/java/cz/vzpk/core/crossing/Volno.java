package cz.vzpk.core.crossing;

import cz.vzpk.core.output.Health;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.table.Track;
import java.util.ArrayList;
import java.util.List;

/** V2, 3.8: everything that forbids Volno, but for Stůj itself. */
final class Volno {
  private Volno() {}

  static List<Reason> obstacles(Scene scene, Traffic traffic, Desk desk, Health health) {
    Plan plan = scene.plan;
    List<Reason> found = new ArrayList<>();
    if (health == Health.FAILURE) {
      found.add(Why.FAILURE.reason());
    }
    if (desk.opened()) {
      found.add(Why.OPENED.reason());
    }
    for (Track track : plan.table.layout().tracks()) {
      if (desk.excludes(track)) {
        found.add(Why.EXCLUDED.about(track.name()));
      }
    }
    blocks(plan, traffic, found);
    for (int i = 0; i < plan.routed.size(); i++) {
      if (traffic.routed().get(i).isPending()) {
        found.add(Why.DELAY_RUNNING.about(plan.routed.get(i).name));
      }
    }
    if (scene.now.isTrusted()) {
      loop(scene, traffic, found);
      for (int i = 0; i < traffic.excuses().size(); i++) {
        SectionRule rule = plan.table.volno().get(i);
        if (!traffic.excuses().get(i).allowsVolno(rule, scene.now)) {
          found.add(Why.SECTION_OCCUPIED.about(rule.section().name()));
        }
      }
    }
    return found;
  }

  private static void blocks(Plan plan, Traffic traffic, List<Reason> found) {
    for (int i = 0; i < plan.calledOn.size(); i++) {
      Why block = traffic.calledOn().get(i).blocksVolno();
      if (block != null) {
        found.add(block.about(plan.calledOn.get(i).name));
      }
    }
    for (int i = 0; i < plan.routed.size(); i++) {
      if (traffic.emergencies().get(i)) {
        found.add(Why.EMERGENCY_ROUTE.about(plan.routed.get(i).name));
      }
    }
    for (int i = 0; i < plan.shunts.size(); i++) {
      if (traffic.shunts().get(i) != EmergencyShunt.NONE) {
        found.add(Why.EMERGENCY_SHUNT.about(plan.shunts.get(i).name()));
      }
    }
  }

  private static void loop(Scene scene, Traffic traffic, List<Reason> found) {
    SectionSet exempt = traffic.exempt(scene.plan);
    for (int i = 0; i < traffic.looped().size(); i++) {
      Run run = scene.plan.looped.get(i);
      LoopMovement movement = traffic.looped().get(i);
      if (movement.isPending()) {
        found.add(Why.DELAY_RUNNING.about(run.name));
      }
      if (movement.phase() == LoopMovement.Phase.TIMED_OUT) {
        found.add(Why.TIMED_OUT.about(run.name));
      }
      if (!run.movement.driverStarts() && run.anyCounting(scene.now, exempt::contains)) {
        found.add(Why.ANNULLED.about(run.name));
      }
    }
  }
}
