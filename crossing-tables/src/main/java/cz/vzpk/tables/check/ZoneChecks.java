package cz.vzpk.tables.check;

import static cz.vzpk.tables.figures.Formulas.plain;

import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.read.Keys;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.yaml.Findings;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds places near the crossing where a vehicle could stand while Volno sounds (3.8): within 60 m,
 * or within 12 m on the side of a platform.
 *
 * <p>A table does not list platforms. By note 13 of the standard, a main signal or an opakovací
 * přejezdník stands between a platform and the crossing, so the track behind one is taken to have
 * it.
 */
final class ZoneChecks {
  private static final BigDecimal ZONE = BigDecimal.valueOf(60);
  private static final BigDecimal PLATFORM_ZONE = BigDecimal.valueOf(12);

  private final Findings findings;
  private final Map<Section, SectionRule> rules;
  private final Set<Signal> mainSignals;

  ZoneChecks(CrossingTable table, Findings findings) {
    this.findings = findings;
    rules = table.volno().stream().collect(Collectors.toMap(SectionRule::section, rule -> rule));
    mainSignals =
        table.layout().routes().stream()
            .filter(route -> route.kind() == Route.Kind.TRAIN)
            .map(Route::signal)
            .filter(signal -> signal.kind() != Signal.Kind.KMENOVY)
            .collect(Collectors.toCollection(HashSet::new));
    table.layout().signals().stream()
        .filter(signal -> signal.kind() == Signal.Kind.OPAKOVACI)
        .forEach(mainSignals::add);
  }

  void run(List<Flank> flanks) {
    for (Flank flank : flanks) {
      Optional<BigDecimal> platform =
          flank.signals().stream()
              .filter(mainSignals::contains)
              .map(signal -> flank.metresToEdge(signal.km()))
              .min(Comparator.naturalOrder());
      BigDecimal own = flank.metresToEdge(flank.track().section().entryKm(flank.direction()));
      BigDecimal reach = own;
      for (Section section : flank.ways().stream().flatMap(List::stream).distinct().toList()) {
        reach = reach.max(flank.metresToEdge(section.entryKm(flank.direction())));
        // 3.12: a section may reach into the crossing's own, which then sees a vehicle there too.
        BigDecimal distance = flank.metresToEdge(section.exitKm(flank.direction())).max(own);
        if (distance.compareTo(ZONE) < 0) {
          BigDecimal farEnd = flank.metresToEdge(section.entryKm(flank.direction()));
          section(
              flank,
              section,
              distance,
              platform
                  .filter(signal -> signal.compareTo(farEnd) < 0 && signal.compareTo(ZONE) < 0)
                  .isPresent());
        }
      }
      if (reach.compareTo(ZONE) < 0) {
        report(
            reach.compareTo(PLATFORM_ZONE) < 0,
            findings.place(flank.track(), "section"),
            CheckText.TABLE_SHOWS_TRAIN_DETECTION.of(Text.decimal(plain(reach)), flank.name()),
            CheckText.CONFIRM_VOLNO_NEEDS_EVERY.of(),
            reach,
            reach.compareTo(PLATFORM_ZONE) < 0 ? PLATFORM_ZONE : ZONE);
      }
    }
  }

  private void section(Flank flank, Section section, BigDecimal distance, boolean atPlatform) {
    boolean close = distance.compareTo(PLATFORM_ZONE) < 0;
    BigDecimal zone = atPlatform && close ? PLATFORM_ZONE : ZONE;
    Text cause =
        CheckText.VOLNO_COULD_SOUND_VEHICLE_M.of(section.name(), Text.decimal(plain(distance)));
    SectionRule rule = rules.get(section);
    if (rule == null) {
      report(
          close || !atPlatform,
          findings.place(Keys.VOLNO, "alwaysFree"),
          cause,
          CheckText.ADD_SECTION_VOLNO.of(
              close || !atPlatform ? "" : CheckText.SIGNAL_STOP_CONDITION.of()),
          distance,
          zone);
      return;
    }
    for (Condition condition : rule.unless()) {
      Place place = findings.place(rule, "");
      boolean holdsVehicle =
          condition instanceof Condition.SignalAtStop || condition instanceof Condition.DerailerOn;
      if (condition instanceof Condition.SignalAtStop stop
          && !holds(flank, stop.signal(), section)) {
        report(
            true,
            place,
            CheckText.SINCE_DOES_NOT_STAND.of(cause, stop.signal().name()),
            CheckText.NAME_SIGNAL_FRONT_VEHICLE_WAITS.of(),
            distance,
            zone);
      } else if (holdsVehicle && close) {
        report(
            true,
            place,
            CheckText.WHILE_HOLDS.of(cause, condition.text()),
            CheckText.NO_VEHICLE_MAY_STAND.of(),
            distance,
            PLATFORM_ZONE);
      } else if (holdsVehicle && !atPlatform) {
        report(
            false,
            place,
            CheckText.WHILE_HOLDS.of(cause, condition.text()),
            CheckText.CONFIRM_ONLY_RUNNING_TRACK.of(),
            distance,
            ZONE);
      }
    }
  }

  private static boolean holds(Flank flank, Signal signal, Section section) {
    return flank.signals().contains(signal)
        && (section.equals(signal.before())
            || flank.direction().metres(section.exitKm(flank.direction()), signal.km()).signum()
                >= 0);
  }

  private void report(
      boolean error, Place place, Text cause, Text remedy, BigDecimal distance, BigDecimal zone) {
    findings.add(
        new Finding(
            error ? Finding.Severity.ERROR : Finding.Severity.WARNING,
            "volno-zone",
            place,
            cause,
            remedy,
            new Finding.Figures(distance, zone, null)));
  }
}
