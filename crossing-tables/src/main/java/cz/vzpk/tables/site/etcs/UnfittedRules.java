package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.table.Direction;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * ETCS chapter 7: trains without ETCS that enter a station under exclusive operation from a branch
 * line.
 */
record UnfittedRules(Site site, Review review) {
  private static final int HIGHEST = 60;

  /** Whether a spot faces away from the far end of a branch line that has no ETCS. */
  static boolean admitsUnfitted(Site site, Spot spot) {
    Direction outwards = spot.direction().opposite();
    return !spot.track().line().isEmpty()
        && site.plan().isOpen(spot.track(), outwards)
        && site.etcs(spot.track(), spot.track().end(outwards)) == Terms.Operation.NONE;
  }

  void check() {
    for (Sign entry : site.plan().signs()) {
      if (entry.is(Sign.Role.ENTRY) && admitsUnfitted(site, entry.spot())) {
        Reach route = site.plan().ahead(entry.spot(), Sign::stops);
        if (entry.isMarker()) {
          underMarkers(entry);
        } else if (route.spans().stream()
            .anyMatch(span -> site.isExclusive(span.track(), span.end(entry.direction())))) {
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
                    entry
                        + " admits trains without ETCS, and no speed board limits them to 40"
                        + " km/h"));
  }

  private void underSignals(Sign entry, Reach route) {
    Rule rule = EtcsRule.UNFITTED_TRAINS;
    int throat = route.nearestPoint().map(point -> route.distance(point.at())).orElse(0);
    Reach onward =
        site.plan()
            .ahead(
                entry.spot(),
                sign -> sign.stops() && (!sign.is(Sign.Role.ROUTE) || sign.is(Key.UNFITTED_END)));
    List<Sign> boards =
        site.plan().signs(onward, Sign.Kind.SPEED).stream().filter(SpeedBoardRules::isN).toList();
    Optional<Sign> limit =
        boards.stream()
            .filter(board -> board.distance(entry) <= throat && board.get(Key.SPEED) <= HIGHEST)
            .findFirst();
    limit.ifPresent(board -> advance(rule, board));
    boolean slowTrack =
        onward.spans().stream().allMatch(span -> site.speed(span, entry.direction()) <= HIGHEST);
    if (slowTrack
        || (limit.isPresent()
            && boards.stream()
                .noneMatch(
                    board ->
                        board.distance(entry) > limit.get().distance(entry)
                            && board.get(Key.SPEED) > HIGHEST
                            && onward.signs().stream()
                                .noneMatch(end -> end.spot().equals(board.spot()))))) {
      return;
    }
    List<Sign> passed = new ArrayList<>(site.plan().signs(onward, Sign.Kind.MAIN));
    passed.removeAll(onward.signs());
    List<Sign> fast =
        passed.stream()
            .filter(signal -> signal.find(Key.ROUTE_SPEED).orElse(Integer.MAX_VALUE) > HIGHEST)
            .toList();
    for (Sign signal : fast) {
      if (!signal.is(Key.FLANK_PROTECTION)) {
        review.error(
            rule,
            signal,
            "trains without ETCS may pass "
                + signal
                + " at over 60 km/h: it has no lower 'routeSpeed', no speed board and no"
                + " 'flankProtection'");
      }
    }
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
              advance + " stands before the " + change,
              "Move it beyond that board");
        }
      }
    }
  }
}
