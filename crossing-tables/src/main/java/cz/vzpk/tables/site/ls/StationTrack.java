package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.site.model.Point;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.review.LsRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A station track, as trains approach the exit or route signal at its end.
 *
 * @param span its length between the signals at its two ends
 */
record StationTrack(Sign signal, Span span) {
  /**
   * If no signal marks its other end, it is taken to begin at the first point that a train passes.
   */
  static StationTrack of(Site site, Station station, Sign signal) {
    Spot end = signal.spot();
    Direction going = signal.direction();
    Span way = site.plan().behind(end, Sign::stops).spans().get(0);
    IntStream ends =
        site.plan().signs(end.track()).stream()
            .filter(
                other ->
                    other.direction() != going
                        && endsTrack(site, other)
                        && station.holds(other)
                        && way.holds(other.at())
                        && other.at() != end.at())
            .mapToInt(Sign::at);
    IntStream points =
        points(site, way)
            .filter(point -> station.holds(point.track(), point.at()))
            .mapToInt(point -> point.farEnd(going));
    int length =
        ends.map(at -> -end.to(at))
            .max()
            .orElseGet(
                () ->
                    points
                        .map(at -> -end.to(at))
                        .filter(metres -> metres > 0)
                        .max()
                        .orElse(way.length()));
    return new StationTrack(signal, end.last(length));
  }

  static boolean endsTrack(Site site, Sign sign) {
    return sign.is(Sign.Kind.MAIN) && !sign.facesLine() && !site.isInHead(sign);
  }

  private static Stream<Point> points(Site site, Span span) {
    return site.plan().points().stream()
        .filter(
            point ->
                (point.track().equals(span.track()) || point.branch().equals(span.track()))
                    && span.holds(point.at()));
  }

  /** 4.2.2: all of it, except that code over a covered point in its middle is only recommended. */
  List<Stretch> stretches(Site site, Stretch.Need need, LsRule rule) {
    Direction going = signal.direction();
    Spot start = signal.spot().moved(span.start(going));
    List<Span> covered = new ArrayList<>();
    points(site, span).forEach(point -> coveredGap(site, point).ifPresent(covered::add));
    site.plan()
        .behind(signal.spot(), Sign::stops)
        .straight()
        .filter(last -> last.is(Sign.Role.ROUTE) && last.track().equals(span.track()))
        .ifPresent(last -> covered.add(Span.between(span.track(), last.at(), start.at())));
    List<Span> whole = span.without(covered);
    List<Stretch> stretches = new ArrayList<>();
    whole.forEach(
        piece -> stretches.add(new Stretch(piece, going, Stretch.Code.MAIN, need, rule, signal)));
    Span all =
        new Span(
            span.track(),
            covered.stream().mapToInt(Span::low).reduce(span.low(), Math::min),
            covered.stream().mapToInt(Span::high).reduce(span.high(), Math::max));
    all.without(whole)
        .forEach(
            piece ->
                stretches.add(
                    new Stretch(
                        piece,
                        going,
                        Stretch.Code.MAIN,
                        Stretch.Need.RECOMMENDED,
                        LsRule.STATION_CODING,
                        signal)));
    return stretches;
  }

  private Optional<Span> coveredGap(Site site, Point point) {
    Direction going = signal.direction();
    Optional<Integer> before = cover(site, point, going);
    Optional<Integer> beyond = cover(site, point, going.opposite());
    if (before.isEmpty() && beyond.isEmpty()) {
      return Optional.empty();
    }
    Span gap =
        Span.between(
            span.track(), before.orElse(point.nearEnd(going)), beyond.orElse(point.farEnd(going)));
    return Optional.of(
        new Span(span.track(), Math.max(gap.low(), span.low()), Math.min(gap.high(), span.high())));
  }

  /** The nearest signal within the track that faces a point from one side. */
  private Optional<Integer> cover(Site site, Point point, Direction going) {
    return site.plan().signs(span.track()).stream()
        .filter(
            sign ->
                (sign.is(Sign.Kind.MAIN) || sign.is(Sign.Kind.SHUNT))
                    && sign.direction() == going
                    && span.low() < sign.at()
                    && sign.at() < span.high()
                    && sign.spot().to(point.at()) >= 0)
        .min(Comparator.comparingInt(sign -> sign.spot().to(point.at())))
        .map(Sign::at);
  }
}
