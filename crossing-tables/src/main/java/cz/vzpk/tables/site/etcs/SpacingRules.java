package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.model.Track;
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
    Predicate<Sign> divides = SpacingRules::divides;
    site.plan().tracks().forEach(this::undivided);
    for (Sign sign : site.plan().signs().stream().filter(divides).toList()) {
      Reach ahead = site.plan().ahead(sign.spot(), divides);
      for (Sign next : ahead.signs()) {
        gap(sign, next.spot(), next.spoken());
        if (sign.isMarker() && next.isMarker() && !(sign.stops() && next.stops())) {
          near(EtcsRule.MARKER_SPACING, sign, next, NEAREST, ADVISED_FOR_MARKERS);
        }
      }
      Stream.concat(
              ahead.edges().stream(), site.plan().behind(sign.spot(), divides).edges().stream())
          .forEach(edge -> gap(sign, edge, EtcsText.SITE_EDGE_KM.of(edge.km())));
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

  private static boolean divides(Sign sign) {
    return sign.isMarker() || sign.stops();
  }

  /**
   * A way from one edge of the site to another that meets no sign. A track with none at all is left
   * to the report.
   */
  private void undivided(Track track) {
    if (site.plan().signs(track).stream().noneMatch(SpacingRules::divides)) {
      return;
    }
    for (Direction going : Direction.values()) {
      if (!site.plan().isOpen(track, going.opposite())) {
        continue;
      }
      Spot start = new Spot(track, track.end(going.opposite()), going);
      for (Spot edge : site.plan().onFrom(start, SpacingRules::divides).edges()) {
        int length = start.to(edge.at());
        Text cause =
            EtcsText.NO_MARKER_TRAINS_DIVIDES.of(going, length, track, start.km(), edge.km());
        int speed =
            ways(start, edge).stream()
                .mapToInt(way -> exclusiveSpeed(way, going))
                .max()
                .orElseThrow();
        if (speed > SLOW_LINE && length > LONGEST_ON_LINE) {
          review.error(EtcsRule.LINE_GAP, track, EtcsText.LINE_RUN_KM_H.of(cause, speed));
        } else if (speed > SLOW_LINE) {
          review.undecided(EtcsRule.LINE_GAP, track, cause, EtcsText.LENGTHEN_SITE.of());
        }
      }
    }
  }

  private static List<Span> ways(Spot one, Spot other) {
    return Stream.of(one.track(), other.track())
        .distinct()
        .map(track -> Span.between(track, one.at(), other.at()))
        .toList();
  }

  /**
   * The highest speed of the sections between stations that a way enters under exclusive operation,
   * or 0.
   */
  private int exclusiveSpeed(Span way, Direction going) {
    Operations operations = new Operations(site);
    return site.openLine(way.track()).stream()
        .filter(way::overlaps)
        .filter(
            line -> {
              Span shared =
                  new Span(
                      way.track(),
                      Math.max(way.low(), line.low()),
                      Math.min(way.high(), line.high()));
              return operations.on(shared) == Terms.Operation.EXCLUSIVE
                  || operations.within(shared, Terms.Operation.EXCLUSIVE).stream()
                      .anyMatch(piece -> piece.length() > LONGEST_ON_LINE);
            })
        .mapToInt(line -> site.lineSpeed(line, going))
        .max()
        .orElse(0);
  }

  private void near(Rule rule, Sign first, Sign second, int least, int advised) {
    int distance = first.distance(second);
    Text cause = EtcsText.M_BEYOND_UNDER.of(second, distance, first);
    if (distance < least) {
      review.error(rule, second, EtcsText.M.of(cause, least));
    } else if (distance < advised) {
      review.warning(rule, second, EtcsText.RECOMMENDED_M.of(cause, advised));
    }
  }

  private void gap(Sign sign, Spot other, Text name) {
    int length = Math.abs(sign.at() - other.at());
    if (length <= LONGEST_IN_STATION) {
      return;
    }
    Text cause = EtcsText.NO_MARKER_DIVIDES_M.of(length, sign, name);
    for (Span way : ways(sign.spot(), other)) {
      for (Station station : site.stations()) {
        Span extent = station.extents().get(way.track());
        if (sign.isMarker()
            && extent != null
            && Math.min(way.high(), extent.high()) - Math.max(way.low(), extent.low())
                > LONGEST_IN_STATION) {
          review.error(EtcsRule.STATION_GAP, sign, EtcsText.ALLOWS_M.of(cause, station));
        }
      }
      int speed = length > LONGEST_ON_LINE ? exclusiveSpeed(way, sign.direction()) : 0;
      if (speed > SLOW_LINE) {
        review.error(EtcsRule.LINE_GAP, sign, EtcsText.LINE_RUN_KM_H.of(cause, speed));
      }
    }
  }
}
