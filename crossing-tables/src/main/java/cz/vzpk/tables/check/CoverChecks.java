package cz.vzpk.tables.check;

import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.read.Keys;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.yaml.Findings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds sides of the crossing that nothing covers (3.10), or that are covered in a doubtful way.
 */
final class CoverChecks {
  /** 3.12 allows more, but only by design. */
  private static final BigDecimal USUAL_JOINT_OFFSET = BigDecimal.valueOf(6);

  private final CrossingTable table;
  private final Findings findings;
  private final Map<Track, List<Cover>> covers;
  private final Set<Section> watched;
  private final Set<Signal> withShunting;

  CoverChecks(CrossingTable table, Findings findings) {
    this.table = table;
    this.findings = findings;
    covers = table.covers().stream().collect(Collectors.groupingBy(Cover::track));
    watched = table.occupiedUnless().stream().map(SectionRule::section).collect(Collectors.toSet());
    withShunting =
        table.layout().routes().stream()
            .filter(route -> route.kind() == Route.Kind.SHUNT)
            .map(Route::signal)
            .collect(Collectors.toSet());
  }

  void run(List<Flank> flanks) {
    Map<Track, List<Flank>> bare = new LinkedHashMap<>();
    for (Flank flank : flanks) {
      if (flank.signals().isEmpty()) {
        bare.computeIfAbsent(flank.track(), track -> new ArrayList<>()).add(flank);
      } else {
        signalled(flank);
      }
    }
    bare.forEach(this::unsignalled);
    table.movements().forEach(this::signalPlace);
  }

  /**
   * A table does not say on which side a derailer or trap point lies, so each is counted for one.
   */
  private void unsignalled(Track track, List<Flank> flanks) {
    List<Cover> listed = covers.getOrDefault(track, List.of());
    for (Flank flank : flanks.subList(Math.min(listed.size(), flanks.size()), flanks.size())) {
      boolean mayEndHere = !flank.carriesTrains() && flank.ways().isEmpty() && !listed.isEmpty();
      findings.add(
          new Finding(
              mayEndHere ? Finding.Severity.WARNING : Finding.Severity.ERROR,
              "cover",
              findings.place(track, "name"),
              CheckText.NO_SIGNAL_DERAILER_TRAP.of(
                  mayEndHere && flanks.size() > 1
                      ? CheckText.ONE_SIDE_TRACK.of(track.name())
                      : flank.name()),
              mayEndHere
                  ? CheckText.ADD_STUJ_COVERS_UNLESS.of()
                  : CheckText.ADD_SIGNAL_MOVEMENTS_DERAILER.of()));
    }
    if (flanks.get(0).carriesTrains()
        && !listed.isEmpty()
        && listed.stream().allMatch(cover -> cover.protection() instanceof Condition.DerailerOn)) {
      findings.warning(
          "cover",
          listed.get(0),
          "derailer",
          CheckText.DERAILER_ONLY_COVER_ONE.of(track.name()),
          CheckText.CONFIRM_SIDE_SIDING.of());
    }
  }

  private void signalled(Flank flank) {
    Optional<Movement> nearest =
        flank.arriving().stream()
            .min(Comparator.comparing(movement -> flank.metresToEdge(movement.signal().km())));
    if (nearest.isEmpty()) {
      return;
    }
    // Without an interlocking, an occupied approach gives Stůj whatever the přejezdník shows.
    boolean needsSignal = table.hasInterlocking() || nearest.get().driverStarts();
    for (Section section : nearest.get().leadIn()) {
      if (needsSignal && !watched.contains(section)) {
        findings.warning(
            "overrun",
            Keys.STUJ,
            "occupiedUnless",
            CheckText.VEHICLE_PASSES_STOP_GIVES.of(nearest.get().signal().name(), section.name()),
            CheckText.ADD_SECTION_STUJ_OCCUPIEDUNLESS.of());
      }
    }
    if (table.hasInterlocking()) {
      shunting(flank, nearest.get());
      callingOn(flank);
    } else {
      prejezdniky(flank);
    }
  }

  /**
   * 3.10 b: a signal that stands back from the crossing and governs no shunting is taken for an
   * entry signal.
   */
  private void shunting(Flank flank, Movement nearest) {
    BigDecimal distance = flank.metresToEdge(nearest.signal().km());
    if (!nearest.leadIn().isEmpty()
        && !withShunting.contains(nearest.signal())
        && flank.signals().stream()
            .noneMatch(signal -> flank.metresToEdge(signal.km()).compareTo(distance) < 0)) {
      findings.warning(
          "cover",
          nearest,
          "route",
          CheckText.ONLY_COVERS_NO_SHUNTING.of(nearest.signal().name(), flank.name()),
          CheckText.CONFIRM_ALSO_GOVERNS_SHUNTING.of());
    }
  }

  private void callingOn(Flank flank) {
    Set<Signal> handled =
        flank.arriving().stream()
            .filter(Movement::callingOn)
            .map(Movement::signal)
            .collect(Collectors.toCollection(HashSet::new));
    for (Movement movement : flank.arriving()) {
      if (movement.route().kind() == Route.Kind.TRAIN
          && movement.signal().kind() != Signal.Kind.STOP_MARKER_NO_LAMPS
          && handled.add(movement.signal())) {
        findings.warning(
            "calling-on",
            movement,
            "route",
            CheckText.CALLING_NO_MOVEMENT_OVER.of(movement.signal().name(), flank.track().name()),
            CheckText.ADD_CALLINGON_MOVEMENT_UNLESS.of());
      }
    }
  }

  /** 3.10 c: an opakovací přejezdník never stands alone. */
  private void prejezdniky(Flank flank) {
    for (Movement movement : flank.arriving()) {
      Signal signal = movement.signal();
      if (signal.kind() == Signal.Kind.OPAKOVACI
          && signal.repeats() == null
          && !hasKmenovyBefore(signal)) {
        findings.error(
            "cover",
            signal,
            "kind",
            CheckText.OPAKOVACI_PREJEZDNIK_NO_KMENOVY.of(signal.name()),
            CheckText.ADD_KMENOVY_ATRAPA.of());
      }
    }
  }

  private boolean hasKmenovyBefore(Signal repeater) {
    return table.layout().signals().stream()
        .anyMatch(
            signal ->
                signal.kind() != Signal.Kind.OPAKOVACI
                    && signal.direction() == repeater.direction()
                    && signal.direction().metres(signal.km(), repeater.km()).signum() > 0);
  }

  /** A signal's km decides t_n, so one that is written too far out shortens the warning. */
  private void signalPlace(Movement movement) {
    Signal signal = movement.signal();
    Section first = movement.route().sections().get(0);
    BigDecimal behind =
        movement.direction().metres(signal.km(), first.entryKm(movement.direction()));
    if (table.hasInterlocking() && behind.compareTo(USUAL_JOINT_OFFSET) > 0) {
      findings.warning(
          "signal-place",
          signal,
          "km",
          CheckText.SIGNAL_STANDS_M_BEFORE.of(
              signal.name(), Text.decimal(Formulas.plain(behind)), first.name()),
          CheckText.CONFIRM_KM_T_N_COMPUTED.of());
    }
  }
}
