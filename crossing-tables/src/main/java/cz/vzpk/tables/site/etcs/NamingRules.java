package cz.vzpk.tables.site.etcs;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Point;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Station;
import cz.vzpk.tables.site.model.Terms;
import cz.vzpk.tables.site.review.EtcsRule;
import cz.vzpk.tables.site.review.Review;
import cz.vzpk.tables.site.review.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** ETCS 4.3 and 4.10: the names and plates of markers. */
record NamingRules(Site site, Review review) {
  private static final Pattern IN_STATION = Pattern.compile("E-([1-9]\\d{0,3})");
  private static final Pattern LEADING_NUMBER = Pattern.compile("\\d{1,4}");
  private static final int HECTOMETRE = 100;
  private static final int SERIES = 100;

  void check() {
    Map<Station, List<Sign>> inStations = new LinkedHashMap<>();
    for (Sign marker : site.plan().signs(Sign.Kind.LOCATION_MARKER)) {
      plate(EtcsRule.LOCATION_PLATE, marker, Terms.Colour.WHITE);
      site.station(marker)
          .ifPresentOrElse(
              station -> inStations.computeIfAbsent(station, key -> new ArrayList<>()).add(marker),
              () -> byHectometre(EtcsRule.LINE_LOCATION_NAME, marker, trackNumber(marker)));
    }
    inStations.forEach(this::numbering);
    site.plan().signs(Sign.Kind.STOP_MARKER).forEach(this::stop);
  }

  private void stop(Sign marker) {
    String letter = marker.direction() == Direction.ODD ? "L" : "S";
    boolean multiple =
        site.abreast(marker.spot()).stream()
                .filter(track -> track.line().equals(marker.track().line()))
                .count()
            > 1;
    String lineTrack = multiple ? trackNumber(marker) : "";
    if (marker.is(Sign.Role.BLOCK)) {
      byHectometre(EtcsRule.STOP_NAME, marker, lineTrack + letter + "o");
      plate(EtcsRule.STOP_PLATE, marker, Terms.Colour.WHITE);
    } else if (marker.is(Sign.Role.ENTRY)) {
      String line = marker.track().line();
      String initial =
          line.isEmpty()
              ? ""
              : line.substring(0, line.offsetByCodePoints(0, 1)).toUpperCase(Locale.ROOT);
      name(
          marker,
          Pattern.quote(lineTrack) + (line.isEmpty() ? "" : "(?:\\p{Lu}|Ch|CH)") + letter,
          lineTrack + initial + letter);
      plate(EtcsRule.STOP_PLATE, marker, Terms.Colour.RED);
    } else if (site.isInHead(marker)) {
      name(
          marker,
          Pattern.quote(letter + trackNumber(marker)) + "[a-z]{0,2}",
          letter + trackNumber(marker));
      plate(EtcsRule.HEAD_PLATE, marker, Terms.Colour.YELLOW);
    } else {
      name(
          marker,
          Pattern.quote(letter + "c" + trackNumber(marker)) + "[a-z]{0,2}",
          letter + "c" + trackNumber(marker));
      plate(
          marker.is(Sign.Role.EXIT) ? EtcsRule.THROAT_PLATE : EtcsRule.STOP_PLATE,
          marker,
          Terms.Colour.RED);
    }
  }

  private static String trackNumber(Sign marker) {
    return marker
        .find(Key.NUMBER)
        .or(() -> marker.track().find(Key.NUMBER))
        .orElse(marker.track().name());
  }

  private void name(Sign marker, String pattern, String due) {
    if (!marker.get(Key.NAME).matches(pattern)) {
      review.error(EtcsRule.STOP_NAME, marker, EtcsText.SHOULD_CALLED.of(marker, due));
    }
  }

  private void plate(Rule rule, Sign marker, Terms.Colour due) {
    review
        .need(rule, marker, Key.PLATE)
        .filter(colour -> colour != due)
        .ifPresent(
            colour ->
                review.error(rule, marker, EtcsText.PLATE_INSTEAD_ONE.of(marker, colour, due)));
  }

  /** The nearest odd hectometre towards rising km, the nearest even one against; midway, either. */
  private void byHectometre(Rule rule, Sign marker, String prefix) {
    Chainage line = marker.entry().line();
    int at = line.km(BigDecimal.valueOf(marker.at(), 3)).movePointRight(3).intValue();
    int parity = (marker.direction() == Direction.ODD) != line.falling() ? 1 : 0;
    int here = Math.floorDiv(at, HECTOMETRE);
    List<String> due =
        IntStream.rangeClosed(here - 1, here + 1)
            .filter(
                each ->
                    Math.floorMod(each, 2) == parity
                        && Math.abs(each * HECTOMETRE - at) <= HECTOMETRE)
            .mapToObj(each -> prefix + "-" + Math.abs(each))
            .toList();
    String name = marker.get(Key.NAME);
    if (due.contains(name)) {
      return;
    }
    if (!marker.track().line().isEmpty()
        && line.equals(site.kilometrage().main())
        && name.matches(Pattern.quote(prefix) + "-\\d+")) {
      review.undecided(
          rule,
          marker,
          EtcsText.STANDS_BRANCH_LINE_WHOSE.of(marker),
          EtcsText.CHECK_SITE_LINE.of());
    } else {
      review.error(
          rule, marker, EtcsText.SHOULD_CALLED.of(marker, Text.join(EtcsText.OR.of(), due)));
    }
  }

  private void numbering(Station station, List<Sign> markers) {
    Set<Integer> pointSeries = new HashSet<>();
    for (Point point : site.plan().points()) {
      Matcher number = LEADING_NUMBER.matcher(point.get(Key.NAME));
      if (station.holds(point.track(), point.at()) && number.find()) {
        pointSeries.add(Integer.parseInt(number.group()) / SERIES);
      }
    }
    boolean whole =
        site.plan().low() <= station.entry().low() && station.entry().high() <= site.plan().high();
    Map<Integer, Integer> latest = new HashMap<>();
    markers.sort(
        Comparator.comparingInt(Sign::at)
            .thenComparing(Sign::direction)
            .thenComparingInt(
                marker ->
                    marker.direction() == Direction.ODD
                        ? marker.track().index()
                        : -marker.track().index()));
    for (Sign marker : markers) {
      Matcher name = IN_STATION.matcher(marker.get(Key.NAME));
      if (!name.matches()) {
        review.error(
            EtcsRule.STATION_LOCATION_NAME, marker, EtcsText.STANDS_SO_NAME_E.of(marker, station));
        continue;
      }
      int number = Integer.parseInt(name.group(1));
      int series = number / SERIES;
      int due = latest.getOrDefault(series, series * SERIES) + 1;
      if (!pointSeries.isEmpty() && !pointSeries.contains(series)) {
        review.error(
            EtcsRule.STATION_LOCATION_NAME,
            marker,
            EtcsText.HUNDRED_SERIES_NO_POINT.of(marker, station));
      } else if (whole ? number != due : number < due) {
        review.error(
            EtcsRule.STATION_LOCATION_ORDER,
            marker,
            EtcsText.SHOULD_E.of(marker, due, whole ? "" : EtcsText.OR_HIGHER.of()));
      }
      latest.put(series, whole ? due : Math.max(due, number));
    }
  }
}
