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
              "no signal, derailer or trap point covers the crossing from "
                  + (mayEndHere && flanks.size() > 1
                      ? "one side of track " + track.name()
                      : flank.name()),
              mayEndHere
                  ? "Add it to stuj.covers, unless the track ends there"
                  : "Add the signal with its movements, or the derailer or point to stuj.covers"));
    }
    if (flanks.get(0).carriesTrains()
        && !listed.isEmpty()
        && listed.stream().allMatch(cover -> cover.protection() instanceof Condition.DerailerOn)) {
      findings.warning(
          "cover",
          listed.get(0),
          "derailer",
          "a derailer is the only cover on one side of track "
              + track.name()
              + ", which carries trains",
          "Confirm that this side is a siding");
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
            "a vehicle that passes "
                + nearest.get().signal().name()
                + " at stop gives no Stůj in "
                + section.name(),
            "Add the section to stuj.occupiedUnless");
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
          "only "
              + nearest.signal().name()
              + " covers "
              + flank.name()
              + ", and it has no shunting route",
          "Confirm that it also governs shunting; an entry signal needs a shunting signal as well");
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
            "calling-on at "
                + movement.signal().name()
                + " has no movement over track "
                + flank.track().name(),
            "Add a callingOn movement, unless the signal has no calling-on aspect");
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
            "opakovací přejezdník " + signal.name() + " has no kmenový before it",
            "Add the kmenovy, or its atrapa");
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
          "signal "
              + signal.name()
              + " stands "
              + Formulas.plain(behind)
              + " m before "
              + first.name()
              + ", the first section behind it",
          "Confirm its km, from which t_n is computed");
    }
  }
}
