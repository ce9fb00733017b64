package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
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
record DetectionRules(Site site, Review review) {
  /** How far before and beyond a signal a section may end and still be level with it (5.6). */
  private static final int BEFORE = 2;

  private static final int BEYOND = 6;
  private static final double SENSOR_GAP = 1;

  void check() {
    Coding coding = new Coding(site);
    for (Approach approach : Approach.all(site)) {
      if (approach.target().announces() && !lacksDetection(LsRule.DISTANT_SECTION)) {
        distant(approach, coding);
      }
    }
    for (Track track : site.plan().tracks()) {
      for (Direction going : Direction.values()) {
        coding
            .entries(track, going)
            .forEach(entry -> stretch(entry, new Span(track, entry.low(), entry.high())));
      }
      for (Entry section : sections(track, Terms.Detector.AXLE_COUNTER)) {
        axleCounter(section, new Span(track, section.low(), section.high()));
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

  private void distant(Approach approach, Coding coding) {
    Sign distant = approach.target();
    Spot spot = distant.spot();
    site.plan()
        .ahead(spot, Sign::stops)
        .straight()
        .filter(main -> !isDetected(spot, spot.moved(main.at())))
        .ifPresent(
            main ->
                review.error(
                    LsRule.DISTANT_SECTION,
                    distant,
                    "the track between "
                        + distant
                        + " and "
                        + main
                        + " is not detected by itself"));
    int run = coding.run(spot, approach.distance(), false);
    if (run > 0
        && coding.touches(spot.plus(-run).last(approach.distance() - run), spot.direction())
        && !isDetected(spot.plus(-run), spot)) {
      review.error(
          LsRule.GREEN_SECTION,
          distant,
          "green code precedes the "
              + run
              + " m before "
              + distant
              + ", which are not detected by themselves");
    }
  }

  /** Whether some sections cover the track between two spots, and nothing more. */
  private boolean isDetected(Spot start, Spot end) {
    Track track = start.track();
    Direction going = start.direction();
    List<Span> within =
        site.entries(Shape.DETECTION).stream()
            .filter(section -> section.concerns(track))
            .map(section -> new Span(track, section.low(), section.high()))
            .filter(
                span -> start.to(span.start(going)) >= -BEFORE && end.to(span.end(going)) <= BEYOND)
            .toList();
    return Span.between(track, start.plus(BEYOND).at(), end.plus(-BEFORE).at())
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
        span.without(
                sections(span.track(), Terms.Detector.TRACK_CIRCUIT).stream()
                    .map(section -> new Span(span.track(), section.low(), section.high()))
                    .toList())
            .forEach(
                gap ->
                    review.error(
                        LsRule.CODING_SECTION,
                        entry,
                        entry
                            + " has no track circuit from "
                            + gap.text(entry.get(Key.DIRECTION))));
      }
    } else if (!lacksDetection(LsRule.SENSOR_GAP)
        && sections(span.track(), Terms.Detector.AXLE_COUNTER).stream()
            .flatMap(section -> Stream.of(section.low(), section.high()))
            .anyMatch(
                at -> Math.min(Math.abs(at - span.low()), Math.abs(at - span.high())) <= BEYOND)) {
      review
          .need(LsRule.SENSOR_GAP, entry, Key.SENSOR_GAP)
          .filter(metres -> metres > SENSOR_GAP)
          .ifPresent(
              metres ->
                  review.error(
                      LsRule.SENSOR_GAP,
                      entry,
                      entry + " joins the rail " + metres + " m from the axle counter's sensor"));
    }
    if (by == Terms.Carrier.LOOP) {
      review.unlessJustified(LsRule.CODING_LOOP, entry, entry + " uses a loop");
    }
    if (!review.need(LsRule.CODE_RECORDING, entry, Key.RECORDED).orElse(true)) {
      review.add(
          by == Terms.Carrier.TRACK_CIRCUIT ? Remark.Level.WARNING : Remark.Level.ERROR,
          LsRule.CODE_RECORDING,
          entry,
          "the current of " + entry + " is not recorded",
          LsRule.CODE_RECORDING.remedy());
    }
  }

  private void axleCounter(Entry section, Span span) {
    if (Stream.of(Direction.values())
        .noneMatch(going -> site.hasLs(new Spot(span.track(), span.end(going), going)))) {
      return;
    }
    review.insist(
        LsRule.AXLE_COUNTER_RESET, section, Key.SAFE_RESET, "a reset alone frees " + section);
    if (Stream.of(Direction.values())
        .anyMatch(going -> site.lineSpeed(span, going) > Approach.FAST)) {
      review.warning(
          LsRule.FAST_AXLE_COUNTER,
          section,
          section + " uses axle counters on a line over 120 km/h");
    }
  }
}
