package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.review.LsRule;
import cz.vzpk.tables.site.review.Review;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** LS 4.3.2: over 120 km/h, a station is coded wherever trains run at line speed. */
record FastRouteCoding(
    Site site, Review review, Coding coding, LineSpeedWays ways, Station station) {
  private static final LsRule RULE = LsRule.FAST_STATION_CODING;

  /** Adds what the other rules have not made mandatory yet. */
  void addTo(List<Stretch> stretches) {
    // Where routes share a piece the first one takes it, so their order must not be that of the
    // file.
    for (Sign signal :
        site.plan().signs(Sign.Kind.MAIN).stream()
            .sorted(Comparator.comparing((Sign sign) -> sign.get(Key.NAME)))
            .toList()) {
      if (station.holds(signal) && site.hasLs(signal.spot().plus(1))) {
        ways.from(signal).forEach(way -> route(signal, way, stretches));
      }
    }
    station.exits().forEach(exit -> head(exit, stretches));
  }

  /** a) The whole of a route that is run at line speed. */
  private void route(Sign signal, LineSpeedWays.Way way, List<Stretch> stretches) {
    Direction going = signal.direction();
    Span last = way.spans().get(way.spans().size() - 1);
    Optional<Sign> next =
        site.plan()
            .at(new Spot(last.track(), last.end(going), going), Sign.Kind.MAIN)
            .filter(station::holds);
    for (Span span : way.spans()) {
      Span inside =
          inside(site, span).stream()
              .filter(
                  piece ->
                      station.holds(piece.track(), piece.low())
                          && station.holds(piece.track(), piece.high()))
              .findFirst()
              .orElse(null);
      if (inside == null || site.lineSpeed(inside, going) <= Approach.FAST) {
        continue;
      }
      if (way.certain()) {
        add(
            new Stretch(
                inside,
                going,
                next.isPresent() ? Stretch.Code.MAIN : Stretch.Code.ANY,
                Stretch.Need.MANDATORY,
                RULE,
                next.orElse(signal)),
            stretches);
      } else if (!inside.without(coding.spans(inside.track(), going, true)).isEmpty()) {
        review.need(RULE, signal, Key.SHOWN_SPEEDS);
      }
    }
  }

  /**
   * b) A signalled speed ends with the last point, so a head is run at line speed by every
   * departure.
   */
  private void head(Spot exit, List<Stretch> stretches) {
    Reach before = site.plan().backFrom(exit, sign -> sign.stops() && sign.at() != exit.at());
    Sign signal =
        before
            .straight()
            .filter(sign -> sign.is(Sign.Kind.MAIN) && station.holds(sign))
            .orElse(null);
    if (signal == null || !site.hasLs(exit)) {
      return;
    }
    Span head = exit.last(LineSpeedWays.beyondPoints(before).orElse(before.distance(signal.at())));
    if (head.length() > 0 && site.speed(head, exit.direction()) > Approach.FAST) {
      Optional<Sign> next = site.plan().at(exit, Sign.Kind.MAIN);
      add(
          new Stretch(
              head,
              exit.direction(),
              next.isPresent() ? Stretch.Code.MAIN : Stretch.Code.ANY,
              Stretch.Need.MANDATORY,
              RULE,
              next.orElse(signal)),
          stretches);
    }
  }

  /** The pieces of a span that lie in stations. */
  static List<Span> inside(Site site, Span span) {
    return site.stations().stream()
        .map(each -> each.extents().get(span.track()))
        .filter(extent -> extent != null && extent.overlaps(span))
        .map(
            extent ->
                new Span(
                    span.track(),
                    Math.max(span.low(), extent.low()),
                    Math.min(span.high(), extent.high())))
        .toList();
  }

  private static void add(Stretch due, List<Stretch> stretches) {
    List<Span> firm = new ArrayList<>();
    for (Stretch other : List.copyOf(stretches)) {
      if (other.direction() == due.direction() && other.span().overlaps(due.span())) {
        if (other.need() == Stretch.Need.MANDATORY) {
          firm.add(other.span());
        } else {
          stretches.remove(other);
          other
              .span()
              .without(List.of(due.span()))
              .forEach(rest -> stretches.add(other.over(rest)));
        }
      }
    }
    due.span().without(firm).forEach(piece -> stretches.add(due.over(piece)));
  }
}
