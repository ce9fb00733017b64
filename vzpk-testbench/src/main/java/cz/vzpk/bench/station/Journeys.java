package cz.vzpk.bench.station;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ways through a station. They come from its routes as well as from its approaches, so an
 * approach that the table forgot is still driven.
 *
 * @deprecated Part of the marked model of release 0.1.0, which is kept for programs that call it.
 *     The test bench runs on {@code cz.vzpk.bench.rail}.
 */
@Deprecated
public final class Journeys {
  static final double SHUNTING_SPEED = 40 / 3.6;

  private final CrossingTable table;
  private final boolean onward;

  private Journeys(CrossingTable table, boolean onward) {
    this.table = table;
    this.onward = onward;
  }

  /**
   * All of them, those over the crossing first.
   *
   * @param onward whether a train that has passed goes on by the next route, where there is one
   */
  public static List<Journey> of(CrossingTable table, boolean onward) {
    return new Journeys(table, onward).all();
  }

  private List<Journey> all() {
    List<Journey> journeys = new ArrayList<>();
    for (Movement movement : table.movements()) {
      for (Approach approach : movement.approaches()) {
        // A way in that runs on over the crossing has a permit, and is driven as that movement.
        if (approach.via() == null || bystanders().contains(approach.via())) {
          journeys.add(over(movement, approach, approach.via()));
        }
      }
      for (Route route : bystanders()) {
        boolean listed =
            movement.approaches().stream()
                .anyMatch(
                    approach ->
                        route.equals(approach.via())
                            || (approach.via() == null && leadsAlong(route, approach)));
        if (!listed && leadsTo(route, movement.route())) {
          journeys.add(over(movement, null, route));
        }
      }
    }
    for (Route route : bystanders()) {
      if (table.movements().stream()
          .noneMatch(
              movement -> leadsTo(route, movement.route()) || leadsTo(movement.route(), route))) {
        journeys.add(journey(route.name(), null, null, List.of(route), SHUNTING_SPEED));
      }
    }
    return journeys;
  }

  private List<Route> bystanders() {
    return table.layout().routes().stream()
        .filter(
            route ->
                table.movements().stream().noneMatch(movement -> movement.route().equals(route)))
        .toList();
  }

  /**
   * Whether a train on the route runs through the whole of an approach that asks for no points, and
   * so is driven already.
   */
  private static boolean leadsAlong(Route route, Approach approach) {
    return approach.points().isEmpty() && route.sections().containsAll(approach.sections());
  }

  private static boolean leadsTo(Route route, Route next) {
    Direction direction = route.signal().direction();
    Section last = route.sections().get(route.sections().size() - 1);
    return direction == next.signal().direction()
        && last.equals(next.signal().before())
        && !route.equals(next);
  }

  private Journey over(Movement movement, @Nullable Approach approach, @Nullable Route via) {
    List<Route> routes = new ArrayList<>();
    if (via != null) {
      routes.add(via);
    }
    routes.add(movement.route());
    if (onward && table.hasInterlocking() && movement.route().kind() == Route.Kind.TRAIN) {
      bystanders().stream()
          .filter(route -> leadsTo(movement.route(), route))
          .findFirst()
          .ifPresent(routes::add);
    }
    String from = via != null ? via.name() : requireNonNull(approach).sections().get(0).name();
    return journey(
        movement.name() + " from " + from,
        movement,
        approach,
        routes,
        movement.speed().doubleValue() / 3.6);
  }

  /** A přejezdník may stand inside the first section of its way. A train then waits in that one. */
  private static int start(Route route, List<Section> sections) {
    Signal signal = route.signal();
    Section first = route.sections().get(0);
    boolean inside =
        signal.isDrivenPrejezdnik()
            && !route.sections().get(route.sections().size() - 1).equals(first)
            && signal.direction().metres(first.entryKm(signal.direction()), signal.km()).signum()
                > 0;
    return sections.indexOf(first) + (inside ? 1 : 0);
  }

  private Journey journey(
      String name,
      @Nullable Movement movement,
      @Nullable Approach approach,
      List<Route> routes,
      double speed) {
    Signal firstSignal = routes.get(0).signal();
    Direction direction = firstSignal.direction();
    Set<Section> all = new LinkedHashSet<>(approach == null ? List.of() : approach.sections());
    routes.forEach(route -> all.addAll(route.sections()));
    if (firstSignal.before() != null) {
      all.add(firstSignal.before());
    }
    List<Section> sections =
        all.stream()
            .sorted(
                Comparator.comparing(
                    section -> direction.metres(table.km(), section.entryKm(direction))))
            .toList();
    List<Integer> starts =
        new ArrayList<>(routes.stream().map(route -> start(route, sections)).toList());
    starts.add(sections.size());
    List<Condition.PointSet> own = approach == null ? List.of() : approach.points();
    boolean viaFirst = movement != null && !routes.get(0).equals(movement.route());
    List<Journey.Leg> legs =
        new ArrayList<>(
            List.of(new Journey.Leg(null, 0, starts.get(0), viaFirst ? List.of() : own)));
    for (int i = 0; i < routes.size(); i++) {
      List<Condition.PointSet> points =
          Stream.concat(
                  routes.get(i).points().stream(),
                  (i == 0 && viaFirst) ? own.stream() : Stream.empty())
              .distinct()
              .toList();
      legs.add(new Journey.Leg(routes.get(i), starts.get(i), starts.get(i + 1), points));
    }
    BigDecimal edge = movement == null ? table.km() : movement.track().side(direction).edgeKm();
    return new Journey(
        name, movement, approach, direction, edge, sections, List.copyOf(legs), speed);
  }
}
