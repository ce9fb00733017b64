package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** ETCS chapter 6: speed boards under exclusive operation. */
record SpeedBoardRules(Site site, Review review) {
  /** The speeds of emergency operation (6.2.3). */
  static final int IN_STATION = 40;

  static final int ON_LINE = 60;
  private static final int HIGHEST_SIGNED = 100;

  /** A board of type N, which speaks to every train. */
  static Optional<Sign> boardAt(Site site, Spot spot) {
    return site.plan().signs(spot.track()).stream()
        .filter(sign -> sign.is(Sign.Kind.SPEED) && sign.spot().equals(spot) && isN(sign))
        .findFirst();
  }

  static boolean isN(Sign board) {
    return board.get(Key.TYPE) == Terms.SpeedType.N;
  }

  /** The advance boards that announce a speed board. */
  static List<Sign> advanceBoards(Site site, Sign board) {
    return site
        .plan()
        .behind(
            board.spot(),
            sign ->
                sign.is(Sign.Kind.SPEED_ADVANCE)
                    && isN(sign)
                    && sign.get(Key.SPEED).equals(board.get(Key.SPEED)))
        .signs()
        .stream()
        .filter(
            advance ->
                site.plan()
                    .ahead(
                        advance.spot(),
                        sign ->
                            sign.is(Sign.Kind.SPEED)
                                && sign.get(Key.SPEED).equals(board.get(Key.SPEED)))
                    .signs()
                    .contains(board))
        .toList();
  }

  void check() {
    for (Sign sign : site.plan().signs()) {
      if (sign.is(Sign.Kind.SPEED) || sign.is(Sign.Kind.SPEED_ADVANCE)) {
        board(sign);
      } else if (site.opensArea(sign)) {
        first(sign);
      }
    }
    for (Track track : site.plan().tracks()) {
      if (track.kind() == Track.Kind.MAIN) {
        site.speedChanges()
            .filter(at -> track.low() < at && at < track.high())
            .forEach(
                at ->
                    Stream.of(Direction.values())
                        .forEach(going -> rise(new Spot(track, at, going))));
      }
    }
    site.stations().forEach(this::junction);
  }

  /**
   * Speeds follow the last main signal or stop marker passed, since 6.1.5 and 6.2.5 sign the change
   * there.
   */
  private boolean isUnderMarkers(Spot spot) {
    List<Sign> before = site.plan().backFrom(spot, Sign::stops).signs();
    return before.isEmpty()
        ? site.plan().ahead(spot, Sign::stops).signs().stream()
            .anyMatch(next -> next.isMarker() != site.opensArea(next))
        : before.stream().anyMatch(Sign::isMarker);
  }

  private void board(Sign board) {
    int speed = board.get(Key.SPEED);
    Terms.SpeedType type = board.get(Key.TYPE);
    if (isUnderMarkers(board.spot())) {
      if (!isN(board)) {
        review.error(
            EtcsRule.EMERGENCY_SPEED_TYPE,
            board,
            EtcsBorderText.TYPE_AREA_WITHOUT_CONVENTIONAL.of(board, type.toString()));
      }
      emergencySpeed(board, speed);
    } else if (new Operations(site).isExclusiveBeyond(board.spot())) {
      if (speed > HIGHEST_SIGNED) {
        review.error(
            EtcsRule.SIGNALLED_SPEED, board, EtcsBorderText.SHOWS_KM_H_UNDER.of(board, speed));
      }
      if (!isN(board) && type != Terms.SpeedType.R) {
        review.error(
            EtcsRule.SIGNALLED_SPEED_TYPE,
            board,
            EtcsBorderText.TYPE_UNDER_EXCLUSIVE_ETCS.of(board, type.toString()));
      }
    }
  }

  private void emergencySpeed(Sign board, int speed) {
    boolean inStation =
        board.is(Sign.Kind.SPEED)
            && site.station(board.track(), board.spot().plus(1).at()).isPresent();
    Optional<Sign> marker = site.plan().at(board.spot(), Sign.Kind.STOP_MARKER);
    boolean atFirst = marker.filter(site::opensArea).isPresent();
    int limit = inStation ? IN_STATION : ON_LINE;
    Text cause = EtcsBorderText.SHOWS_KM_H_OVER.of(board, speed, limit);
    if (speed > limit && speed <= ON_LINE && atFirst && marker.filter(site::isInHead).isPresent()) {
      review.warning(
          EtcsRule.EMERGENCY_SPEED, board, EtcsBorderText.HOLD_UP_STATION_BORDER.of(cause));
    } else if (speed > limit) {
      review.error(EtcsRule.EMERGENCY_SPEED, board, cause);
    }
    boolean onBorder =
        inStation != site.station(board.track(), board.spot().plus(-1).at()).isPresent();
    if (board.is(Sign.Kind.SPEED)
        && onBorder
        && speed == limit
        && !atFirst
        && !UnfittedRules.admitsUnfitted(site, board.spot())
        && site.plan().behind(board.spot(), sign -> sign.is(Sign.Kind.SPEED)).signs().stream()
            .allMatch(last -> last.get(Key.SPEED) >= IN_STATION)) {
      review.error(EtcsRule.BORDER_SPEED, board, EtcsBorderText.SIGNS_CHANGE_BETWEEN_KM.of(board));
    }
  }

  private void first(Sign first) {
    if (!first.isMarker()) {
      if (site.plan().at(first.spot(), Sign.Kind.SPEED).isEmpty()) {
        review.error(
            EtcsRule.FIRST_SIGNAL_SPEED, first, EtcsBorderText.FIRST_AREA_NO_SPEED.of(first));
      }
      return;
    }
    Rule rule = EtcsRule.FIRST_MARKER_SPEED;
    Sign board = boardAt(site, first.spot()).orElse(null);
    if (board == null) {
      review.error(rule, first, EtcsBorderText.FIRST_AREA_NO_SPEED_BOARD.of(first));
    } else if (first.is(Sign.Role.ENTRY)) {
      List<Sign> advance = advanceBoards(site, board);
      if (advance.isEmpty()) {
        unannounced(board);
      }
      for (Sign each : advance) {
        review
            .need(rule, site, Key.BRAKING_DISTANCE, site.regime(Key.BRAKING_DISTANCE, each))
            .filter(braking -> each.distance(board) < braking)
            .ifPresent(
                braking ->
                    review.undecided(
                        rule,
                        each,
                        EtcsBorderText.M_BEFORE_BOARD_UNDER.of(each, each.distance(board), braking),
                        EtcsBorderText.CHECK_SHORTER_DISTANCE_AGAINST.of()));
      }
    }
  }

  /** The advance board is missing only if the site reaches back to where it is due. */
  private void unannounced(Sign board) {
    Rule rule = EtcsRule.FIRST_MARKER_SPEED;
    int braking =
        site.regime(Key.BRAKING_DISTANCE, board).orElse(WarningBoardRules.LONGEST_BRAKING);
    Reach before = site.plan().behind(board.spot(), sign -> false);
    if (!before.edges().isEmpty()
        && before.edges().stream().allMatch(edge -> before.distance(edge.at()) < braking)) {
      review.beyondEdge(rule, board, EtcsBorderText.ADVANCE_BOARD.of(board));
    } else {
      review.error(rule, board, EtcsBorderText.NO_ADVANCE_BOARD_N.of(board));
    }
  }

  private boolean rises(Spot spot) {
    return site.lineSpeed(spot) < HIGHEST_SIGNED
        && site.speed(spot.plus(1).last(1), spot.direction()) >= HIGHEST_SIGNED;
  }

  private void rise(Spot spot) {
    if (rises(spot)
        && new Operations(site).isExclusiveBeyond(spot)
        && !isUnderMarkers(spot)
        && boardAt(site, spot).filter(board -> board.get(Key.SPEED) == HIGHEST_SIGNED).isEmpty()) {
      review.error(
          EtcsRule.SPEED_RISE,
          spot.track(),
          EtcsBorderText.RUNNING_SPEED_RISES_KM.of(spot.direction(), spot.track(), spot.km()));
    }
  }

  /** 6.1.4: the heads of a station that a line without exclusive operation runs into. */
  private void junction(Station station) {
    Predicate<Spot> exclusive =
        exit ->
            !UnfittedRules.admitsUnfitted(site, exit.reversed())
                && new Operations(site)
                    .isExclusiveBeyond(
                        exit.track().line().isEmpty()
                            ? exit
                            : exit.moved(exit.track().end(exit.direction())));
    if (station.exits().stream().allMatch(exit -> exit.track().line().isEmpty())
        || station.exits().stream().allMatch(exclusive)) {
      return;
    }
    for (Spot exit :
        station.exits().stream().filter(exclusive).filter(exit -> !isUnderMarkers(exit)).toList()) {
      Reach inside = site.plan().backFrom(exit, sign -> false);
      int head = inside.nearestPoint().map(point -> inside.distance(point.at())).orElse(0);
      List<Sign> boards =
          site.plan().signs(inside, Sign.Kind.SPEED).stream()
              .filter(board -> inside.distance(board.at()) <= head)
              .toList();
      int speed = site.lineSpeed(exit);
      if (speed < HIGHEST_SIGNED && boards.isEmpty()) {
        review.error(
            EtcsRule.JUNCTION_SPEED,
            station,
            EtcsBorderText.HEAD_KM_ALLOWS_KM.of(station, exit.km(), speed));
      }
      boards.stream()
          .filter(
              board ->
                  board.get(Key.SPEED) == HIGHEST_SIGNED
                      && !rises(board.spot())
                      && site.plan()
                          .at(board.spot(), Sign.Kind.MAIN)
                          .filter(site::opensArea)
                          .isEmpty())
          .forEach(
              board ->
                  review.error(
                      EtcsRule.JUNCTION_SPEED,
                      board,
                      EtcsBorderText.ONLY_REPEATS_KM_H.of(board, station)));
    }
  }
}
