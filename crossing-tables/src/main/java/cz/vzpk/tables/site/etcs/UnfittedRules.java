package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.Remark;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.Rule;
import cz.vzpk.tables.site.review.TrainRoutes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * ETCS chapter 7: trains without ETCS that enter a station under exclusive operation from a line
 * that has none.
 */
record UnfittedRules(Site site, TrainRoutes routes, Review review) {
  private static final int HIGHEST = 60;

  /**
   * Whether trains come to a spot from a line without ETCS, through no other station under
   * exclusive operation.
   */
  static boolean admitsUnfitted(Site site, Spot spot) {
    Operations operations = new Operations(site);
    Reach line =
        site.plan()
            .behind(
                spot,
                sign ->
                    sign.stops()
                        && !sign.is(Sign.Role.BLOCK)
                        && operations.isExclusiveBeyond(sign.spot().reversed()));
    return operations.occurs(Terms.Operation.NONE, line.spans());
  }

  void check() {
    for (Sign entry : site.plan().signs()) {
      if (entry.is(Sign.Role.ENTRY) && admitsUnfitted(site, entry.spot())) {
        Reach route = site.plan().ahead(entry.spot(), Sign::stops);
        if (entry.isMarker()) {
          underMarkers(entry);
        } else if (route.spans().stream()
            .anyMatch(
                span -> new Operations(site).occurs(Terms.Operation.EXCLUSIVE, List.of(span)))) {
          underSignals(entry, route);
        }
      }
    }
  }

  private void underMarkers(Sign entry) {
    SpeedBoardRules.boardAt(site, entry.spot())
        .filter(board -> board.get(Key.SPEED) <= SpeedBoardRules.IN_STATION)
        .ifPresentOrElse(
            board -> advance(EtcsRule.UNFITTED_UNDER_MARKERS, board),
            () ->
                review.error(
                    EtcsRule.UNFITTED_UNDER_MARKERS,
                    entry,
                    EtcsBorderText.ADMITS_TRAINS_WITHOUT_ETCS.of(entry)));
  }

  private void underSignals(Sign entry, Reach route) {
    Rule rule = EtcsRule.UNFITTED_TRAINS;
    int throat = route.nearestPoint().map(point -> route.distance(point.at())).orElse(0);
    Reach onward =
        site.plan()
            .ahead(
                entry.spot(),
                sign -> sign.stops() && (!sign.is(Sign.Role.ROUTE) || sign.is(Key.UNFITTED_END)));
    Spot outerPoint = entry.spot().plus(throat);
    if (isSlowFrom(outerPoint, onward) || isLimitedByBoard(outerPoint, onward)) {
      return;
    }
    List<Sign> passed = new ArrayList<>(site.plan().signs(onward, Sign.Kind.MAIN));
    passed.removeAll(onward.signs());
    List<Sign> fast =
        passed.stream()
            .filter(
                signal ->
                    signal.find(Key.ROUTE_SPEED).orElse(Integer.MAX_VALUE) > HIGHEST
                        && !routes.areLimitedTo(HIGHEST, signal))
            .toList();
    for (Sign signal : fast) {
      if (!signal.is(Key.FLANK_PROTECTION)) {
        review.error(rule, signal, EtcsBorderText.TRAINS_WITHOUT_ETCS_MAY.of(signal));
      }
    }
  }

  private boolean isSlowFrom(Spot outerPoint, Reach onward) {
    Direction going = outerPoint.direction();
    List<Span> beyond =
        onward.spans().stream()
            .filter(span -> outerPoint.to(span.end(going)) > 0)
            .map(
                span ->
                    outerPoint.to(span.start(going)) < 0
                        ? Span.between(span.track(), outerPoint.at(), span.end(going))
                        : span)
            .toList();
    return !beyond.isEmpty()
        && beyond.stream().allMatch(span -> site.speed(span, going) <= HIGHEST);
  }

  /**
   * 7.2: the last board up to the outer point counts, however early it stands, if no later one
   * lifts it.
   */
  private boolean isLimitedByBoard(Spot outerPoint, Reach onward) {
    List<Sign> boards =
        site.plan().signs(onward, Sign.Kind.SPEED).stream().filter(SpeedBoardRules::isN).toList();
    Optional<Sign> inHead =
        boards.stream()
            .filter(board -> outerPoint.to(board.at()) <= 0)
            .max(Comparator.comparingInt(board -> outerPoint.to(board.at())));
    Reach line =
        site.plan()
            .behind(onward.origin(), sign -> sign.is(Sign.Kind.SPEED) && SpeedBoardRules.isN(sign));
    List<Sign> last =
        inHead.map(List::of).orElse(line.edges().isEmpty() ? line.signs() : List.of());
    if (last.isEmpty() || last.stream().anyMatch(board -> board.get(Key.SPEED) > HIGHEST)) {
      return false;
    }
    last.forEach(board -> advance(EtcsRule.UNFITTED_TRAINS, board));
    return boards.stream()
        .noneMatch(
            board ->
                outerPoint.to(board.at()) > 0
                    && board.get(Key.SPEED) > HIGHEST
                    && onward.signs().stream().noneMatch(end -> end.spot().equals(board.spot())));
  }

  private void advance(Rule rule, Sign board) {
    for (Sign advance : SpeedBoardRules.advanceBoards(site, board)) {
      for (Sign change :
          site.plan()
              .ahead(advance.spot(), sign -> sign.is(Sign.Kind.LEVEL_CHANGE) || sign.equals(board))
              .signs()) {
        if (change.is(Sign.Kind.LEVEL_CHANGE)) {
          review.add(
              Remark.Level.WARNING,
              rule,
              advance,
              EtcsBorderText.STANDS_BEFORE.of(advance, change),
              EtcsBorderText.MOVE_BEYOND_BOARD.of());
        }
      }
    }
  }
}
