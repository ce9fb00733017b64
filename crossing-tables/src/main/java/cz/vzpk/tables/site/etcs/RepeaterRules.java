package cz.vzpk.tables.site.etcs;

import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.Rule;
import java.util.Comparator;
import java.util.List;

/**
 * ETCS 4.14 to 4.19: the repeaters (návěstní napodobovače) of stop markers, and of exit and route
 * signals.
 */
record RepeaterRules(Site site, Review review) {
  private static final int APART = 50;
  private static final int LEAST_SIGHTING = 50;
  private static final List<String> UNITS =
      List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX");

  /** The nearest first. */
  static List<Sign> repeatersOf(Site site, Sign marker) {
    return site
        .plan()
        .signs(site.plan().behind(marker.spot(), Sign::stops), Sign.Kind.REPEATER)
        .stream()
        .filter(repeater -> repeater.at() != marker.at())
        .sorted(Comparator.comparingInt(marker::distance))
        .toList();
  }

  void check() {
    site.plan().signs(Sign.Kind.REPEATER).forEach(this::repeater);
    site.plan().signs().stream().filter(RepeaterRules::mayBeRepeated).forEach(this::repeated);
  }

  /** 4.17.1. */
  private static boolean mayBeRepeated(Sign sign) {
    return sign.is(Sign.Kind.STOP_MARKER) || (sign.is(Sign.Kind.MAIN) && !sign.facesLine());
  }

  private void repeater(Sign repeater) {
    Reach ahead = site.plan().ahead(repeater.spot(), Sign::stops);
    if (ahead.signs().isEmpty() && !ahead.edges().isEmpty()) {
      review.beyondEdge(
          EtcsRule.REPEATER_WITHOUT_MARKER, repeater, EtcsText.STOP_MARKER.of(repeater));
    } else if (ahead.signs().size() != 1 || !mayBeRepeated(ahead.signs().get(0))) {
      review.error(
          EtcsRule.REPEATER_WITHOUT_MARKER, repeater, EtcsText.DOES_NOT_LEAD_EXACTLY.of(repeater));
    }
    review
        .need(EtcsRule.REPEATER_SIGHTING, repeater, Key.SIGHTING)
        .filter(metres -> metres < LEAST_SIGHTING)
        .ifPresent(
            metres ->
                review.error(
                    EtcsRule.REPEATER_SIGHTING,
                    repeater,
                    EtcsText.SEEN_ONLY_M.of(repeater, metres)));
    review
        .need(EtcsRule.REPEATER_PLATE, repeater, Key.PLATE)
        .filter(colour -> colour != Terms.Colour.BLACK)
        .ifPresent(
            colour ->
                review.error(
                    EtcsRule.REPEATER_PLATE, repeater, EtcsText.HAS_A_PLATE.of(repeater, colour)));
    if (site.station(repeater).isPresent()) {
      review.insist(
          EtcsRule.REPEATER_FROM_START,
          repeater,
          Key.SEEN_FROM_START,
          EtcsText.NOT_SEEN_WHERE_TRAINS.of(repeater));
    }
    review
        .need(EtcsRule.REPEATER_SIDE, repeater, Key.PLATFORM)
        .filter(platform -> platform != Terms.PlatformSide.NONE)
        .ifPresent(
            platform ->
                atPlatform(
                    repeater,
                    platform == Terms.PlatformSide.LEFT ? Terms.Side.LEFT : Terms.Side.RIGHT));
  }

  private void atPlatform(Sign repeater, Terms.Side platform) {
    if (review.need(EtcsRule.REPEATER_SIDE, repeater, Key.SIDE).orElse(platform) != platform) {
      review.error(
          EtcsRule.REPEATER_SIDE, repeater, EtcsText.NOT_WHERE_PLATFORM.of(repeater, platform));
    } else if (platform == Terms.Side.LEFT) {
      review.insist(
          EtcsRule.REPEATER_SIDE, repeater, Key.ARROW, EtcsText.STANDS_LEFT_NO_ARROW.of(repeater));
    }
  }

  private void repeated(Sign marker) {
    List<Sign> repeaters = repeatersOf(site, marker);
    boolean trainsStart =
        !marker.facesLine() && !site.isInHead(marker) && site.bufferBeyond(marker).isEmpty();
    if (marker.isMarker() && trainsStart && repeaters.isEmpty()) {
      review.insist(
          EtcsRule.REPEATER_NEEDED,
          marker,
          Key.SEEN_FROM_START,
          EtcsText.NOT_SEEN_WHERE_TRAINS.of(marker));
    }
    for (int i = 0; i < repeaters.size(); i++) {
      Sign repeater = repeaters.get(i);
      String due =
          (repeaters.size() == 1 ? "" : "X".repeat((i + 1) / 10) + UNITS.get((i + 1) % 10))
              + "n"
              + marker.get(Key.NAME);
      if (!repeater.get(Key.NAME).equals(due)) {
        review.error(EtcsRule.REPEATER_NAME, repeater, EtcsText.SHOULD_CALLED.of(repeater, due));
      }
      if (i > 0 && repeater.distance(repeaters.get(i - 1)) < APART) {
        review.error(
            EtcsRule.REPEATER_SPACING,
            repeater,
            EtcsText.ONLY_M.of(
                repeater, repeater.distance(repeaters.get(i - 1)), repeaters.get(i - 1)));
      }
      if (isSeenWell(marker, trainsStart)) {
        review.warning(
            EtcsRule.REPEATER_UNCALLED, repeater, EtcsText.REPEATS_SEEN_WELL.of(repeater, marker));
      }
    }
  }

  private boolean isSeenWell(Sign repeated, boolean trainsStart) {
    Rule rule = EtcsRule.REPEATER_UNCALLED;
    if (!repeated.isMarker()) {
      return review.need(rule, repeated, Key.SEEN_FROM_START).orElse(false);
    }
    return repeated.find(Key.SIGHTING).orElse(0) >= SightingRules.ADVISED
        && (trainsStart
            ? review.need(rule, repeated, Key.SEEN_FROM_START).orElse(false)
            : repeated.find(Key.SEEN_FROM_START).orElse(true));
  }
}
