package cz.vzpk.tables.check;

import static cz.vzpk.tables.figures.Formulas.plain;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.facts.TableFacts;
import cz.vzpk.tables.read.Keys;
import cz.vzpk.tables.yaml.Findings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds places where a train could reach the crossing unseen. The logic relies on there being none.
 */
public final class LayoutChecks {
  private final CrossingTable table;
  private final Findings findings;
  private final Legs legs;
  private final Set<SectionRule> volno;
  private final Set<SectionRule> occupiedUnless;

  public LayoutChecks(CrossingTable table, Findings findings) {
    this.table = table;
    this.findings = findings;
    this.legs = new Legs(table);
    this.volno = Set.copyOf(table.volno());
    this.occupiedUnless = Set.copyOf(table.occupiedUnless());
  }

  public void run() {
    table.layout().tracks().forEach(this::track);
    Set<String> moved = table.movements().stream().map(Movement::name).collect(Collectors.toSet());
    Set<Section> crossed =
        table.layout().tracks().stream().map(Track::section).collect(Collectors.toSet());
    // A movement that could not be read has been reported already.
    for (Route route : findings.readWhole() ? table.layout().routes() : List.<Route>of()) {
      if (route.sections().stream().anyMatch(crossed::contains) && !moved.contains(route.name())) {
        findings.error(
            "route-without-movement",
            route,
            "sections",
            CheckText.ROUTE_RUNS_OVER_CROSSING.of(route.name()),
            CheckText.ADD_STUJ_MOVEMENTS.of());
      }
    }
    table.movements().forEach(this::movement);
  }

  private void track(Track track) {
    Section section = track.section();
    Chainage line = table.kilometrage().main();
    BigDecimal low = track.odd().edgeKm();
    BigDecimal high = track.even().edgeKm();
    if (low.compareTo(high) > 0
        || low.compareTo(section.lowKm()) < 0
        || high.compareTo(section.highKm()) > 0) {
      findings.error(
          "edge",
          track,
          "odd",
          CheckText.EDGES_TRACK_KM_DO.of(
              track.name(),
              Text.decimal(line.text(low)),
              Text.decimal(line.text(high)),
              section.name()),
          CheckText.ODD_EDGE_ONE_KM.of(
              line.falling() ? CheckText.HIGHER.of() : CheckText.LOWER.of()));
    }
    if (table.km().compareTo(section.lowKm()) < 0 || table.km().compareTo(section.highKm()) > 0) {
      findings.error(
          "km",
          table,
          "km",
          CheckText.KM_OUTSIDE_CROSSING_SECTION.of(
              Text.decimal(line.text(table.km())), section.name()),
          CheckText.CORRECT_ONE_THEM.of());
    }
    SectionRule always = new SectionRule(section, List.of());
    if (!volno.contains(always)) {
      findings.error(
          "crossing-section",
          Keys.VOLNO,
          "alwaysFree",
          CheckText.VOLNO_COULD_SOUND_VEHICLE.of(section.name()),
          CheckText.ADD_VOLNO_ALWAYSFREE.of());
    }
    if (!occupiedUnless.contains(always)) {
      findings.error(
          "crossing-section",
          Keys.STUJ,
          "occupiedUnless",
          CheckText.VEHICLE_WOULD_NOT_ALWAYS.of(section.name()),
          CheckText.ADD_STUJ_OCCUPIEDUNLESS.of(section.name()));
    }
  }

  private void movement(Movement movement) {
    Direction direction = movement.direction();
    if (movement.metresToEdge(movement.signal().km()).signum() < 0) {
      findings.error(
          "signal",
          movement.signal(),
          "km",
          CheckText.SIGNAL_STANDS_BEYOND_CROSSING.of(movement.signal().name(), movement.name()),
          CheckText.CORRECT_KM_DIRECTION.of());
      return;
    }
    if (!movement.callingOn()) {
      joined(
          movement.route(),
          CheckText.ROUTE.of(movement.route().name()),
          movement.route().sections(),
          direction);
    }
    Set<String> seen = new HashSet<>();
    for (Approach approach : movement.approaches()) {
      if (!seen.add(TableFacts.identity(approach))) {
        findings.error(
            "duplicate",
            approach,
            "sections",
            CheckText.APPROACH_TWICE.of(movement.name()),
            CheckText.KEEP_ONE.of());
      }
      List<Section> way = new ArrayList<>(approach.sections());
      way.add(movement.track().section());
      joined(approach, CheckText.AN_APPROACH_OF.of(movement.name()), way, direction);
      Route via = approach.via();
      if (via != null && via.signal().direction() != direction) {
        findings.error(
            "via",
            approach,
            "via",
            CheckText.ROUTE_RUNS_OTHER_WAY.of(via.name(), movement.name()),
            CheckText.NAME_ROUTE_TRAIN_REACHES.of(movement.signal().name()));
      }
    }
    Movement.WhenFree free = movement.whenFree();
    if (free != null) {
      Section section = free.section();
      boolean atSignal =
          direction.metres(section.exitKm(direction), movement.signal().km()).signum() <= 0;
      if (!atSignal
          || !movement.approaches().stream()
              .allMatch(approach -> approach.sections().contains(section))) {
        findings.error(
            "when-free",
            free,
            "section",
            CheckText.TRAIN_COULD_WAIT_WHILE.of(movement.signal().name(), section.name()),
            !atSignal && section.equals(movement.signal().before())
                ? CheckText.REMOVE_WHENFREE_SIGNAL_STANDS.of(
                    Text.decimal(
                        plain(direction.metres(section.exitKm(direction), movement.signal().km()))))
                : CheckText.NAME_SECTION_FRONT_SIGNAL.of());
      }
    }
  }

  private void joined(Object part, Text what, List<Section> way, Direction direction) {
    for (int i = 1; i < way.size(); i++) {
      Section from = way.get(i - 1);
      Section to = way.get(i);
      BigDecimal gap = direction.metres(from.exitKm(direction), to.entryKm(direction));
      // The km of a section with several legs are those of its longest, and a crossover joins two
      // that lie side by side.
      boolean forks = legs.hasSeveral(to, direction) || legs.hasSeveral(from, direction.opposite());
      boolean advances =
          direction
                  .metres(
                      from.entryKm(direction), forks ? to.exitKm(direction) : to.entryKm(direction))
                  .signum()
              > 0;
      if (!advances) {
        findings.error(
            "order",
            part,
            "sections",
            CheckText.DOES_NOT_COME_AFTER.of(what, to.name(), from.name()),
            CheckText.LIST_SECTIONS_RUNNING_ORDER.of());
      } else if (gap.signum() > 0) {
        findings.error(
            "gap",
            part,
            "sections",
            CheckText.M_WITHOUT_DETECTION_BETWEEN.of(
                what, Text.decimal(plain(gap)), from.name(), to.name()),
            CheckText.ADD_MISSING_SECTION_CORRECT.of());
      }
    }
  }
}
