package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.site.review.LsRule;
import cz.vzpk.tables.site.review.Remark;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.Rule;
import java.util.List;
import java.util.stream.Stream;

/** LS chapter 5: train detection, and how the code gets into the rails. */
record DetectionRules(Site site, Review review, Coding coding) {
  private static final double SENSOR_GAP = 1;

  void check(List<Approach> approaches) {
    for (Approach approach : approaches) {
      if (approach.target().announces() && !lacksDetection(LsRule.DISTANT_SECTION)) {
        distant(approach);
      }
    }
    for (Track track : site.plan().tracks()) {
      for (Direction going : Direction.values()) {
        coding
            .entries(track, going)
            .forEach(entry -> stretch(entry, new Span(track, entry.low(), entry.high())));
      }
      for (Entry section : sections(track, Terms.Detector.AXLE_COUNTER)) {
        axleCounter(section, Joints.core(new Span(track, section.low(), section.high())));
      }
    }
  }

  private boolean lacksDetection(Rule rule) {
    review.need(rule, site, Shape.DETECTION);
    return !site.states(Shape.DETECTION);
  }

  private List<Entry> sections(Track track, Terms.Detector kind) {
    return site.entries(Shape.DETECTION).stream()
        .filter(section -> section.concerns(track) && section.get(Key.DETECTOR) == kind)
        .toList();
  }

  private void distant(Approach approach) {
    Sign distant = approach.target();
    Spot spot = distant.spot();
    Reach onward = site.plan().ahead(spot, Sign::stops);
    Sign main = onward.straight().orElse(null);
    int run = coding.run(spot, approach.distance(), false);
    if (main == null) {
      if (!onward.edges().isEmpty()) {
        review.beyondEdge(LsRule.DISTANT_SECTION, distant, LsText.MAIN_SIGNAL.of(distant));
      }
    } else if (!isDetected(spot, spot.moved(main.at()))) {
      review.error(
          LsRule.DISTANT_SECTION, distant, LsText.TRACK_BETWEEN_NOT_DETECTED.of(distant, main));
    } else if (run > 0) {
      trigger(spot.last(Math.min(run, approach.least())), distant, main);
    }
    if (run > 0
        && coding.touches(spot.plus(-run).last(approach.distance() - run), spot.direction())
        && !isDetected(spot.plus(-run), spot)) {
      review.error(LsRule.GREEN_SECTION, distant, LsText.GREEN_CODE_PRECEDES_M.of(run, distant));
    }
  }

  /**
   * 5.6: the code before a distant signal starts with a section that ends by the main signal, or by
   * the clock.
   */
  private void trigger(Span coded, Sign distant, Sign main) {
    List<Span> sections =
        sections(coded.track())
            .filter(span -> main.spot().to(span.end(main.direction())) <= Joints.BEYOND)
            .toList();
    if (Joints.core(coded).without(sections).isEmpty()) {
      return;
    }
    for (Coding.Declared each : coding.on(coded.track(), main.direction())) {
      if (each.span().overlaps(coded)) {
        review.insist(
            LsRule.CODE_TRIGGER,
            each.entry(),
            Key.TIMED,
            LsText.NO_SECTION_ENDS_CAN.of(main, coded.length(), distant));
      }
    }
  }

  private Stream<Span> sections(Track track) {
    return site.entries(Shape.DETECTION).stream()
        .filter(section -> section.concerns(track))
        .map(section -> new Span(track, section.low(), section.high()));
  }

  /** Whether some sections cover the track between two spots, and nothing more. */
  private boolean isDetected(Spot start, Spot end) {
    Track track = start.track();
    Direction going = start.direction();
    List<Span> within =
        sections(track)
            .filter(
                span ->
                    start.to(span.start(going)) >= -Joints.BEFORE
                        && end.to(span.end(going)) <= Joints.BEYOND)
            .toList();
    return Span.between(track, start.plus(Joints.BEYOND).at(), end.plus(-Joints.BEFORE).at())
        .without(within)
        .isEmpty();
  }

  private void stretch(Entry entry, Span span) {
    Terms.Carrier by = review.need(LsRule.CODING_SECTION, entry, Key.BY).orElse(null);
    if (by == null) {
      return;
    }
    if (by == Terms.Carrier.TRACK_CIRCUIT) {
      if (!lacksDetection(LsRule.CODING_SECTION)) {
        span
            .without(
                sections(span.track(), Terms.Detector.TRACK_CIRCUIT).stream()
                    .map(section -> new Span(span.track(), section.low(), section.high()))
                    .toList())
            .stream()
            .filter(gap -> !Joints.isAtSignal(site, gap, sign -> true))
            .forEach(
                gap ->
                    review.error(
                        LsRule.CODING_SECTION,
                        entry,
                        LsText.NO_TRACK_CIRCUIT.of(entry, gap.text(entry.get(Key.DIRECTION)))));
      }
    } else if (!lacksDetection(LsRule.SENSOR_GAP)
        && sections(span.track(), Terms.Detector.AXLE_COUNTER).stream()
            .flatMap(section -> Stream.of(section.low(), section.high()))
            .anyMatch(
                at ->
                    Math.min(Math.abs(at - span.low()), Math.abs(at - span.high()))
                        <= Joints.BEYOND)) {
      review
          .need(LsRule.SENSOR_GAP, entry, Key.SENSOR_GAP)
          .filter(metres -> metres > SENSOR_GAP)
          .ifPresent(
              metres ->
                  review.error(
                      LsRule.SENSOR_GAP, entry, LsText.JOINS_RAIL_M_AXLE.of(entry, metres)));
    }
    if (by == Terms.Carrier.LOOP) {
      review.unlessJustified(LsRule.CODING_LOOP, entry, LsText.USES_LOOP.of(entry));
    }
    if (!review.need(LsRule.CODE_RECORDING, entry, Key.RECORDED).orElse(true)) {
      review.add(
          by == Terms.Carrier.TRACK_CIRCUIT ? Remark.Level.WARNING : Remark.Level.ERROR,
          LsRule.CODE_RECORDING,
          entry,
          LsText.CURRENT_NOT_RECORDED.of(entry),
          LsRule.CODE_RECORDING.remedy());
    }
  }

  private void axleCounter(Entry section, Span span) {
    if (Stream.of(Direction.values())
        .noneMatch(going -> site.hasLs(new Spot(span.track(), span.end(going), going)))) {
      return;
    }
    review.insist(
        LsRule.AXLE_COUNTER_RESET, section, Key.SAFE_RESET, LsText.RESET_ALONE_FREES.of(section));
    if (Stream.of(Direction.values())
        .anyMatch(going -> site.lineSpeed(span, going) > Approach.FAST)) {
      review.warning(LsRule.FAST_AXLE_COUNTER, section, LsText.USES_AXLE_COUNTERS_LINE.of(section));
    }
  }
}
