package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.SectionRule;
import java.util.ArrayList;
import java.util.List;

/**
 * V2, V3: one section that Volno needs free or excused.
 *
 * @param points the positions that were held by a route when it became occupied, and have been
 *     detected since
 */
record Excuse(List<Condition> points) {
  static final Excuse NONE = new Excuse(List.of());

  Excuse next(SectionRule rule, Scene scene) {
    if (scene.now.isFree(rule.section())) {
      return points.isEmpty() ? this : NONE;
    }
    if (!scene.before.isFree(rule.section())) {
      return points.isEmpty()
          ? this
          : new Excuse(points.stream().filter(scene.now::holds).toList());
    }
    List<Condition> held = new ArrayList<>();
    for (Condition condition : rule.unless()) {
      if (condition instanceof Condition.PointSet point
          && isHeld(point, scene.before, scene.plan)
          && isHeld(point, scene.now, scene.plan)) {
        held.add(point);
      }
    }
    return new Excuse(List.copyOf(held));
  }

  private static boolean isHeld(Condition.PointSet point, Station station, Plan plan) {
    if (station.holds(point)) {
      for (Route route : plan.table.layout().routes()) {
        if (station.route(route).isHeld() && route.points().contains(point)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean allowsVolno(SectionRule rule, Station station) {
    if (station.isFree(rule.section()) || !points.isEmpty()) {
      return true;
    }
    for (Condition condition : rule.unless()) {
      if (!(condition instanceof Condition.PointSet) && station.holds(condition)) {
        return true;
      }
    }
    return false;
  }
}
