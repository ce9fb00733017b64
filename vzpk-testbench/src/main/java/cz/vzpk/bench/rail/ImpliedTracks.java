package cz.vzpk.bench.rail;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds the tracks that a table has no section for, though its signals and points show them. */
final class ImpliedTracks {
  private static final double UNDETECTED_METRES = 300;

  private ImpliedTracks() {}

  /**
   * The span on which vehicles come up to a signal. Where the table names none, and the signal does
   * not stand inside its route, it is that which an approach lists, or else one that is added.
   */
  static Span beside(StationModel station, SignalPost post, Direction direction, Span guess) {
    Signal signal = requireNonNull(post.reported());
    if (signal.before() != null || post.routes.isEmpty() || post.at() > guess.entry(direction)) {
      return guess;
    }
    for (Movement movement : station.table.movements()) {
      for (Approach approach : movement.approaches()) {
        Route via = approach.via();
        List<Section> way =
            Stream.concat(approach.sections().stream(), Stream.of(movement.track().section()))
                .toList();
        int place = way.indexOf(guess.reported());
        if (place > 0
            && (movement.signal().equals(signal) || (via != null && via.signal().equals(signal)))) {
          return station.span(way.get(place - 1)).orElseThrow();
        }
      }
    }
    Span added =
        station.addUndetected(post.at() - UNDETECTED_METRES, guess.entry(direction), direction);
    added.end(direction.opposite()).open = true;
    post.routes.stream()
        .map(route -> route.spans().get(0))
        .distinct()
        .forEach(first -> join(added, first, direction, List.of()));
    return added;
  }

  private static void join(Span from, Span to, Direction direction, List<Span.Setting> points) {
    from.end(direction).links.add(new Span.Link(to, points));
    from.end(direction).open = false;
    to.end(direction.opposite()).links.add(new Span.Link(from, points));
    to.end(direction.opposite()).open = false;
  }

  static void complete(StationModel station) {
    for (Movement movement : station.table.movements()) {
      for (Approach approach : movement.approaches()) {
        if (approach.deadEnd()) {
          station
                  .span(approach.sections().get(0))
                  .orElseThrow()
                  .end(movement.direction().opposite())
                  .open =
              false;
        }
        for (Condition.PointSet point : approach.points()) {
          Span.Setting setting = station.setting(point);
          if (!station.table.hasInterlocking() && !isPlaced(station, setting)) {
            addFork(station, movement, approach, point);
          }
        }
      }
    }
    station
        .table
        .layout()
        .points()
        .forEach(point -> station.setting(new Condition.PointSet(point, true)));
  }

  private static boolean isPlaced(StationModel station, Span.Setting setting) {
    return station.spans.stream()
        .flatMap(span -> span.odd.links.stream())
        .flatMap(link -> link.points().stream())
        .anyMatch(other -> other.point() == setting.point());
  }

  /**
   * In a loop, a point with one listed leg has another. It lies in the section that its other
   * position excuses, or else just before the last one.
   */
  private static void addFork(
      StationModel station, Movement movement, Approach approach, Condition.PointSet point) {
    Condition.PointSet other = new Condition.PointSet(point.point(), !point.plus());
    List<Section> sections = approach.sections();
    int place =
        IntStream.range(0, sections.size())
            .filter(
                i ->
                    station.table.occupiedUnless().stream()
                        .anyMatch(
                            rule ->
                                rule.section().equals(sections.get(i))
                                    && rule.unless().contains(other)))
            .findFirst()
            .orElse(Math.max(0, sections.size() - 2));
    Direction direction = movement.direction();
    Span toe = station.span(sections.get(place)).orElseThrow();
    Span leg =
        station
            .span(
                place + 1 < sections.size() ? sections.get(place + 1) : movement.track().section())
            .orElseThrow();
    List<Span.Setting> points =
        Stream.concat(toe.pointsTo(leg, direction).stream(), Stream.of(station.setting(point)))
            .toList();
    toe.end(direction).links.removeIf(link -> link.to().equals(leg));
    leg.end(direction.opposite()).links.removeIf(link -> link.to().equals(toe));
    join(toe, leg, direction, points);
    Span added =
        station.addUndetected(
            toe.exit(direction), toe.exit(direction) + UNDETECTED_METRES, direction);
    added.end(direction).open = true;
    join(toe, added, direction, List.of(station.setting(other)));
  }
}
