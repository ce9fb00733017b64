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
            "route " + route.name() + " runs over the crossing and would give no Stůj",
            "Add it to stuj.movements");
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
          "the edges of track "
              + track.name()
              + ", km "
              + line.text(low)
              + " and "
              + line.text(high)
              + ", do not lie in that order within "
              + section.name(),
          "The odd edge is the one at the " + (line.falling() ? "higher" : "lower") + " km");
    }
    if (table.km().compareTo(section.lowKm()) < 0 || table.km().compareTo(section.highKm()) > 0) {
      findings.error(
          "km",
          table,
          "km",
          "km " + line.text(table.km()) + " is outside the crossing section " + section.name(),
          "Correct one of them");
    }
    SectionRule always = new SectionRule(section, List.of());
    if (!volno.contains(always)) {
      findings.error(
          "crossing-section",
          Keys.VOLNO,
          "alwaysFree",
          "Volno could sound with a vehicle on " + section.name(),
          "Add it to volno.alwaysFree");
    }
    if (!occupiedUnless.contains(always)) {
      findings.error(
          "crossing-section",
          Keys.STUJ,
          "occupiedUnless",
          "a vehicle on " + section.name() + " would not always give Stůj",
          "Add '" + section.name() + ": []' to stuj.occupiedUnless");
    }
  }

  private void movement(Movement movement) {
    Direction direction = movement.direction();
    if (movement.metresToEdge(movement.signal().km()).signum() < 0) {
      findings.error(
          "signal",
          movement.signal(),
          "km",
          "signal "
              + movement.signal().name()
              + " stands beyond the crossing for "
              + movement.name(),
          "Correct its km or its direction");
      return;
    }
    if (!movement.callingOn()) {
      joined(
          movement.route(),
          "route " + movement.route().name(),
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
            movement.name() + " has this approach twice",
            "Keep one");
      }
      List<Section> way = new ArrayList<>(approach.sections());
      way.add(movement.track().section());
      joined(approach, "an approach of " + movement.name(), way, direction);
      Route via = approach.via();
      if (via != null && via.signal().direction() != direction) {
        findings.error(
            "via",
            approach,
            "via",
            "route " + via.name() + " runs the other way than " + movement.name(),
            "Name the route by which a train reaches " + movement.signal().name());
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
            "a train could wait at "
                + movement.signal().name()
                + " while "
                + section.name()
                + " is free",
            !atSignal && section.equals(movement.signal().before())
                ? "Remove whenFree: the signal stands "
                    + plain(direction.metres(section.exitKm(direction), movement.signal().km()))
                    + " m beyond the end of that section (3.12)"
                : "Name the section in front of the signal, which every approach lists");
      }
    }
  }

  private void joined(Object part, String what, List<Section> way, Direction direction) {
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
            "in " + what + ", " + to.name() + " does not come after " + from.name(),
            "List the sections in running order; an approach ends before the crossing section");
      } else if (gap.signum() > 0) {
        findings.error(
            "gap",
            part,
            "sections",
            what
                + " has "
                + plain(gap)
                + " m without detection between "
                + from.name()
                + " and "
                + to.name(),
            "Add the missing section, or correct the km");
      }
    }
  }
}
