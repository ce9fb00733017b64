package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.Remark;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** ETCS 4.21 to 4.25: the boards that announce a stop marker. */
record WarningBoardRules(Site site, Review review) {
  /** The braking distance of emergency operation (3.2). */
  static final int EMERGENCY_BRAKING = 400;

  static final int LONGEST_BRAKING = 1000;

  private static final int FURTHEST = 800;
  private static final int COMBINED_UP_TO = 450;
  private static final int SHARED_POST = 500;

  /**
   * The document's "about 500 m": a shared post is accepted up to here, and demanded up to 500 m.
   */
  private static final int SHARED_POST_AT_MOST = 550;

  private static final int CROWDED = 225;

  void check() {
    for (Sign sign : site.plan().signs()) {
      if (sign.facesLine() && (sign.isMarker() || site.opensArea(sign))) {
        announced(sign);
      } else if (sign.is(Sign.Kind.COMBINED)) {
        combined(sign);
      } else if (leadsToEtcs(sign)) {
        switch (sign.kind()) {
          case WARNING -> warningBoard(sign);
          case SIGNAL_COUNTDOWN -> signalCountdown(sign);
          case DISTANT_COUNTDOWN -> distantCountdown(sign);
          default -> {}
        }
      }
    }
  }

  private boolean leadsToEtcs(Sign sign) {
    return Stream.concat(
            Stream.of(sign), site.plan().ahead(sign.spot(), Sign::stops).signs().stream())
        .anyMatch(each -> site.etcs(each.track(), each.at()) != Terms.Operation.NONE);
  }

  private void announced(Sign target) {
    Reach approach = site.plan().behind(target.spot(), Sign::stops);
    List<Sign> boards = site.plan().signs(approach, Sign.Kind.WARNING);
    if (!target.isMarker() && site.regime(Key.AUTOMATIC_BLOCK, target).orElse(false)) {
      boards.forEach(
          board ->
              review.add(
                  Remark.Level.ERROR,
                  EtcsRule.WARNING_BOARD,
                  board,
                  EtcsBorderText.STANDS_LINE_AUTOMATIC_BLOCK.of(board),
                  EtcsBorderText.REMOVE_IT.of()));
      return;
    }
    Reach unwarned =
        site.plan().behind(target.spot(), sign -> sign.stops() || sign.is(Sign.Kind.WARNING));
    for (Sign previous : approach.signs()) {
      if (previous.isMarker() && previous.distance(target) <= COMBINED_UP_TO) {
        if (site.plan().at(previous.spot(), Sign.Kind.COMBINED).isEmpty() || !boards.isEmpty()) {
          review.error(
              EtcsRule.COMBINED_BOARD,
              previous,
              EtcsBorderText.M_BEFORE_SO_TAKES.of(previous, previous.distance(target), target));
        }
      } else if (unwarned.signs().contains(previous)
          && !BorderRules.isLastBlockSignal(previous, target)) {
        review.error(EtcsRule.WARNING_BOARD, target, EtcsBorderText.NO_WARNING_BOARD.of(target));
      }
    }
    int furthest =
        target.isMarker() && site.opensArea(target)
            ? Math.max(FURTHEST, site.regime(Key.BRAKING_DISTANCE, target).orElse(LONGEST_BRAKING))
            : FURTHEST;
    for (Spot edge : unwarned.edges()) {
      if (unwarned.distance(edge.at()) < furthest) {
        review.beyondEdge(EtcsRule.WARNING_BOARD, target, EtcsBorderText.WARNING_BOARD.of(target));
      } else {
        review.error(EtcsRule.WARNING_BOARD, target, EtcsBorderText.NO_WARNING_BOARD.of(target));
      }
    }
    boards.forEach(board -> distance(board, target, approach));
  }

  private void distance(Sign board, Sign target, Reach approach) {
    int distance = board.distance(target);
    Text cause = EtcsBorderText.M_BEFORE.of(board, distance, target);
    boolean conventional = target.isMarker() && site.opensArea(target);
    int least =
        conventional
            ? review
                .need(
                    EtcsRule.WARNING_BOARD,
                    site,
                    Key.BRAKING_DISTANCE,
                    site.regime(Key.BRAKING_DISTANCE, board))
                .orElse(EMERGENCY_BRAKING)
            : EMERGENCY_BRAKING;
    if (distance < least) {
      review.error(
          EtcsRule.WARNING_BOARD, board, EtcsBorderText.UNDER_BRAKING_DISTANCE_M.of(cause, least));
      return;
    }
    if (conventional) {
      return;
    }
    List<Sign> posts =
        site.plan().signs(approach, Sign.Kind.LOCATION_MARKER).stream()
            .filter(
                marker ->
                    marker.distance(target) >= EMERGENCY_BRAKING
                        && marker.distance(target) <= SHARED_POST_AT_MOST
                        && site.isOutside(marker))
            .toList();
    if (posts.stream().anyMatch(marker -> marker.spot().equals(board.spot()))) {
      return;
    }
    Optional<Sign> post =
        posts.stream().filter(marker -> marker.distance(target) <= SHARED_POST).findFirst();
    if (post.isPresent()) {
      review.error(
          EtcsRule.WARNING_BOARD_PLACE,
          board,
          EtcsBorderText.DOES_NOT_SHARE_POST.of(board, post.get()));
    } else if (distance > FURTHEST) {
      review.error(EtcsRule.WARNING_BOARD_PLACE, board, EtcsBorderText.OVER_M.of(cause));
    } else if (distance > EMERGENCY_BRAKING && board.find(Key.JUSTIFICATION).isEmpty()) {
      review.warning(
          EtcsRule.WARNING_BOARD_PLACE,
          board,
          EtcsBorderText.RATHER_M_WITHOUT_JUSTIFICATION.of(cause));
    }
  }

  private void warningBoard(Sign board) {
    if (!site.isOutside(board)) {
      review.error(EtcsRule.WARNING_BOARD, board, EtcsBorderText.STANDS_STATION.of(board));
    }
  }

  private void combined(Sign board) {
    Optional<Sign> marker = site.plan().at(board.spot(), Sign.Kind.STOP_MARKER);
    Reach ahead = site.plan().ahead(board.spot(), Sign::stops);
    if (marker.isEmpty() && site.plan().at(board.spot(), Sign.Kind.MAIN).isEmpty()) {
      review.error(EtcsRule.COMBINED_BOARD, board, EtcsBorderText.STANDS_NO_STOP_MARKER.of(board));
    } else if (marker.isPresent()
        && ahead.edges().isEmpty()
        && ahead.signs().stream()
            .noneMatch(next -> next.facesLine() && next.distance(board) <= COMBINED_UP_TO)) {
      review.error(EtcsRule.COMBINED_BOARD, board, EtcsBorderText.NO_ENTRY_BLOCK_MARKER.of(board));
    }
  }

  /**
   * The braking distance that a countdown board is set out for, which is that of its target's
   * approach.
   */
  private Optional<Integer> braking(Rule rule, Sign board, Sign target) {
    boolean emergency =
        site.isUnderMarkers(board)
            ? !(target.isMarker() && site.opensArea(target))
            : !target.isMarker() && site.opensArea(target);
    return emergency
        ? Optional.of(EMERGENCY_BRAKING)
        : review.need(rule, site, Key.BRAKING_DISTANCE, site.regime(Key.BRAKING_DISTANCE, board));
  }

  private void signalCountdown(Sign board) {
    boolean underMarkers = site.isUnderMarkers(board);
    for (Sign target : targets(EtcsRule.SIGNAL_COUNTDOWN, board, Sign::stops)) {
      braking(EtcsRule.SIGNAL_COUNTDOWN, board, target)
          .ifPresent(
              braking ->
                  countdown(
                      EtcsRule.SIGNAL_COUNTDOWN,
                      board,
                      target,
                      braking == EMERGENCY_BRAKING ? 75 : 100,
                      3));
      if (underMarkers && !(site.isOutside(board) && target.facesLine())) {
        review.error(
            EtcsRule.COUNTDOWN_PLACE, board, EtcsBorderText.NOT_OPEN_LINE_BEFORE.of(board));
      }
    }
  }

  private void distantCountdown(Sign board) {
    int marks = board.get(Key.MARKS);
    boolean excused = false;
    for (Sign target : targets(EtcsRule.DISTANT_COUNTDOWN, board, Sign::announces)) {
      braking(EtcsRule.DISTANT_COUNTDOWN, board, target)
          .ifPresent(
              braking ->
                  countdown(
                      EtcsRule.DISTANT_COUNTDOWN,
                      board,
                      target,
                      braking == 1000 ? 100 : 75,
                      braking == EMERGENCY_BRAKING ? 3 : 4));
      for (Sign marker :
          site.plan()
              .signs(site.plan().ahead(board.spot(), Sign::announces), Sign.Kind.STOP_MARKER)) {
        if (marker.at() != board.at()
            && marker.distance(target) < CROWDED
            && (marker.is(Sign.Role.EXIT) || marker.is(Sign.Role.BLOCK))) {
          excused = true;
          if (marks > 1) {
            review.error(
                EtcsRule.COUNTDOWN_BEFORE_MARKER,
                board,
                EtcsBorderText.STRIPES_STANDS_BEFORE.of(board, marks, marker));
          }
        }
      }
    }
    if (!excused && !site.isOutside(board) && site.isUnderMarkers(board)) {
      review.error(EtcsRule.COUNTDOWN_PLACE, board, EtcsBorderText.STANDS_STATION.of(board));
    }
  }

  private List<Sign> targets(Rule rule, Sign board, Predicate<Sign> wanted) {
    List<Sign> targets = site.plan().onFrom(board.spot(), wanted).signs();
    if (targets.isEmpty()) {
      review.beyondEdge(rule, board, EtcsBorderText.WHAT_COUNTS_DOWN.of(board));
    }
    return targets;
  }

  private void countdown(Rule rule, Sign board, Sign target, int step, int mostMarks) {
    int marks = board.get(Key.MARKS);
    if (marks > mostMarks) {
      review.add(
          Remark.Level.ERROR,
          rule,
          board,
          EtcsBorderText.MARKS_WHERE_ROW_ONLY.of(board, marks, mostMarks),
          EtcsBorderText.REMOVE_IT.of());
    } else if (board.distance(target) < marks * step) {
      review.error(
          rule,
          board,
          EtcsBorderText.M_BEFORE_UNDER_M.of(board, board.distance(target), target, marks * step));
    }
  }
}
