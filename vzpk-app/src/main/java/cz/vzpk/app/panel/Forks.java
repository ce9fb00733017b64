package cz.vzpk.app.panel;

import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.tables.print.Lanes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Finds where points lie: at the end of a section where routes that need a point in different
 * positions part.
 */
final class Forks {
  private final Map<String, Fork> byPoint = new HashMap<>();

  /**
   * The place of a point.
   *
   * @param legs the neighbouring sections whose routes need it in one position, each with that
   *     position
   */
  record Fork(String section, Map<String, String> legs) {}

  Forks(Set<Lanes.Joint> joints, List<Route> routes) {
    Map<String, Set<String>> upwards = new LinkedHashMap<>();
    Map<String, Set<String>> downwards = new LinkedHashMap<>();
    for (Lanes.Joint joint : joints) {
      upwards
          .computeIfAbsent(joint.low().name(), unused -> new LinkedHashSet<>())
          .add(joint.high().name());
      downwards
          .computeIfAbsent(joint.high().name(), unused -> new LinkedHashSet<>())
          .add(joint.low().name());
    }
    Map<String, Fork> guessed = new HashMap<>();
    for (Map<String, Set<String>> neighbours : List.of(upwards, downwards)) {
      neighbours.forEach(
          (section, legs) -> {
            Map<String, Map<String, String>> needs =
                legs.size() < 2 ? Map.of() : needs(section, legs, routes);
            boolean parted = needs.values().stream().anyMatch(Forks::parts);
            needs.forEach(
                (point, positions) -> {
                  if (parts(positions)) {
                    byPoint.putIfAbsent(point, new Fork(section, positions));
                  } else if (!parted && needs.size() == 1 && positions.size() < legs.size()) {
                    // Tables often name a point only on the routes that turn off.
                    guessed.putIfAbsent(point, new Fork(section, positions));
                  }
                });
          });
    }
    guessed.forEach(byPoint::putIfAbsent);
  }

  private static boolean parts(Map<String, String> positions) {
    return Set.copyOf(positions.values()).size() > 1;
  }

  /** For each point, the position in which all the routes over each leg that name it need it. */
  private static Map<String, Map<String, String>> needs(
      String section, Set<String> legs, List<Route> routes) {
    Map<String, Map<String, String>> needs = new TreeMap<>();
    for (Route route : routes) {
      if (StationPlan.names(route.sections()).contains(section)) {
        for (String leg : legs.stream().filter(way(route)::contains).toList()) {
          for (Condition.PointSet set : route.points()) {
            needs
                .computeIfAbsent(set.point().name(), unused -> new TreeMap<>())
                .merge(
                    leg,
                    set.plus() ? "plus" : "minus",
                    (one, other) -> one.equals(other) ? one : "");
          }
        }
      }
    }
    needs.values().forEach(positions -> positions.values().removeIf(String::isEmpty));
    needs.values().removeIf(Map::isEmpty);
    return needs;
  }

  /** A route's sections, after the one in which its train waits. */
  static List<String> way(Route route) {
    return Stream.concat(Stream.ofNullable(route.signal().before()), route.sections().stream())
        .map(Section::name)
        .toList();
  }

  Optional<Fork> of(String point) {
    return Optional.ofNullable(byPoint.get(point));
  }
}
