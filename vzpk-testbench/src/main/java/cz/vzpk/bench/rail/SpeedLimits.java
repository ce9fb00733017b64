package cz.vzpk.bench.rail;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The highest speed along an itinerary. With a plan it comes from the tracks and routes alone. A
 * table knows only the speeds of its movements.
 *
 * <p>A limit holds from the moment that the front reaches it, and no longer than the front is in
 * it. That is the worst case for a warning.
 */
final class SpeedLimits {
  private static final double KMH = 3.6;

  /** The places at which it changes, the first infinitely far back. */
  final double[] from;

  private final double[] speeds;

  SpeedLimits(Itinerary way) {
    NavigableMap<Double, Double> limits = way.station.planned ? ofPlan(way) : ofTable(way);
    // A shunting move, or a train that is called on, comes up to its signal at that speed too.
    for (Itinerary.Leg leg : way.legs) {
      if (leg.isSlow()) {
        double end = requireNonNull(leg.route()).last().exit(way.direction);
        limits.put(end, limits.floorEntry(end).getValue());
        limits.headMap(end).replaceAll((place, speed) -> Math.min(speed, Railway.SHUNTING_SPEED));
      }
    }
    from = limits.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    speeds = limits.values().stream().mapToDouble(speed -> speed / KMH).toArray();
  }

  private static NavigableMap<Double, Double> ofPlan(Itinerary way) {
    List<RouteWay> routes = new ArrayList<>();
    for (Itinerary.Leg leg : way.legs) {
      routes.addAll(
          leg.route() != null
              ? List.of(leg.route())
              : leg.signal().routes.stream()
                  .filter(
                      route ->
                          route.spans().stream()
                              .anyMatch(span -> span.holdsCrossing && way.placeOf(span) >= 0))
                  .toList());
    }
    NavigableMap<Double, Double> limits = new TreeMap<>();
    for (Span span : way.spans) {
      Piece piece = requireNonNull(span.piece);
      double entry = span.entry(way.direction);
      int speed = piece.speed(way.direction);
      boolean routed = false;
      for (RouteWay route : routes) {
        Railway.Advance advance = route.source().advance();
        routed |= route.source().speeds().containsKey(piece);
        speed = Math.min(speed, route.source().speeds().getOrDefault(piece, speed));
        if (advance != null
            && entry >= way.station.place(advance.from(), way.direction)
            && entry < way.station.place(route.source().signal().at(), way.direction)) {
          speed = Math.min(speed, advance.speed());
        }
      }
      // With an interlocking, only a train from the line runs faster than a shunter with no route.
      boolean shunts =
          way.station.table.hasInterlocking()
              && !routed
              && way.start > way.spans.get(0).entry(way.direction)
              && (way.legs.isEmpty() || entry < way.legs.get(0).signal().at());
      limits.put(
          limits.isEmpty() ? Double.NEGATIVE_INFINITY : entry,
          (double) (shunts ? Math.min(speed, Railway.SHUNTING_SPEED) : speed));
    }
    return limits;
  }

  /**
   * A run that stops short of the crossing may go on as any movement, and so keeps to the slowest.
   */
  private static NavigableMap<Double, Double> ofTable(Itinerary way) {
    NavigableMap<Double, Double> limits = new TreeMap<>();
    if (way.movement != null && way.approach != null) {
      limits.put(Double.NEGATIVE_INFINITY, way.movement.speed().doubleValue());
      way.approach
          .speeds()
          .forEach(
              change ->
                  limits.put(
                      way.station.place(change.km(), way.direction), change.speed().doubleValue()));
      return limits;
    }
    Stream<Movement> rows =
        way.movement != null
            ? Stream.of(way.movement)
            : way.station.table.movements().stream()
                .filter(row -> !row.callingOn() && row.route().kind() == Route.Kind.TRAIN);
    limits.put(
        Double.NEGATIVE_INFINITY,
        rows.mapToDouble(SpeedLimits::slowest).min().orElse(Railway.SHUNTING_SPEED));
    return limits;
  }

  private static double slowest(Movement row) {
    return row.approaches().stream()
        .flatMap(approach -> approach.speeds().stream())
        .mapToDouble(change -> change.speed().doubleValue())
        .reduce(row.speed().doubleValue(), Math::min);
  }

  double at(double place) {
    int i = from.length - 1;
    while (from[i] > place) {
      i--;
    }
    return speeds[i];
  }

  double seconds(double start, double end) {
    double seconds = 0;
    for (int i = 0; i < from.length; i++) {
      seconds +=
          Math.max(
                  0,
                  Math.min(end, i + 1 < from.length ? from[i + 1] : end) - Math.max(start, from[i]))
              / speeds[i];
    }
    return seconds;
  }
}
