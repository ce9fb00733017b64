package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Point;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Station;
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

/**
 * LS chapter 4 and 2.1.2: works out the coded stretches, and holds the declared ones and their
 * boards to them.
 */
record CodingRules(Site site, Review review, Coding coding, LineSpeedWays ways) {
  private static final int LONGEST_IF_REDUCED = 1400;

  /** Checks the site, and gives the stretches that the rules call for. */
  List<Stretch> check(List<Approach> approaches) {
    List<Stretch> stretches = new ArrayList<>();
    approaches.forEach(approach -> stretches.addAll(approach.stretches(site)));
    for (Track track : site.plan().tracks()) {
      for (Direction going : Direction.values()) {
        toTheEdge(new Spot(track, track.end(going), going)).ifPresent(stretches::add);
      }
    }
    for (Station station : site.stations()) {
      stretches.addAll(new StationCoding(site, review, coding, station).compute());
      new FastRouteCoding(site, review, coding, ways, station).addTo(stretches);
    }
    approaches.forEach(this::layout);
    if (coding.isDeclared()) {
      stretches.forEach(this::covered);
      Set<Sign> used = new HashSet<>();
      approaches.forEach(approach -> declared(approach, used));
      site.plan().signs(Sign.Kind.CODE_START).stream()
          .filter(board -> !used.contains(board) && !beginsCode(board.spot()))
          .forEach(
              board ->
                  review.warning(LsRule.CODE_START_BOARD, board, LsText.NO_CODE_BEGINS.of(board)));
      new EndBoardRules(site, review, coding, ways, stretches).check();
      site.plan().tracks().forEach(this::offLsLine);
    } else if (!stretches.isEmpty()) {
      review.undecided(
          stretches.get(0).rule(), site, LsText.CODING_NOT_GIVEN_SO.of(), LsText.ADD_IT.of());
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
  private Optional<Stretch> toTheEdge(Spot edge) {
    if (!site.plan().isOpen(edge.track(), edge.direction())
        || edge.track().kind() == Track.Kind.SIDING
        || !site.hasLs(edge)) {
      return Optional.empty();
    }
    Reach before = site.plan().backFrom(edge, sign -> sign.stops() || sign.announces());
    return before
        .straight()
        .filter(last -> last.is(Sign.Kind.MAIN))
        .map(
            signal -> {
              int metres = before.distance(signal.at());
              boolean straight =
                  signal.track().equals(edge.track()) && !ways.isLimitedStraightOn(signal);
              Span way =
                  edge.last(straight ? metres : LineSpeedWays.beyondPoints(before).orElse(metres));
              return new Stretch(
                  way,
                  edge.direction(),
                  Stretch.Code.ANY,
                  Stretch.Need.MANDATORY,
                  LsRule.FAST_LINE_CODING,
                  signal);
            })
        .filter(
            stretch ->
                stretch.span().length() > 0
                    && site.speed(stretch.span(), edge.direction()) > Approach.FAST);
  }

  /** What the signals' places decide, whatever code is declared. */
  private void layout(Approach approach) {
    Sign target = approach.target();
    if (!target.announces() && approach.distance() > Approach.LONGEST) {
      review.add(
          Remark.Level.ERROR,
          approach.rule(),
          target,
          LsText.NOTHING_ANNOUNCES_WITHIN_M.of(target),
          LsText.GIVE_DISTANT_SIGNAL.of());
    } else if (approach.previous().isEmpty() && approach.distance() < Approach.CODED) {
      review.beyondEdge(approach.rule(), target, LsText.M_BEFORE.of(target));
    } else if (approach.previous().isEmpty() && !target.announces()) {
      review.beyondEdge(approach.rule(), target, LsText.SIGNAL_ANNOUNCES.of(target));
    }
    for (Sign previous : approach.before().signs()) {
      if (target.announces()
          && previous.is(Sign.Kind.MAIN)
          && previous.distance(target) < Approach.CODED) {
        review.insist(
            LsRule.NEAR_DISTANT,
            previous,
            Key.NEAR_DISTANT,
            LsText.ONLY_M_BEFORE_CODE.of(previous, previous.distance(target), target));
      }
    }
    int speed = site.speed(target.spot().last(approach.least()), target.direction());
    int due = Stretch.metresRun(speed, Stretch.LEAST_SECONDS);
    if (approach.previous().isPresent() && approach.room() < due) {
      review.add(
          Remark.Level.WARNING,
          LsRule.MINIMUM_TIME,
          target,
          LsText.ONLY_M_BEFORE_CAN.of(approach.room(), target, speed, due),
          LsText.MOVE_SIGNALS_APART.of());
    }
  }

  private void covered(Stretch stretch) {
    if (stretch.binding() == Stretch.Need.OPTIONAL) {
      return;
    }
    for (Span gap : coding.gaps(stretch)) {
      Optional<Point> unmeasured = unmeasuredPoint(stretch, gap);
      if (unmeasured.isPresent()) {
        review.need(stretch.rule(), unmeasured.get(), Key.CLEARANCE);
        continue;
      }
      lacksCode(stretch, gap, stretch.rule());
      if (stretch.rule() == LsRule.FAST_LINE_CODING) {
        FastRouteCoding.inside(site, gap)
            .forEach(head -> lacksCode(stretch, head, LsRule.FAST_STATION_CODING));
      }
    }
  }

  private void lacksCode(Stretch stretch, Span gap, LsRule rule) {
    Remark.Level level =
        stretch.binding() == Stretch.Need.MANDATORY ? Remark.Level.ERROR : Remark.Level.WARNING;
    review.gap(
        new Review.Gap(gap, stretch.direction(), level),
        rule,
        stretch.target(),
        LsText.LACKS_CODE.of(gap.track(), stretch.source(), gap.text(stretch.direction())));
  }

  /**
   * The point whose diverging leg may be all that a gap is, for its clearance mark is not given.
   */
  private Optional<Point> unmeasuredPoint(Stretch stretch, Span gap) {
    Direction going = stretch.direction();
    return site.plan()
        .join(gap.track(), going.opposite())
        .filter(
            point ->
                point.find(Key.CLEARANCE).isEmpty()
                    && Math.abs(gap.start(going) - point.at()) == LineSpeedWays.BEYOND_POINT
                    && gap.length() <= Point.LONGEST);
  }

  private void declared(Approach approach, Set<Sign> used) {
    Sign target = approach.target();
    Spot end = target.spot();
    int run = coding.run(end, approach.distance(), false);
    int written = Math.min(run, -end.to(coding.writtenStart(end.plus(-run))));
    int most =
        target.announces() && !approach.fast() && isReduced(target)
            ? LONGEST_IF_REDUCED
            : Approach.LONGEST;
    if (written > most && target.announces()) {
      review.add(
          Remark.Level.ERROR,
          approach.rule(),
          target,
          LsText.CODE_FOLLOWS_M_OVER.of(target, written, most),
          LsText.BEGIN_LATER_GREEN_CODE.of());
    }
    int due =
        Stretch.metresRun(
            site.speed(end.last(approach.least()), target.direction()), Stretch.LEAST_SECONDS);
    if (run < Math.min(due, approach.room())) {
      review.error(LsRule.MINIMUM_TIME, target, LsText.CODE_FOLLOWS_ONLY_M.of(target, run, due));
    }
    if (run > 0) {
      startBoard(approach, end.plus(-run), used);
    }

    Span earlier = end.plus(-run).last(approach.distance() - run);
    for (Coding.Declared each : coding.on(end.track(), end.direction())) {
      Entry entry = each.entry();
      if (each.span().overlaps(earlier)
          && entry.is(Key.GREEN) != target.announces()
          && (approach.previous().isPresent() || !entry.is(Key.GREEN))) {
        review.error(
            approach.rule(),
            entry,
            Text.all(
                entry,
                !each.isGreen()
                    ? LsText.CUT_OFF_CODE_SO.of(target)
                    : LsText.GREEN_ALTHOUGH_NO_DISTANT.of()));
      }
    }
    for (Span gap : earlier.without(coding.spans(end.track(), end.direction(), true))) {
      Spot start = end.moved(gap.end(end.direction()));
      if (site.station(start.track(), start.at()).isPresent() && end.to(start.at()) < -run) {
        startBoard(approach, start, used);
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
  private void startBoard(Approach approach, Spot start, Set<Sign> used) {
    int written = coding.writtenStart(start);
    List<Sign> boards =
        site.plan().signs(start.track()).stream()
            .filter(
                sign ->
                    sign.is(Sign.Kind.CODE_START)
                        && sign.direction() == start.direction()
                        && (sign.at() == start.at()
                            || Math.abs(sign.at() - written) <= Joints.BEYOND))
            .toList();
    used.addAll(boards);
    int run = start.to(approach.target().at());
    if (run >= (approach.straight() ? approach.distance() : approach.room()) || !boards.isEmpty()) {
      return;
    }
    Optional<Point> unmeasured =
        approach
            .before()
            .nearestPoint()
            .filter(
                point ->
                    !approach.straight()
                        && approach.previous().isPresent()
                        && point.facing() == start.direction()
                        && point.find(Key.CLEARANCE).isEmpty()
                        && approach.room() - run <= Point.LONGEST);
    if (unmeasured.isPresent()) {
      review.need(LsRule.CODE_START_BOARD, unmeasured.get(), Key.CLEARANCE);
    } else {
      review.error(
          LsRule.CODE_START_BOARD,
          approach.target(),
          LsText.CODE_BEFORE_BEGINS_KM.of(approach.target(), start.km()));
    }
  }

  private boolean beginsCode(Spot board) {
    Direction going = board.direction();
    return coding.on(board.track(), going).stream()
        .anyMatch(
            each ->
                Math.abs(each.written().start(going) - board.at()) <= Joints.BEYOND
                    && coding.run(board.moved(each.span().start(going)), 1, true) == 0);
  }

  private void offLsLine(Track track) {
    for (Direction going : Direction.values()) {
      for (Coding.Declared each : coding.on(track, going)) {
        Entry entry = each.entry();
        Span span = Joints.core(each.span());
        if (!site.hasLs(new Spot(track, span.end(going), going))
            && site.openLine(track).stream().anyMatch(span::overlaps)) {
          review.warning(LsRule.CODE_OFF_LS_LINE, entry, LsText.LIES_LINE_DOCUMENT_DOES.of(entry));
        }
      }
    }
  }
}
