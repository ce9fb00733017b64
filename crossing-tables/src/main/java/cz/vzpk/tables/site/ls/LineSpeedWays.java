package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Point;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.site.review.TrainRoutes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Where a main signal lets trains run at line speed, with one light. The site's routes tell that.
 * Where it lists none, a straight way is run at line speed and a diverging one is not.
 */
record LineSpeedWays(Site site, TrainRoutes routes) {
  /** How far beyond the outer point the code may begin with no board (2.1.2). */
  static final int BEYOND_POINT = 10;

  /**
   * A way up to the next main signal, or to the end of the site.
   *
   * @param certain false if it diverges, and the file does not say what its signal shows
   */
  record Way(List<Span> spans, boolean certain) {}

  List<Way> from(Sign signal) {
    List<Way> ways = new ArrayList<>();
    List<Span> through = through(signal.spot());
    Optional<List<Integer>> shown = signal.find(Key.SHOWN_SPEEDS);
    boolean showsLimit = shown.filter(speeds -> !speeds.isEmpty()).isPresent();
    boolean listed = false;
    for (Railway.Route route : routes.from(signal)) {
      List<Span> way = spans(route);
      listed |= way.equals(through);
      if (isUnlimited(route) && (way.size() == 1 || !showsLimit)) {
        ways.add(new Way(way, true));
      }
    }
    if (!listed
        && through.stream().allMatch(span -> takesLineSpeed(span, signal.direction()))
        && (through.size() == 1 || !showsLimit)) {
      ways.add(new Way(through, through.size() == 1 || shown.isPresent()));
    }
    return ways.stream().filter(way -> way.spans().get(0).length() > 0).toList();
  }

  /** Whether the site's routes limit the speed of the straight way from a signal. */
  boolean isLimitedStraightOn(Sign signal) {
    List<Railway.Route> straight =
        routes.from(signal).stream().filter(route -> spans(route).size() == 1).toList();
    return !straight.isEmpty() && straight.stream().noneMatch(LineSpeedWays::isUnlimited);
  }

  /**
   * The metres before a spot that lie beyond the last point before it. Points that are passed at a
   * reduced speed carry no code, so it can begin only here.
   */
  static Optional<Integer> beyondPoints(Reach before) {
    Spot end = before.origin();
    return before.points().stream()
        .map(point -> Math.max(0, -end.to(point.farEnd(end.direction())) - BEYOND_POINT))
        .min(Comparator.naturalOrder());
  }

  private boolean takesLineSpeed(Span span, Direction going) {
    return span.track().kind() == Track.Kind.MAIN
        && site.speed(span, going) == site.lineSpeed(span, going);
  }

  private static boolean isUnlimited(Railway.Route route) {
    return route.speeds().entrySet().stream()
        .allMatch(piece -> piece.getValue() >= piece.getKey().lineSpeed(route.direction()));
  }

  /** The way that takes the straight leg of each facing point. */
  private List<Span> through(Spot start) {
    List<Span> spans = new ArrayList<>();
    Direction going = start.direction();
    Reach ahead = site.plan().ahead(start, Sign::stops);
    Track track = start.track();
    while (spans.size() < ahead.spans().size()) {
      Track on = track;
      int from = spans.isEmpty() ? start.at() : spans.get(spans.size() - 1).end(going);
      Span span =
          ahead.spans().stream()
              .filter(each -> each.track().equals(on) && each.holds(from))
              .findFirst()
              .orElse(null);
      if (span == null) {
        break;
      }
      spans.add(Span.between(on, from, span.end(going)));
      Point join =
          site.plan()
              .join(on, going)
              .filter(point -> point.at() == span.end(going) && ahead.points().contains(point))
              .orElse(null);
      if (join == null) {
        break;
      }
      track = join.track();
    }
    return spans;
  }

  /** A route, and the way on from its last section to the next main signal. */
  private List<Span> spans(Railway.Route route) {
    Direction going = route.direction();
    List<Span> spans = new ArrayList<>();
    Piece last = route.signal().piece();
    Track track = track(last);
    int from = route.signal().at();
    for (Piece piece : route.pieces()) {
      if (!piece.track().equals(last.track())) {
        spans.add(Span.between(track, from, piece.entry(going)));
        track = track(piece);
        from = piece.entry(going);
      }
      last = piece;
    }
    List<Span> onward = through(new Spot(track, last.entry(going), going));
    spans.add(Span.between(track, from, onward.get(0).end(going)));
    spans.addAll(onward.subList(1, onward.size()));
    return spans;
  }

  private Track track(Piece piece) {
    return site.plan().tracks().get(piece.track().lane());
  }
}
