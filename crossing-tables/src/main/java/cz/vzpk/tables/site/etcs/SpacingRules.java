package cz.vzpk.tables.site.etcs;

import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.Rule;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** ETCS 4.11 and 4.2.5: how near and how far markers follow each other. */
record SpacingRules(Site site, Review review) {
  private static final int NEAREST = 100;
  private static final int ADVISED_FOR_MARKERS = 200;
  private static final int ADVISED_FOR_STOPS = 400;
  private static final int LONGEST_IN_STATION = 2000;
  private static final int LONGEST_ON_LINE = 3000;
  private static final int SLOW_LINE = 60;

  void check() {
    Predicate<Sign> divides = sign -> sign.isMarker() || sign.stops();
    for (Sign sign : site.plan().signs().stream().filter(divides).toList()) {
      Reach ahead = site.plan().ahead(sign.spot(), divides);
      for (Sign next : ahead.signs()) {
        gap(sign, next.spot(), next.toString());
        if (sign.isMarker() && next.isMarker() && !(sign.stops() && next.stops())) {
          near(EtcsRule.MARKER_SPACING, sign, next, NEAREST, ADVISED_FOR_MARKERS);
        }
      }
      Stream.concat(
              ahead.edges().stream(), site.plan().behind(sign.spot(), divides).edges().stream())
          .forEach(edge -> gap(sign, edge, "the site's edge at km " + edge.km()));
      if (sign.is(Sign.Kind.STOP_MARKER)) {
        for (Sign next : site.plan().ahead(sign.spot(), Sign::stops).signs()) {
          if (next.isMarker()) {
            near(
                EtcsRule.STOP_SPACING,
                sign,
                next,
                sign.is(Sign.Role.BLOCK) ? ADVISED_FOR_STOPS : NEAREST,
                ADVISED_FOR_STOPS);
          }
        }
      }
    }
  }

  private void near(Rule rule, Sign first, Sign second, int least, int advised) {
    int distance = first.distance(second);
    String cause = second + " is " + distance + " m beyond " + first + ", under ";
    if (distance < least) {
      review.error(rule, second, cause + least + " m");
    } else if (distance < advised) {
      review.warning(rule, second, cause + "the recommended " + advised + " m");
    }
  }

  private void gap(Sign sign, Spot other, String name) {
    int length = Math.abs(sign.at() - other.at());
    if (length <= LONGEST_IN_STATION) {
      return;
    }
    String cause = "no marker divides the " + length + " m between " + sign + " and " + name;
    List<Span> ways =
        Stream.of(sign.track(), other.track())
            .distinct()
            .map(track -> Span.between(track, sign.at(), other.at()))
            .toList();
    for (Span way : ways) {
      for (Station station : site.stations()) {
        Span extent = station.extents().get(way.track());
        if (sign.isMarker()
            && extent != null
            && Math.min(way.high(), extent.high()) - Math.max(way.low(), extent.low())
                > LONGEST_IN_STATION) {
          review.error(EtcsRule.STATION_GAP, sign, cause + "; " + station + " allows 2000 m");
        }
      }
      for (Span line : site.openLine(way.track())) {
        int middle = (Math.max(way.low(), line.low()) + Math.min(way.high(), line.high())) / 2;
        int speed =
            length > LONGEST_ON_LINE && line.overlaps(way) && site.isExclusive(way.track(), middle)
                ? site.lineSpeed(line, sign.direction())
                : 0;
        if (speed > SLOW_LINE) {
          review.error(
              EtcsRule.LINE_GAP, sign, cause + "; a line run at " + speed + " km/h allows 3000 m");
        }
      }
    }
  }
}
