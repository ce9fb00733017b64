package cz.vzpk.core.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The ways into a movement's approaches, as the table's routes show them. A vehicle on one of them
 * needs its warning whether or not the table lists that way as an approach.
 *
 * @param routes those that run in the movement's direction and end in an approach, or in one of the
 *     unlisted sections
 * @param unlisted the sections of those routes, and before their signals, that reach nearer to the
 *     crossing than {@code L_p} and are in no approach
 */
public record Entrances(List<Route> routes, List<Section> unlisted) {

  /** Copies the lists. */
  public Entrances {
    routes = List.copyOf(routes);
    unlisted = List.copyOf(unlisted);
  }

  /** Finds them for one movement. */
  public static Entrances of(CrossingTable table, Movement movement) {
    Set<Section> watched =
        movement.approaches().stream()
            .flatMap(approach -> approach.sections().stream())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<Route> routes = new LinkedHashSet<>();
    List<Section> unlisted = new ArrayList<>();
    for (int known = -1; known < unlisted.size(); ) {
      known = unlisted.size();
      for (Route route : table.layout().routes()) {
        if (route.signal().direction() == movement.direction()
            && watched.contains(route.sections().get(route.sections().size() - 1))
            && routes.add(route)) {
          for (Section section : wayOf(route)) {
            if (reachesNear(movement, section) && watched.add(section)) {
              unlisted.add(section);
            }
          }
        }
      }
    }
    return new Entrances(List.copyOf(routes), unlisted);
  }

  /** Whether a vehicle in the section may be nearer to the crossing than {@code L_p}. */
  public static boolean reachesNear(Movement movement, Section section) {
    return movement
            .metresToEdge(section.exitKm(movement.direction()))
            .compareTo(movement.approachLength())
        < 0;
  }

  /** The section before a route's signal, where the table names it, and then the route's own. */
  public static List<Section> wayOf(Route route) {
    Set<Section> way = new LinkedHashSet<>();
    if (route.signal().before() != null) {
      way.add(route.signal().before());
    }
    way.addAll(route.sections());
    return List.copyOf(way);
  }
}
