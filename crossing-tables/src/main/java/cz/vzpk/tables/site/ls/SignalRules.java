package cz.vzpk.tables.site.ls;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Reach;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.review.LsRule;
import cz.vzpk.tables.site.review.Review;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * LS chapters 1 and 2: the lines that may be coded, and the places and aspects of their signals.
 */
record SignalRules(Site site, Review review, Coding coding) {
  private static final int SPACING = 1000;
  private static final int REDUCED_SPACING = 700;
  private static final int REDUCED_UP_TO = 80;
  private static final int BY_CONSENT_UP_TO = 100;
  private static final int HIGHEST = 160;

  void check() {
    Map<String, Integer> speedOfLine = new TreeMap<>();
    for (Sign sign : site.plan().signs()) {
      if (!site.hasLs(sign.spot())) {
        continue;
      }
      if (sign.is(Sign.Kind.MAIN)) {
        Reach announcers = Approach.announcers(site, sign);
        spacing(sign, announcers);
        shownSpeeds(sign);
        speedOfLine.merge(
            sign.track().line(),
            site.sectionSpeed(announcers.spans().get(0), sign.direction()),
            Math::max);
      } else if (sign.is(Sign.Kind.REPEATING_DISTANT) && site.station(sign).isEmpty()) {
        review.error(LsRule.REPEATING_DISTANT, sign, LsText.STANDS_BETWEEN_STATIONS.of(sign));
      }
    }
    speedOfLine.forEach(
        (line, speed) -> {
          Text cause = LsText.LINE_LS_CODE_KM.of(line.isEmpty() ? "" : LsText.TO.of(line), speed);
          if (speed > HIGHEST) {
            review.error(LsRule.TOO_FAST_FOR_LS, site, cause);
          } else if (speed <= BY_CONSENT_UP_TO) {
            review.unlessAgreed(LsRule.SLOW_LS_LINE, site, cause, Terms.Consent.OAE);
          }
        });
  }

  private void spacing(Sign main, Reach announcers) {
    if (announcers.edges().stream().anyMatch(edge -> announcers.distance(edge.at()) < SPACING)) {
      review.beyondEdge(LsRule.SIGNAL_SPACING, main, LsText.SIGNAL_ANNOUNCES.of(main));
    }
    for (Sign previous : announcers.signs()) {
      int distance = previous.distance(main);
      if (distance >= SPACING
          || previous.isMarker()
          || (previous.is(Sign.Kind.MAIN) && previous.is(Key.SHORT_DISTANCE))) {
        continue;
      }
      Text cause = LsText.ANNOUNCES_ONLY_M.of(previous, main, distance);
      int speed =
          Math.max(
              site.sectionSpeed(main.spot().last(distance), main.direction()),
              site.lineSpeed(previous.spot()));
      if (speed > REDUCED_UP_TO) {
        review.error(LsRule.SIGNAL_SPACING, previous, cause);
      } else if (distance < REDUCED_SPACING
          || !(previous.is(Key.MIREL_GAP) || previous.find(Key.JUSTIFICATION).isPresent())) {
        review.error(LsRule.REDUCED_SPACING, previous, cause);
      } else {
        mirelGap(previous, main);
        review.unlessAgreed(
            LsRule.REDUCED_SPACING_CONSENT,
            site,
            LsText.SIGNALS_ANNOUNCE_EACH_OTHER.of(),
            Terms.Consent.OAE,
            Terms.Consent.ORP);
      }
    }
  }

  /**
   * The gap that switches MIREL to manual lies just beyond the main signal that the short distance
   * begins at.
   */
  private void mirelGap(Sign previous, Sign main) {
    if (previous.find(Key.JUSTIFICATION).isEmpty()
        && coding.touches(previous.spot().plus(1).last(1), main.direction())) {
      review.error(LsRule.REDUCED_SPACING, previous, LsText.CLAIMS_MIRELGAP_BUT_TRACK.of(previous));
    }
  }

  private void shownSpeeds(Sign signal) {
    int line = site.lineSpeed(signal.spot().plus(1));
    if (line <= Approach.FAST) {
      return;
    }
    Reach route = site.plan().ahead(signal.spot(), Sign::stops);
    Optional<List<Integer>> shown =
        route.points().isEmpty()
            ? signal.find(Key.SHOWN_SPEEDS)
            : review.need(LsRule.SHOWN_SPEED, signal, Key.SHOWN_SPEEDS);
    shown.ifPresent(
        speeds -> {
          speeds.stream()
              .filter(speed -> speed > Approach.FAST)
              .forEach(
                  speed ->
                      review.error(
                          LsRule.SHOWN_SPEED, signal, LsText.SHOWS_KM_H.of(signal, speed)));
          for (Span span : route.spans()) {
            int allowed = span.track().find(Key.SPEED).orElse(line);
            if (allowed > Approach.FAST
                && allowed < line
                && speeds.stream().noneMatch(speed -> speed >= Approach.FAST)) {
              review.error(
                  LsRule.SHOWN_SPEED,
                  signal,
                  LsText.CANNOT_SHOW_KM_H.of(signal, span.track(), allowed));
            }
          }
        });
  }
}
