package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.review.LsRule;
import cz.vzpk.tables.site.review.Review;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** LS 2.2.3: the board on a main signal beyond which the code breaks off at line speed. */
record EndBoardRules(
    Site site, Review review, Coding coding, LineSpeedWays ways, List<Stretch> stretches) {
  private static final LsRule RULE = LsRule.CODE_END_BOARD;

  void check() {
    site.plan().signs(Sign.Kind.MAIN).stream()
        .filter(signal -> site.lineSpeed(signal.spot()) <= Approach.FAST)
        .forEach(this::signal);
    site.plan().signs(Sign.Kind.CODE_END).stream()
        .filter(board -> site.plan().at(board.spot(), Sign.Kind.MAIN).isEmpty())
        .forEach(board -> review.warning(RULE, board, LsText.NO_MAIN_SIGNAL.of(board)));
  }

  private void signal(Sign signal) {
    Spot spot = signal.spot();
    Optional<Sign> board = site.plan().at(spot, Sign.Kind.CODE_END);
    boolean coded = coding.run(spot, 1, true) > 0;
    if (Joints.isLevel(spot, spot.track().end(spot.direction()))
        && site.plan().isOpen(spot.track(), spot.direction())) {
      if (coded && board.isEmpty() && site.hasLs(spot)) {
        review.beyondEdge(RULE, signal, LsText.TRACK_BEYOND_WHERE_CODE.of(signal));
      }
      return;
    }
    if (leavesLs(signal)) {
      board.ifPresent(
          stray -> review.error(RULE, stray, LsText.STANDS_WHERE_ONLY_UNCODED.of(stray)));
      return;
    }
    boolean breaksOff = false;
    for (LineSpeedWays.Way way :
        coded && site.bufferBeyond(signal).isEmpty()
            ? ways.from(signal)
            : List.<LineSpeedWays.Way>of()) {
      Span gap = firstGap(signal, way).orElse(null);
      breaksOff |= gap != null;
      if (gap != null && board.isEmpty() && site.hasLs(spot.plus(1))) {
        if (way.certain()) {
          review.error(
              RULE,
              signal,
              LsText.CODE_BREAKS_OFF_NO.of(
                  gap.holds(spot.at())
                      ? LsText.AT.of()
                      : LsText.KM_BEYOND.of(gap.track().km(gap.start(spot.direction()))),
                  signal));
        } else {
          review.need(RULE, signal, Key.SHOWN_SPEEDS);
        }
      }
    }
    if (board.isPresent() && !breaksOff) {
      review.warning(RULE, board.get(), LsText.NO_CODE_BREAKS_OFF.of(board.get()));
    }
  }

  /**
   * By footnote 2 the gap may be as little as the points. One further on where code is mandatory is
   * a fault of its own, which no board would mend.
   */
  private Optional<Span> firstGap(Sign signal, LineSpeedWays.Way way) {
    Direction going = signal.direction();
    List<Span> due =
        stretches.stream()
            .filter(
                stretch ->
                    stretch.direction() == going && stretch.binding() == Stretch.Need.MANDATORY)
            .map(Stretch::span)
            .toList();
    return way.spans().stream()
        .flatMap(span -> span.without(coding.spans(span.track(), going, true)).stream())
        .filter(gap -> !Joints.isAtSignal(site, gap, sign -> true))
        .filter(gap -> gap.start(going) == signal.at() || !gap.without(due).isEmpty())
        .min(Comparator.comparingInt(gap -> signal.spot().to(gap.start(going))));
  }

  private boolean leavesLs(Sign signal) {
    Reach ahead = site.plan().ahead(signal.spot(), Sign::facesLine);
    return (signal.is(Sign.Role.EXIT) || signal.is(Sign.Role.BLOCK))
        && Stream.concat(ahead.signs().stream().map(Sign::spot), ahead.edges().stream())
            .noneMatch(end -> site.regime(Key.LS, end.track(), end.plus(-1).at()).orElseThrow());
  }
}
