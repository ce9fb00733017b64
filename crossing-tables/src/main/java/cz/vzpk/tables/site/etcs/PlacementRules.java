package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Point;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.Rule;
import cz.vzpk.tables.site.review.TrainRoutes;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** ETCS 4.2.6 and 4.7: what may not lie near a marker, and where a station needs one. */
record PlacementRules(Site site, TrainRoutes routes, Review review) {
  private static final int BEYOND_CLEARANCE = 100;
  private static final int BEFORE_OUTER_POINT = 20;

  /** An assumption: from this far, an entry meets TNŽ 34 2620, from which 4.7.7 is the relief. */
  private static final int USUAL_BEFORE_OUTER_POINT = 100;

  private static final int LONGEST_WITHOUT_HEAD_MARKER = 400;

  void check() {
    for (Sign marker : site.plan().signs(Sign.Kind.LOCATION_MARKER)) {
      location(marker);
    }
    for (Sign marker : site.plan().signs(Sign.Kind.STOP_MARKER)) {
      breaks(marker, EtcsRule.STOP_NEAR_BREAK);
      if (marker.is(Sign.Role.ENTRY)) {
        entry(marker);
      }
    }
    site.plan().points().forEach(this::beyondFacingPoint);
    site.stations().forEach(station -> station.exits().forEach(exit -> head(station, exit)));
  }

  private void location(Sign marker) {
    site.plan()
        .at(marker.spot(), Sign.Kind.STOP_MARKER)
        .ifPresent(
            stop ->
                review.error(
                    EtcsRule.LOCATION_AT_STOP, marker, EtcsText.STANDS_AT.of(marker, stop)));
    if (marker.mayEndAuthority()) {
      breaks(marker, EtcsRule.LOCATION_NEAR_BREAK);
      site.station(marker)
          .ifPresentOrElse(
              station -> locationInStation(marker, station),
              () ->
                  crossingBeyond(marker)
                      .ifPresent(
                          fact ->
                              review.note(
                                  EtcsRule.LOCATION_BEFORE_CROSSING,
                                  marker,
                                  EtcsText.BARRED_ONLY_STATION.of(fact))));
    }
  }

  private Optional<Text> crossingBeyond(Sign marker) {
    Reach ahead = site.plan().ahead(marker.spot(), Sign::stops);
    return site.entries(Shape.CROSSINGS).stream()
        .filter(
            crossing ->
                crossing.get(Key.PROTECTION) != Terms.Protection.NONE
                    && marker.spot().to(crossing.get(Key.KM)) >= 0)
        .sorted(Comparator.comparingInt(crossing -> ahead.distance(crossing.get(Key.KM))))
        .filter(ahead::passes)
        .findFirst()
        .map(
            crossing ->
                EtcsText.KM_LIES_BETWEEN_NEXT.of(
                    crossing, crossing.km(crossing.get(Key.KM)), marker));
  }

  /** 4.2.6: nothing that needs a stop marker's cover may follow a location marker. */
  private void locationInStation(Sign marker, Station station) {
    Reach ahead = site.plan().ahead(marker.spot(), Sign::stops);
    ahead
        .nearestPoint()
        .ifPresent(
            point ->
                review.error(
                    EtcsRule.LOCATION_BEFORE_POINT,
                    marker,
                    EtcsText.LIES_BETWEEN_NEXT_STOP.of(point, marker)));
    review.need(EtcsRule.LOCATION_BEFORE_CROSSING, site, Shape.CROSSINGS);
    crossingBeyond(marker)
        .ifPresent(fact -> review.error(EtcsRule.LOCATION_BEFORE_CROSSING, marker, fact));
    if (!ahead.edges().isEmpty()) {
      review.beyondEdge(
          EtcsRule.LOCATION_BEFORE_CROSSING, marker, EtcsText.STOP_MARKER_FOLLOWS.of(marker));
    }
    for (Reach side : List.of(ahead, site.plan().behind(marker.spot(), Sign::stops))) {
      int trackEnd =
          side.nearestPoint().map(point -> side.distance(point.at())).orElse(Integer.MAX_VALUE);
      for (Sign shunt : site.plan().signs(side, Sign.Kind.SHUNT)) {
        if (station.holds(shunt)
            && shunt.track().equals(marker.track())
            && shunt.distance(marker) <= trackEnd) {
          review.error(
              EtcsRule.LOCATION_BY_SHUNT_SIGNAL,
              marker,
              EtcsText.SHARES_TRACK_DIRECTION.of(marker, shunt));
        }
      }
    }
    if (review.need(EtcsRule.LOCATION_ENDS_TRAINS, marker, Key.TRAINS_END).orElse(false)) {
      review.error(EtcsRule.LOCATION_ENDS_TRAINS, marker, EtcsText.TRAINS_END_REVERSE.of(marker));
    }
  }

  private void breaks(Sign marker, EtcsRule rule) {
    List<Entry> breaks =
        review.need(rule, site, Shape.BREAKS).stream()
            .filter(
                gap ->
                    !gap.is(Key.LINKED)
                        && review
                            .need(rule, gap, Key.STRANDING)
                            .filter(metres -> Math.abs(gap.get(Key.KM) - marker.at()) <= metres)
                            .isPresent())
            .toList();
    if (breaks.isEmpty()) {
      return;
    }
    Reach ahead = site.plan().ahead(marker.spot(), sign -> false);
    Reach behind = site.plan().behind(marker.spot(), sign -> false);
    for (Entry gap : breaks) {
      if (ahead.passes(gap) || behind.passes(gap)) {
        Text cause = EtcsText.TRAIN_STARTING_COULD_STRANDED.of(marker, gap);
        if (gap.is(Key.STATION_FEED)
            && site.isInHead(marker)
            && !hasShunting(marker, rule).orElse(true)) {
          review.unlessJustified(rule, marker, cause);
        } else {
          review.error(rule, marker, cause);
        }
      }
    }
  }

  private Optional<Boolean> hasShunting(Sign marker, Rule rule) {
    return site.station(marker)
        .flatMap(
            station ->
                routes.hasShuntingIn(station)
                    ? Optional.of(true)
                    : review.need(rule, station, Key.SHUNTING_ROUTES));
  }

  private void entry(Sign marker) {
    Reach route = site.plan().ahead(marker.spot(), Sign::stops);
    for (Point point : route.points()) {
      int distance = marker.spot().to(point.nearEnd(marker.direction()));
      outerPoint(marker, point, distance);
      if (distance >= BEFORE_OUTER_POINT
          && point.facing() != marker.direction()
          && distance < BEFORE_OUTER_POINT + Point.LONGEST) {
        review.need(EtcsRule.STATION_BORDER, point, Key.CLEARANCE);
      }
    }
    if (route.points().isEmpty()
        && route.edges().stream()
            .anyMatch(edge -> route.distance(edge.at()) < USUAL_BEFORE_OUTER_POINT)) {
      review.beyondEdge(EtcsRule.STATION_BORDER, marker, EtcsText.OUTER_POINT_BEYOND.of(marker));
    }
    site.plan()
        .at(marker.spot().reversed(), Sign.Kind.STOP_MARKER)
        .filter(
            exit ->
                exit.is(Sign.Role.EXIT)
                    && hasShunting(marker, EtcsRule.STATION_BORDER).orElse(false))
        .ifPresent(
            exit ->
                review.error(
                    EtcsRule.STATION_BORDER,
                    exit,
                    EtcsText.LEVEL_STATION_SHUNTING_ROUTES.of(exit, marker)));
  }

  /**
   * 4.7.7 allows 20 m only without shunting routes. How much more they need is in a text that we
   * lack.
   */
  private void outerPoint(Sign entry, Point point, int distance) {
    Rule rule = EtcsRule.STATION_BORDER;
    Text cause = EtcsText.M_BEFORE.of(entry, distance, point);
    if (distance < BEFORE_OUTER_POINT) {
      review.error(rule, entry, EtcsText.UNDER_M_3.of(cause));
    } else if (distance < USUAL_BEFORE_OUTER_POINT && hasShunting(entry, rule).orElse(false)) {
      if (distance == BEFORE_OUTER_POINT) {
        review.error(rule, entry, EtcsText.ONLY_STATION_WITHOUT_SHUNTING.of(cause));
      } else {
        review.undecided(
            rule,
            entry,
            EtcsText.STATION_SHUNTING_ROUTES.of(cause),
            EtcsText.CHECK_DISTANCE_AGAINST_TNZ.of());
      }
    }
  }

  private void beyondFacingPoint(Point point) {
    if (point.is(Key.ONE_BRANCH)
        || point.branch().kind() == Track.Kind.SIDING
        || point.track().kind() == Track.Kind.SIDING) {
      return;
    }
    Spot toe = new Spot(point.track(), point.at(), point.facing());
    for (Sign marker : site.plan().ahead(toe, Sign::stops).signs()) {
      if (marker.is(Sign.Kind.STOP_MARKER)
          && toe.to(marker.at()) < BEYOND_CLEARANCE + Point.LONGEST) {
        int distance =
            toe.moved(
                    review
                        .need(EtcsRule.STOP_BEYOND_POINT, point, Key.CLEARANCE)
                        .orElse(point.at()))
                .to(marker.at());
        if (distance < BEYOND_CLEARANCE) {
          review.error(
              EtcsRule.STOP_BEYOND_POINT,
              marker,
              EtcsText.ONLY_M_BEYOND_FACING.of(marker, distance, point));
        }
      }
    }
  }

  /** 4.7.5 and 4.10.6: a station whose last stop markers stand before its throat. */
  private void head(Station station, Spot exit) {
    Reach inside = site.plan().backFrom(exit, Sign::stops);
    Sign last =
        inside.signs().stream()
            .filter(
                sign ->
                    sign.is(Sign.Kind.STOP_MARKER) && station.holds(sign) && !site.isInHead(sign))
            .findFirst()
            .orElse(null);
    if (last == null) {
      return;
    }
    Text lack = EtcsText.NO_EXIT_STOP_MARKER.of(station, exit.track(), exit.km());
    Optional<Text> reason = headReason(station, exit, last);
    if (reason.isPresent()) {
      review.error(EtcsRule.HEAD_MARKER, last, EtcsText.ALTHOUGH.of(lack, reason.get()));
      return;
    }
    Reach line = site.plan().ahead(exit, Sign::stops);
    int head = inside.nearestPoint().map(point -> inside.distance(point.at())).orElse(0);
    if (!line.edges().isEmpty()) {
      review.beyondEdge(EtcsRule.HEAD_MARKER, last, EtcsText.STOP_MARKER_FOLLOWS.of(last));
    } else if (line.signs().stream()
        .anyMatch(next -> head + exit.to(next.at()) > LONGEST_WITHOUT_HEAD_MARKER)) {
      review.undecided(
          EtcsRule.HEAD_MARKER,
          last,
          EtcsText.ONE_COULD_STAND_OVER.of(lack),
          EtcsText.ADD_ONE_CONFIRM_WOULD.of());
    }
    site.plan()
        .at(exit.reversed(), Sign.Kind.STOP_MARKER)
        .ifPresent(
            entry ->
                review.insist(
                    EtcsRule.THROAT_PLATE,
                    entry,
                    Key.BACK_PLATE,
                    EtcsText.NO_BLANK_YELLOW_PLATE.of(entry)));
  }

  private Optional<Text> headReason(Station station, Spot exit, Sign last) {
    Reach line = site.plan().ahead(exit, sign -> sign.is(Sign.Role.ENTRY));
    Reach next = site.plan().ahead(exit, Sign::stops);
    if (!site.plan().signs(line, Sign.Kind.LOCATION_MARKER).isEmpty()) {
      return Optional.of(EtcsText.LINE_DIVIDED_INTO_ETCS.of());
    }
    if (!site.plan().signs(line, Sign.Kind.MAIN).isEmpty()
        || !site.plan().signs(line, Sign.Kind.CONVENTIONAL_START).isEmpty()) {
      return Optional.of(EtcsText.CONVENTIONAL_SIGNALS_BEGIN_LINE.of());
    }
    if (Stream.concat(next.signs().stream().map(Sign::spot), next.edges().stream())
        .anyMatch(end -> exit.to(end.at()) > LONGEST_WITHOUT_HEAD_MARKER)) {
      return Optional.of(EtcsText.NEXT_STOP_MARKER_OVER.of());
    }
    return review
        .need(EtcsRule.HEAD_MARKER, station, Key.QUICK_START)
        .filter(wanted -> wanted)
        .map(wanted -> EtcsText.TRAINS_START_THEIR_MISSION.of(last));
  }
}
