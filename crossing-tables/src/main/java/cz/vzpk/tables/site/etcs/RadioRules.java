package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Spot;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.model.Track;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.Remark;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.Rule;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** ETCS chapters 9 and 10: the RBC's times, and the supply of radio masts. */
record RadioRules(Site site, Review review) {
  private static final int CONTACT_SECONDS = 40;
  private static final int RELEASE_SECONDS = 202;
  private static final int BATTERY_HOURS = 6;

  void check() {
    Set<Terms.Operation> operations =
        Stream.concat(Stream.of(site.entry()), site.entries(Shape.AREAS).stream())
            .flatMap(entry -> entry.find(Key.ETCS).stream())
            .collect(Collectors.toSet());
    boolean exclusive = operations.contains(Terms.Operation.EXCLUSIVE);
    boolean mixed = operations.contains(Terms.Operation.MIXED);
    if (exclusive || mixed) {
      review
          .need(EtcsRule.EARLY_REACTION, site, Shape.RBC)
          .forEach(rbc -> rbc(rbc, exclusive, rbc.find(Key.ALSO_CONVENTIONAL).orElse(mixed)));
    }
    if (exclusive) {
      review.need(EtcsRule.STATION_MAST, site, Shape.MASTS);
    }
    site.stations().stream()
        .filter(
            station ->
                new Operations(site).occurs(Terms.Operation.EXCLUSIVE, station.extents().values()))
        .filter(station -> !station.is(Key.JUNCTION) || station.is(Key.ROUTER))
        .forEach(this::router);
    site.entries(Shape.MASTS).forEach(mast -> mast(mast, exclusive));
  }

  private void rbc(Entry rbc, boolean exclusive, boolean shared) {
    Rule rule = shared ? EtcsRule.SHARED_REACTION : EtcsRule.EXCLUSIVE_REACTION;
    review
        .need(EtcsRule.EARLY_REACTION, rbc, Key.CONTACT_TIME)
        .ifPresent(
            seconds -> {
              Text cause = EtcsBorderText.TRAINS_REACT_LOSS_RADIO.of(seconds);
              if (seconds < CONTACT_SECONDS) {
                review.error(EtcsRule.EARLY_REACTION, rbc, cause);
              } else if (seconds > CONTACT_SECONDS && exclusive) {
                review.error(rule, rbc, cause);
              }
            });
    if (!exclusive) {
      return;
    }
    Terms.Reaction reaction =
        review.need(rule, rbc, Key.REACTION).orElse(Terms.Reaction.SERVICE_BRAKE);
    if (reaction != Terms.Reaction.SERVICE_BRAKE) {
      review.add(
          shared && reaction == Terms.Reaction.EMERGENCY_BRAKE
              ? Remark.Level.WARNING
              : Remark.Level.ERROR,
          rule,
          rbc,
          EtcsBorderText.REACTION_LOSS_RADIO.of(reaction),
          rule.remedy());
    }
    review
        .need(EtcsRule.RELEASE_DELAY, rbc, Key.RELEASE_DELAY)
        .filter(seconds -> seconds < RELEASE_SECONDS)
        .ifPresent(
            seconds ->
                review.error(
                    EtcsRule.RELEASE_DELAY, rbc, EtcsBorderText.ROUTE_GIVEN_UP_S.of(seconds)));
  }

  private void mast(Entry mast, boolean siteIsExclusive) {
    int at = mast.get(Key.KM);
    List<Track> tracks =
        site.plan().tracks().stream()
            .filter(track -> track.holds(at) && mast.concerns(track))
            .toList();
    boolean inside =
        tracks.stream()
            .anyMatch(
                track ->
                    new Operations(site)
                        .around(new Spot(track, at, Direction.ODD))
                        .contains(Terms.Operation.EXCLUSIVE));
    if (!inside
        && !(siteIsExclusive
            ? review.need(EtcsRule.APPROACH_MAST, mast, Key.APPROACH).orElse(false)
            : mast.is(Key.APPROACH))) {
      return;
    }
    Station station =
        tracks.stream()
            .flatMap(track -> site.station(track, at).stream())
            .filter(each -> !each.is(Key.JUNCTION))
            .findFirst()
            .orElse(null);
    if (station == null) {
      onLine(mast);
    } else if (!inside && station.is(Key.OLD_SINGLE_FEED)) {
      review.note(
          EtcsRule.APPROACH_MAST, mast, EtcsBorderText.MAY_SUPPLIED_SIGNALLING.of(mast, station));
    } else {
      inStation(mast, station);
    }
  }

  private void inStation(Entry mast, Station station) {
    if (review.need(EtcsRule.STATION_MAST, mast, Key.FEEDS).orElse(2) < 2) {
      review.error(EtcsRule.STATION_MAST, mast, EtcsBorderText.STANDS_ONE_SUPPLY.of(mast, station));
    }
    router(station);
    Rule rule = EtcsRule.STATION_ROUTER;
    if (station.is(Key.ROUTER)
        && review.need(rule, mast, Key.LAYER).orElse(null) == Terms.Layer.ACCESS) {
      review.error(rule, mast, EtcsBorderText.BYPASSES_AGGREGATION_ROUTER.of(mast, station));
    }
  }

  /**
   * 10.3.1 b: a router serves the masts of the line too, so it needs no mast beside it to count.
   */
  private void router(Station station) {
    Rule rule = EtcsRule.STATION_ROUTER;
    if (review.need(rule, station, Key.ROUTER).orElse(false)
        && review.need(rule, station, Key.ROUTER_FEEDS).orElse(2) < 2) {
      review.error(rule, station, EtcsBorderText.AGGREGATION_ROUTER_FEWER_TWO.of(station));
    }
  }

  private void onLine(Entry mast) {
    Rule rule = EtcsRule.LINE_MAST;
    if (review.need(rule, mast, Key.LAYER).orElse(null) == Terms.Layer.AGGREGATION) {
      review.error(rule, mast, EtcsBorderText.STANDS_OUTSIDE_STATION_SO.of(mast));
    }
    if (review.need(rule, mast, Key.FEEDS).orElse(2) >= 2) {
      return;
    }
    Text needs = EtcsBorderText.ONE_SUPPLY_SO_NEEDS.of(mast);
    review
        .need(rule, mast, Key.BATTERY_HOURS)
        .filter(hours -> hours < BATTERY_HOURS)
        .ifPresent(
            hours -> review.error(rule, mast, EtcsBorderText.BATTERY_H_NOT_H.of(needs, hours)));
    review.insist(rule, mast, Key.GENERATOR_INLET, EtcsBorderText.INLET_MOBILE_GENERATOR.of(needs));
    review.insist(rule, mast, Key.MONITORED, EtcsBorderText.SUPPLY_WATCHED_DAY_NIGHT.of(needs));
    review.insist(
        rule, mast, Key.GENERATORS, EtcsBorderText.ENOUGH_MOBILE_GENERATORS_HAND.of(needs));
  }
}
