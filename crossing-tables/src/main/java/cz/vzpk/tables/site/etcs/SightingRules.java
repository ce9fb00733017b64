package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.ls.Stretch;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.Rule;
import cz.vzpk.tables.source.Spelling;
import java.util.Optional;
import java.util.Set;

/** ETCS 4.4, 4.5, 4.8 and chapter 8: from how far a marker is seen, and its release speed. */
record SightingRules(Site site, Review review) {
  static final int ADVISED = 200;
  private static final int LEAST = 100;
  private static final int LEAST_BY_CONSENT = 50;
  private static final int FREIGHT_RELEASE = 15;
  private static final int PLATFORM_RELEASE = 10;
  private static final int SLOW_BUFFER = 5;

  void check() {
    for (Sign sign : site.plan().signs()) {
      if (sign.is(Sign.Kind.LOCATION_MARKER)) {
        location(sign);
      } else if (sign.is(Sign.Kind.STOP_MARKER)) {
        review
            .need(EtcsRule.STOP_SIGHTING, sign, Key.SIGHTING)
            .ifPresent(metres -> stop(sign, metres));
      }
      if (sign.stops()
          && !new Operations(site).around(sign.spot()).equals(Set.of(Terms.Operation.NONE))) {
        review
            .need(EtcsRule.RELEASE_SPEED, sign, Key.RELEASE_SPEED)
            .filter(speed -> speed > 0)
            .ifPresent(speed -> release(sign, speed));
      }
    }
  }

  private static Text seen(Sign marker, int metres) {
    return EtcsText.SEEN_ONLY_M.of(marker, metres);
  }

  private Optional<Boolean> hasLongFreight(Rule rule, Sign marker) {
    return review.need(rule, marker, Key.LONG_FREIGHT, site.regime(Key.LONG_FREIGHT, marker));
  }

  private void location(Sign marker) {
    Optional<Integer> sighting = review.need(EtcsRule.LOCATION_SIGHTING, marker, Key.SIGHTING);
    int metres = sighting.orElse(ADVISED);
    boolean mayRelease = sighting.isEmpty();
    if (metres < LEAST_BY_CONSENT) {
      review.error(
          EtcsRule.LOCATION_SHORT_SIGHTING, marker, EtcsText.UNDER_M.of(seen(marker, metres)));
    } else if (metres < LEAST) {
      Optional<Boolean> freight = hasLongFreight(EtcsRule.LOCATION_FREIGHT_SIGHTING, marker);
      Rule rule =
          freight.orElse(false)
              ? EtcsRule.LOCATION_FREIGHT_SIGHTING
              : EtcsRule.LOCATION_SHORT_SIGHTING;
      review.unlessJustified(
          rule, marker, seen(marker, metres), Terms.Consent.O11, Terms.Consent.O14);
      mayRelease = freight.orElse(true);
      if (freight.orElse(false)
          && !(marker.find(Key.RELEASE_SPEED).orElse(0) >= FREIGHT_RELEASE
              && marker.is(Key.BALISES)
              && marker.is(Key.ATAF))) {
        review.error(rule, marker, EtcsText.LONG_FREIGHT_TRAINS_NEEDS.of(seen(marker, metres)));
      }
    } else if (metres < ADVISED) {
      review.warning(EtcsRule.LOCATION_SIGHTING, marker, seen(marker, metres));
      review.need(EtcsRule.LOCATION_SIGHTING, marker, Key.JUSTIFICATION);
    }
    int speed =
        marker.mayEndAuthority()
            ? review.need(EtcsRule.LOCATION_RELEASE, marker, Key.RELEASE_SPEED).orElse(0)
            : 0;
    if (speed > 0 && mayRelease) {
      basis(marker, speed);
    } else if (speed > 0) {
      review.error(EtcsRule.LOCATION_RELEASE, marker, releases(marker, speed));
    }
  }

  private void stop(Sign marker, int metres) {
    if (metres < LEAST) {
      review.error(
          EtcsRule.STOP_SHORT_SIGHTING, marker, EtcsText.UNDER_M_2.of(seen(marker, metres)));
    } else if (metres < ADVISED) {
      review.warning(EtcsRule.STOP_SIGHTING, marker, seen(marker, metres));
      review.unlessJustified(EtcsRule.STOP_SHORT_SIGHTING, marker, seen(marker, metres));
      if (marker.find(Key.RELEASE_SPEED).orElse(0) < FREIGHT_RELEASE
          && RepeaterRules.repeatersOf(site, marker).isEmpty()
          && hasLongFreight(EtcsRule.STOP_FREIGHT_SIGHTING, marker).orElse(false)) {
        review.error(
            EtcsRule.STOP_FREIGHT_SIGHTING,
            marker,
            EtcsText.LONG_FREIGHT_TRAINS.of(seen(marker, metres)));
      }
    }
    if (marker.find(Key.LAMPS).map(lamps -> !lamps.isEmpty()).orElse(true)) {
      int speed =
          Math.min(
              marker.facesLine() ? SpeedBoardRules.ON_LINE : SpeedBoardRules.IN_STATION,
              site.speed(marker.spot().last(ADVISED), marker.direction()));
      int seconds = marker.is(Key.SEVEN_SECONDS) ? 7 : 12;
      int due = Math.max(LEAST, Stretch.metresRun(speed, seconds));
      if (metres < due) {
        review.error(
            EtcsRule.LAMP_SIGHTING,
            marker,
            EtcsText.LAMPS_NEED_M_M.of(seen(marker, metres), due, seconds, speed));
      }
    }
  }

  private static Text releases(Sign sign, int speed) {
    return EtcsText.RELEASE_SPEED_KM_H.of(sign, speed);
  }

  /** 8.2 and 8.3 concern fixed buffer stops, and dynamic ones built for 5 km/h. */
  private void release(Sign sign, int speed) {
    Optional<Boolean> platform =
        site.bufferBeyond(sign)
            .filter(buffer -> buffer.find(Key.SPEED).orElse(0) <= SLOW_BUFFER)
            .flatMap(buffer -> review.need(EtcsRule.PLATFORM_BUFFER, buffer, Key.AT_PLATFORM));
    if (platform.orElse(false) && speed <= PLATFORM_RELEASE) {
      return;
    }
    if (platform.isEmpty() || sign.find(Key.RELEASE_BASIS).isPresent()) {
      basis(sign, speed);
    } else if (platform.get()) {
      review.error(
          EtcsRule.PLATFORM_BUFFER,
          sign,
          EtcsText.BEFORE_PLATFORM_BUFFER_STOP.of(releases(sign, speed)));
    } else {
      review.error(
          EtcsRule.PLAIN_BUFFER, sign, EtcsText.BEFORE_BUFFER_STOP_NO.of(releases(sign, speed)));
    }
  }

  private void basis(Sign sign, int speed) {
    review
        .need(EtcsRule.RELEASE_SPEED, sign, Key.RELEASE_BASIS)
        .ifPresent(
            basis ->
                review.note(
                    EtcsRule.RELEASE_SPEED,
                    sign,
                    EtcsText.WHICH_RESTS_ON.of(releases(sign, speed), Spelling.quote(basis))));
  }
}
