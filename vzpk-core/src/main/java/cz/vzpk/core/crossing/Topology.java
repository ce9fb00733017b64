package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Point;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.table.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a table shows of the track: which sections adjoin, and where a point can lie. A table gives
 * no km for its points, so each answer is only what its routes prove.
 */
final class Topology {
  final CrossingTable table;
  private final Map<Section, Set<Section>> neighbours = new HashMap<>();
  private final Map<Entry, Set<Section>> predecessors = new HashMap<>();
  private final Map<Point, Set<Section>> places = new HashMap<>();

  private record Entry(Section section, Direction direction) {}

  Topology(CrossingTable table) {
    this.table = table;
    for (Route route : table.layout().routes()) {
      join(Entrances.wayOf(route), route.signal().direction());
      for (Condition.PointSet set : route.points()) {
        places
            .computeIfAbsent(set.point(), unused -> new HashSet<>(route.sections()))
            .retainAll(route.sections());
      }
    }
    for (Movement movement : table.movements()) {
      for (Approach approach : movement.approaches()) {
        join(approach.sections(), movement.direction());
        join(List.of(approach.last(), movement.track().section()), movement.direction());
      }
    }
  }

  private void join(List<Section> way, Direction direction) {
    for (int i = 1; i < way.size(); i++) {
      Section from = way.get(i - 1);
      Section to = way.get(i);
      neighbours.computeIfAbsent(from, unused -> new LinkedHashSet<>()).add(to);
      neighbours.computeIfAbsent(to, unused -> new LinkedHashSet<>()).add(from);
      predecessors
          .computeIfAbsent(new Entry(to, direction), unused -> new LinkedHashSet<>())
          .add(from);
    }
  }

  /** The sections from which a vehicle can come into this one, at either end. */
  List<Section> neighbours(Section section) {
    return List.copyOf(neighbours.getOrDefault(section, Set.of()));
  }

  /** Those from which a route or an approach in that direction leads into it. */
  List<Section> predecessors(Section section, Direction direction) {
    return List.copyOf(predecessors.getOrDefault(new Entry(section, direction), Set.of()));
  }

  List<Route> routesFrom(Signal signal) {
    return table.layout().routes().stream().filter(route -> route.signal().equals(signal)).toList();
  }

  /**
   * The first and the last place of a way at which a point may lie. It lies in a section that all
   * the routes which need it share. Where the way has none of those, it may lie anywhere.
   */
  Span span(Point point, List<Section> way) {
    Set<Section> shared = places.getOrDefault(point, Set.of());
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < way.size(); i++) {
      if (shared.contains(way.get(i))) {
        found.add(i);
      }
    }
    return found.isEmpty()
        ? new Span(0, way.size() - 1)
        : new Span(found.get(0), found.get(found.size() - 1));
  }

  /** Places of a way, both ends included. */
  record Span(int first, int last) {}

  /**
   * A point between a movement's signal and the crossing, which can take its train elsewhere.
   *
   * @param section the section of the lead-in in which the ways part
   */
  record Fork(Condition.PointSet point, Section section) {}

  /**
   * 3.13: only a point between the signal and the crossing can keep a train from the crossing. A
   * point counts only where the table shows that it lies there: its other position excuses a
   * lead-in section, or is all that sets apart a route that leaves the lead-in short of the
   * crossing.
   */
  List<Fork> forks(Movement movement) {
    List<Fork> forks = new ArrayList<>();
    for (Condition.PointSet point : movement.route().points()) {
      Condition.PointSet other = opposite(point);
      Set<Section> parting = new HashSet<>();
      for (SectionRule rule : table.occupiedUnless()) {
        if (rule.unless().contains(other)) {
          parting.add(rule.section());
        }
      }
      for (Route route : table.layout().routes()) {
        partsAt(route, movement, other).ifPresent(parting::add);
      }
      movement.leadIn().stream()
          .filter(parting::contains)
          .findFirst()
          .ifPresent(section -> forks.add(new Fork(point, section)));
    }
    return List.copyOf(forks);
  }

  /** The last section of the lead-in that a route shares, if that position alone leads it away. */
  private static Optional<Section> partsAt(
      Route route, Movement movement, Condition.PointSet other) {
    List<Condition.PointSet> opposed =
        route.points().stream()
            .filter(point -> movement.route().points().contains(opposite(point)))
            .toList();
    if (route.signal().direction() != movement.direction()
        || route.sections().contains(movement.track().section())
        || !opposed.equals(List.of(other))) {
      return Optional.empty();
    }
    return movement.leadIn().stream()
        .filter(route.sections()::contains)
        .reduce((earlier, later) -> later);
  }

  private static Condition.PointSet opposite(Condition.PointSet point) {
    return new Condition.PointSet(point.point(), !point.plus());
  }
}
