package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import java.util.Collections;
import java.util.List;

/** A movement, with all that its rules need worked out once. */
final class Run {
  final Movement movement;
  final String name;
  final Way way;
  final List<Section> leadIn;
  final List<Section> leadInAndCrossing;
  final List<Section> beyond;
  final List<Route> routesFromSignal;
  final List<Condition.PointSet> divertingPoints;
  final List<ApproachRule> approaches;
  final boolean hasDelay;
  final long signalDelayMillis;
  final long whenFreeDelayMillis;

  Run(CrossingTable table, Movement movement) {
    this.movement = movement;
    name = movement.name();
    way = Way.of(movement);
    leadIn = List.copyOf(movement.leadIn());
    leadInAndCrossing = List.copyOf(route().sections().subList(0, leadIn.size() + 1));
    beyond = List.copyOf(movement.beyond());
    routesFromSignal = ApproachRule.routesFrom(table, signal());
    divertingPoints = route().points().stream().filter(point -> diverts(table, point)).toList();
    approaches =
        movement.approaches().stream()
            .map(approach -> new ApproachRule(table, movement, approach))
            .toList();
    hasDelay = approaches.stream().anyMatch(approach -> approach.delayMillis > 0);
    signalDelayMillis = Timer.millis(movement.signalDelay());
    Movement.WhenFree free = movement.whenFree();
    whenFreeDelayMillis =
        free == null
            ? signalDelayMillis
            : Math.min(signalDelayMillis, Timer.millis(free.signalDelay()));
  }

  Route route() {
    return movement.route();
  }

  Signal signal() {
    return movement.signal();
  }

  /**
   * 3.13: only a point between the signal and the crossing can keep a train from the crossing. A
   * table does not say where its points lie, so a point counts only where the table shows that it
   * does: its other position excuses a lead-in section, or is all that sets apart a route that
   * leaves the lead-in short of the crossing.
   */
  private boolean diverts(CrossingTable table, Condition.PointSet point) {
    Condition.PointSet other = new Condition.PointSet(point.point(), !point.plus());
    boolean excusesLeadIn =
        table.occupiedUnless().stream()
            .anyMatch(rule -> leadIn.contains(rule.section()) && rule.unless().contains(other));
    return excusesLeadIn
        || table.layout().routes().stream()
            .filter(route -> route.signal().direction() == movement.direction())
            .filter(route -> !route.sections().contains(way.track().section()))
            .filter(route -> !Collections.disjoint(route.sections(), leadIn))
            .anyMatch(
                route ->
                    route.points().stream().filter(this::opposes).toList().equals(List.of(other)));
  }

  private boolean opposes(Condition.PointSet point) {
    return route().points().contains(new Condition.PointSet(point.point(), !point.plus()));
  }
}
