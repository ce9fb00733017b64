package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.site.review.LsRule;
import cz.vzpk.tables.site.review.Remark;
import cz.vzpk.tables.site.review.Review;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * LS chapter 4, 2.1.2 and 2.2.3: works out the coded stretches, and holds the declared ones and
 * their boards to them.
 */
record CodingRules(Site site, Review review, Coding coding) {
  private static final int LONGEST_IF_REDUCED = 1400;

  CodingRules(Site site, Review review) {
    this(site, review, new Coding(site));
  }

  /** Checks the site, and gives the stretches that the rules call for. */
  List<Stretch> check() {
    List<Approach> approaches = Approach.all(site);
    List<Stretch> onLine =
        Stream.concat(
                approaches.stream().flatMap(approach -> approach.stretches(site).stream()),
                site.plan().signs(Sign.Kind.MAIN).stream().flatMap(this::toTheEdge))
            .toList();
    List<Stretch> stretches = new ArrayList<>(onLine);
    site.stations()
        .forEach(
            station -> stretches.addAll(new StationCoding(site, review, station).compute(onLine)));
    approaches.forEach(this::layout);
    if (coding.isDeclared()) {
      stretches.forEach(this::covered);
      Set<Spot> starts = new HashSet<>();
      approaches.forEach(approach -> declared(approach, starts));
      site.plan().signs(Sign.Kind.CODE_START).stream()
          .filter(board -> !starts.contains(board.spot()) && !beginsCode(board.spot()))
          .forEach(
              board ->
                  review.warning(LsRule.CODE_START_BOARD, board, "no code begins at the " + board));
      site.plan().signs(Sign.Kind.MAIN).forEach(this::endBoard);
      site.plan().signs(Sign.Kind.CODE_END).stream()
          .filter(board -> site.plan().at(board.spot(), Sign.Kind.MAIN).isEmpty())
          .forEach(
              board ->
                  review.warning(LsRule.CODE_END_BOARD, board, board + " is on no main signal"));
      site.plan().tracks().forEach(this::offLsLine);
    } else if (!stretches.isEmpty()) {
      review.undecided(
          stretches.get(0).rule(),
          site,
          "'coding' is not given, so the stretches are computed, but neither they, their boards nor"
              + " their equipment are checked",
          "Add it");
    }
    stretches.sort(
        Comparator.comparingInt((Stretch stretch) -> stretch.span().track().index())
            .thenComparing(Stretch::direction)
            .thenComparingInt(
                stretch ->
                    stretch.direction() == Direction.ODD
                        ? stretch.span().low()
                        : -stretch.span().high()));
    return stretches;
  }

  /**
   * Over 120 km/h the code has no gap, so it is due beyond the site's last signal, whatever comes
   * next.
   */
  private Stream<Stretch> toTheEdge(Sign signal) {
    Reach onward = site.plan().ahead(signal.spot(), sign -> sign.stops() || sign.announces());
    Span way = onward.spans().get(0);
    Spot edge = signal.spot().moved(way.end(signal.direction()));
    return onward.edges().contains(edge)
            && way.length() > 0
            && site.hasLs(edge)
            && site.speed(way, signal.direction()) > Approach.FAST
        ? Stream.of(
            new Stretch(
                way,
                signal.direction(),
                Stretch.Code.ANY,
                Stretch.Need.MANDATORY,
                LsRule.FAST_LINE_CODING,
                signal))
        : Stream.empty();
  }

  /** What the signals' places decide, whatever code is declared. */
  private void layout(Approach approach) {
    Sign target = approach.target();
    if (!target.announces() && approach.distance() > Approach.LONGEST) {
      review.add(
          Remark.Level.ERROR,
          approach.rule(),
          target,
          "nothing announces " + target + " within 2000 m",
          "Give it a distant signal");
    } else if (approach.previous().isEmpty() && approach.distance() < Approach.CODED) {
      review.beyondEdge(approach.rule(), target, "the 1000 m before " + target);
    } else if (approach.previous().isEmpty() && !target.announces()) {
      review.beyondEdge(approach.rule(), target, "the signal that announces " + target);
    }
    for (Sign previous : approach.before().signs()) {
      if (target.announces()
          && previous.is(Sign.Kind.MAIN)
          && previous.distance(target) < Approach.CODED) {
        review.insist(
            LsRule.NEAR_DISTANT,
            previous,
            Key.NEAR_DISTANT,
            previous
                + " is only "
                + previous.distance(target)
                + " m before "
                + target
                + ", and its code takes no account of that");
      }
    }
    int speed = site.speed(target.spot().last(approach.least()), target.direction());
    int due = Stretch.metresRun(speed, Stretch.LEAST_SECONDS);
    if (approach.previous().isPresent() && approach.room() < due) {
      review.add(
          Remark.Level.WARNING,
          LsRule.MINIMUM_TIME,
          target,
          "only "
              + approach.room()
              + " m before "
              + target
              + " can be coded, and 12 s at "
              + speed
              + " km/h take "
              + due
              + " m",
          "Move the signals apart");
    }
  }

  private void covered(Stretch stretch) {
    if (stretch.need() == Stretch.Need.OPTIONAL) {
      return;
    }
    boolean greenWillDo =
        stretch.code() == Stretch.Code.GREEN || stretch.code() == Stretch.Code.ANY;
    for (Span gap :
        stretch
            .span()
            .without(coding.spans(stretch.span().track(), stretch.direction(), greenWillDo))) {
      review.add(
          stretch.need() == Stretch.Need.MANDATORY ? Remark.Level.ERROR : Remark.Level.WARNING,
          stretch.rule(),
          stretch.target(),
          gap.track()
              + " lacks code ("
              + stretch.source()
              + ") from "
              + gap.text(stretch.direction()),
          stretch.rule().remedy());
    }
  }

  private void declared(Approach approach, Set<Spot> starts) {
    Sign target = approach.target();
    Spot end = target.spot();
    int run = coding.run(end, approach.distance(), false);
    int most =
        target.announces() && !approach.fast() && isReduced(target)
            ? LONGEST_IF_REDUCED
            : Approach.LONGEST;
    if (run > most && target.announces()) {
      review.add(
          Remark.Level.ERROR,
          approach.rule(),
          target,
          "the code follows " + target + " for " + run + " m, over " + most + " m",
          "Begin it later, with green code before it if need be");
    }
    int due =
        Stretch.metresRun(
            site.speed(end.last(approach.least()), target.direction()), Stretch.LEAST_SECONDS);
    if (run < Math.min(due, approach.room())) {
      review.error(
          LsRule.MINIMUM_TIME,
          target,
          "the code follows " + target + " for only " + run + " m, and 12 s take " + due + " m");
    }
    if (run > 0) {
      startBoard(approach, end.plus(-run), starts);
    }
    List<Span> signalled = coding.spans(end.track(), end.direction(), false);
    Span earlier = end.plus(-run).last(approach.distance() - run);
    for (Entry entry : coding.entries(end.track(), end.direction())) {
      Span span = new Span(end.track(), entry.low(), entry.high());
      if (span.overlaps(earlier)
          && entry.is(Key.GREEN) != target.announces()
          && (approach.previous().isPresent() || !entry.is(Key.GREEN))) {
        review.error(
            approach.rule(),
            entry,
            entry
                + (signalled.contains(span)
                    ? " is cut off from the code of " + target + ", so it can only be green"
                    : " is green, although no distant signal follows"));
      }
    }
    for (Span gap : earlier.without(coding.spans(end.track(), end.direction(), true))) {
      Spot start = end.moved(gap.end(end.direction()));
      if (site.station(start.track(), start.at()).isPresent() && end.to(start.at()) < -run) {
        startBoard(approach, start, starts);
      }
    }
  }

  /** Whether the distant signal stands under 1000 m before its main signal (2.2.1). */
  private boolean isReduced(Sign distant) {
    return site.plan().ahead(distant.spot(), Sign::stops).signs().stream()
        .anyMatch(main -> main.distance(distant) < Approach.CODED);
  }

  /**
   * No board is due at the previous main signal, nor just beyond the points of an exit at reduced
   * speed.
   */
  private void startBoard(Approach approach, Spot start, Set<Spot> starts) {
    starts.add(start);
    int run = start.to(approach.target().at());
    if (run < (approach.isStraight() ? approach.distance() : approach.room())
        && site.plan().at(start, Sign.Kind.CODE_START).isEmpty()) {
      review.error(
          LsRule.CODE_START_BOARD,
          approach.target(),
          "the code before "
              + approach.target()
              + " begins at km "
              + start.km()
              + " with no board");
    }
  }

  private boolean beginsCode(Spot spot) {
    return coding.run(spot, 1, true) == 0 && coding.touches(spot.plus(1).last(1), spot.direction());
  }

  private void endBoard(Sign signal) {
    Spot spot = signal.spot();
    Span onward = spot.plus(1).last(1);
    if (!spot.track().holds(spot.plus(1).at()) || site.lineSpeed(spot) > Approach.FAST) {
      return;
    }
    Optional<Sign> board = site.plan().at(spot, Sign.Kind.CODE_END);
    Reach ahead = site.plan().ahead(spot, Sign::facesLine);
    boolean atLineSpeed =
        spot.track().kind() == Track.Kind.MAIN
            && site.speed(onward, spot.direction()) == site.lineSpeed(onward, spot.direction())
            && site.bufferBeyond(signal).isEmpty();
    boolean breaksOff =
        atLineSpeed && coding.run(spot, 1, true) > 0 && !coding.touches(onward, spot.direction());
    boolean leavesLs =
        (signal.is(Sign.Role.EXIT) || signal.is(Sign.Role.BLOCK))
            && Stream.concat(ahead.signs().stream().map(Sign::spot), ahead.edges().stream())
                .noneMatch(
                    end -> site.regime(Key.LS, end.track(), end.plus(-1).at()).orElseThrow());
    if (breaksOff && !leavesLs && board.isEmpty() && site.hasLs(spot.plus(1))) {
      review.error(
          LsRule.CODE_END_BOARD, signal, "the code breaks off at " + signal + " with no board");
    } else if (board.isPresent() && leavesLs) {
      review.error(
          LsRule.CODE_END_BOARD,
          board.get(),
          board.get() + " stands where only uncoded lines follow");
    } else if (board.isPresent() && !breaksOff) {
      review.warning(
          LsRule.CODE_END_BOARD,
          board.get(),
          "no code breaks off at line speed at the " + board.get());
    }
  }

  private void offLsLine(Track track) {
    for (Direction going : Direction.values()) {
      for (Entry entry : coding.entries(track, going)) {
        Span span = new Span(track, entry.low(), entry.high());
        if (!site.hasLs(new Spot(track, span.end(going), going))
            && site.openLine(track).stream().anyMatch(span::overlaps)) {
          review.warning(
              LsRule.CODE_OFF_LS_LINE,
              entry,
              entry + " lies on a line that the document does not govern, and is not checked");
        }
      }
    }
  }
}
