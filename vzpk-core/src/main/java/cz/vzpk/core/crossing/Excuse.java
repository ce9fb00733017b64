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
record Excuse(List<Held> points) {
  static final Excuse NONE = new Excuse(List.of());

  /** A position of the point with that index in the table. */
  record Held(int point, boolean plus) {
    boolean isDetected(Scene scene) {
      return scene.now.holds(
          new Condition.PointSet(scene.plan.table.layout().points().get(point), plus));
    }
  }

  Excuse next(SectionRule rule, Scene scene) {
    if (scene.now.isFree(rule.section())) {
      return points.isEmpty() ? this : NONE;
    }
    if (!scene.before.isFree(rule.section())) {
      return points.isEmpty()
          ? this
          : new Excuse(points.stream().filter(point -> point.isDetected(scene)).toList());
    }
    List<Held> held = new ArrayList<>();
    for (Condition condition : rule.unless()) {
      if (condition instanceof Condition.PointSet point
          && isHeld(point, scene.before, scene.plan)
          && isHeld(point, scene.now, scene.plan)) {
        held.add(new Held(point.point().index(), point.plus()));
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
