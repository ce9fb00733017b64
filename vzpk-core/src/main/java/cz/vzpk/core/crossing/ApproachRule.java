package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** S2, S3: one approach, with what excuses each of its sections worked out once. */
final class ApproachRule {
  final List<Section> sections;
  final long delayMillis;

  /** The sections outside its far end from which the table's ways lead into it. */
  final List<Section> outside;

  /** Those from which its first section is entered anywhere else than at the far end. */
  final List<Section> inside;

  /** Those that adjoin its far end, whichever way the table runs through them. */
  final List<Section> outer;

  final Section crossing;

  private final List<Part> parts;
  private final List<Route> routesFromVia;

  /**
   * One of its sections.
   *
   * @param excusing the points, any one of which excuses it by lying the other way
   * @param behind the route whose signal excuses it by holding a train, or null
   * @param near S3: whether it begins nearer to the crossing than {@code L_p}
   * @param exits D1: the points by which a train may leave the approach from here
   * @param neighbours the sections that adjoin it
   * @param inner those of them from which it is entered anywhere else than at its far end
   */
  record Part(
      List<Condition.PointSet> excusing,
      @Nullable Route behind,
      boolean near,
      List<Condition.PointSet> exits,
      List<Section> neighbours,
      List<Section> inner) {}

  ApproachRule(
      Topology topology,
      Movement movement,
      Approach approach,
      List<Topology.Fork> forks,
      Entrances entrances) {
    sections = approach.sections();
    // A shorter delay is the safe one, so this is the one time that is rounded down.
    delayMillis = movement.callingOn() ? 0 : approach.delay().movePointRight(3).longValue();
    crossing = movement.track().section();
    Route via = approach.via();
    routesFromVia = via == null ? List.of() : topology.routesFrom(via.signal());
    Section first = sections.get(0);
    Direction direction = movement.direction();
    inside = inner(topology, first, direction);
    outside = topology.predecessors(first, direction);
    outer = topology.neighbours(first).stream().filter(other -> !inside.contains(other)).toList();
    boolean viaHasPermit = via != null && hasPermit(via, topology, entrances);
    // With an interlocking, routes and signals say which way a train goes (S1).
    List<Topology.Fork> diverting = topology.table.hasInterlocking() ? List.of() : forks;
    parts =
        IntStream.range(0, sections.size())
            .mapToObj(i -> part(i, topology, movement, approach, diverting, viaHasPermit))
            .toList();
  }

  /** Whether every way from that signal to the movement runs on over the crossing, on a permit. */
  private static boolean hasPermit(Route via, Topology topology, Entrances entrances) {
    return topology.table.movements().stream().anyMatch(other -> other.route().equals(via))
        && entrances.routes().stream().noneMatch(route -> route.signal().equals(via.signal()));
  }

  /**
   * A point can be thrown, and a signal cleared, in a moment. So neither excuses a section that
   * reaches within {@code L_p}, unless that signal has a permit, which holds it for its {@code
   * t_n}. In a loop the přejezdník does the same.
   */
  private static Part part(
      int place,
      Topology topology,
      Movement movement,
      Approach approach,
      List<Topology.Fork> forks,
      boolean viaHasPermit) {
    Section section = approach.sections().get(place);
    Direction direction = movement.direction();
    Route via = approach.via();
    boolean last = section.equals(approach.last());
    boolean beforeVia =
        via != null
            && !via.sections().contains(section)
            && direction.metres(section.entryKm(direction), via.signal().km()).signum() > 0;
    boolean excusable =
        !last && (!Entrances.reachesNear(movement, section) || (beforeVia && viaHasPermit));

    List<Condition.PointSet> excusing = new ArrayList<>();
    List<Condition.PointSet> exits = new ArrayList<>();
    List<Condition.PointSet> ofVia = via == null ? List.of() : via.points();
    for (Condition.PointSet point : ofVia) {
      if (excusable && (beforeVia || isAhead(point, place, topology, approach))) {
        excusing.add(point);
      }
    }
    for (Condition.PointSet point : approach.points()) {
      if (excusable && isAhead(point, place, topology, approach)) {
        excusing.add(point);
      }
      Topology.Span span = topology.span(point.point(), approach.sections());
      boolean placed = forks.stream().anyMatch(fork -> fork.point().equals(point));
      if (!placed && !last && place >= span.first() && place <= span.last()) {
        exits.add(point);
      }
    }
    for (Topology.Fork fork : forks) {
      if (fork.section().equals(section)) {
        exits.add(fork.point());
        excusing.add(fork.point());
      } else if (isBefore(section, fork.section(), direction)) {
        excusing.add(fork.point());
      }
    }
    return new Part(
        excusing.stream().distinct().toList(),
        excusable && beforeVia ? via : null,
        movement.metresToEdge(section.entryKm(direction)).compareTo(movement.approachLength()) < 0,
        List.copyOf(exits),
        topology.neighbours(section),
        inner(topology, section, direction));
  }

  private static List<Section> inner(Topology topology, Section section, Direction direction) {
    return topology.neighbours(section).stream()
        .filter(
            other ->
                direction.metres(section.entryKm(direction), other.exitKm(direction)).signum() > 0)
        .toList();
  }

  /**
   * Whether the table shows that a vehicle anywhere in that section has still to pass the point.
   */
  private static boolean isAhead(
      Condition.PointSet point, int place, Topology topology, Approach approach) {
    return place < topology.span(point.point(), approach.sections()).first();
  }

  private static boolean isBefore(Section section, Section other, Direction direction) {
    return direction.metres(section.entryKm(direction), other.entryKm(direction)).signum() > 0;
  }

  Part part(int place) {
    return parts.get(place);
  }

  /** The section that a train enters from the one at that place. */
  Section after(int place) {
    return place + 1 < sections.size() ? sections.get(place + 1) : crossing;
  }

  /** S2: whether a vehicle in that section could be on its way to the crossing. */
  boolean counts(int place, Station station) {
    Part part = parts.get(place);
    return !station.anyAgainst(part.excusing())
        && (part.behind() == null || isOpen(part.behind(), station));
  }

  private boolean isOpen(Route via, Station station) {
    Showing signal = station.signal(via.signal());
    return station.route(via) != Locking.FREE
        || signal == Showing.CALLING_ON
        || (signal.isClear() && !station.anyRoute(routesFromVia, Locking.LOCKED));
  }
}
