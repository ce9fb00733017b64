package cz.vzpk.tables.check;

import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.yaml.Findings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds conditions that excuse a section though, by the table's own routes, they hold no vehicle.
 */
final class ExcuseChecks {
  private final CrossingTable table;
  private final Findings findings;
  private final Map<Section, Map<Condition, Movement>> leadingOver = new HashMap<>();
  private final Map<Section, Flank> flankOf = new HashMap<>();

  ExcuseChecks(CrossingTable table, List<Flank> flanks, Findings findings) {
    this.table = table;
    this.findings = findings;
    for (Movement movement : table.movements()) {
      List<Section> outwards = new ArrayList<>(movement.leadIn());
      Collections.reverse(outwards);
      note(movement, outwards, movement.direction());
      note(movement, movement.beyond(), movement.direction().opposite());
    }
    flanks.forEach(
        flank ->
            flank
                .ways()
                .forEach(way -> way.forEach(section -> flankOf.putIfAbsent(section, flank))));
  }

  /** Follows a route from the crossing outwards, as far as no signal would hold a vehicle on it. */
  private void note(Movement movement, List<Section> outwards, Direction inwards) {
    for (Section section : outwards) {
      if (table.layout().signals().stream()
          .anyMatch(signal -> signal.direction() == inwards && section.equals(signal.before()))) {
        return;
      }
      Map<Condition, Movement> known =
          leadingOver.computeIfAbsent(section, first -> new HashMap<>());
      movement.route().points().forEach(point -> known.putIfAbsent(point, movement));
    }
  }

  void run() {
    for (SectionRule rule : table.volno()) {
      points(rule, CheckText.VOLNO_COULD_SOUND_WITH_A_VEHICLE.of(rule.section().name()));
    }
    for (SectionRule rule : table.occupiedUnless()) {
      Text cause = CheckText.VEHICLE_WOULD_GIVE_NO.of(rule.section().name());
      points(rule, cause);
      signals(rule, cause);
    }
  }

  private void points(SectionRule rule, Text cause) {
    for (Condition condition : rule.unless()) {
      Movement movement = leadingOver.getOrDefault(rule.section(), Map.of()).get(condition);
      if (movement != null) {
        findings.error(
            "excuse",
            rule,
            "",
            CheckText.WHILE_HOLDS_RUNS_BETWEEN.of(cause, condition.text(), movement.name()),
            CheckText.NAME_POSITION_LEADS_AWAY.of());
      }
    }
  }

  private void signals(SectionRule rule, Text cause) {
    Flank flank = flankOf.get(rule.section());
    for (Condition condition : rule.unless()) {
      if (flank != null
          && condition instanceof Condition.SignalAtStop stop
          && !standsBetween(stop.signal(), rule.section(), flank)) {
        findings.error(
            "excuse",
            rule,
            "",
            CheckText.WHILE_HOLDS_BUT_DOES.of(cause, condition.text(), stop.signal().name()),
            CheckText.NAME_SIGNAL_FRONT_VEHICLE.of());
      }
    }
  }

  private static boolean standsBetween(Signal signal, Section section, Flank flank) {
    return signal.direction() == flank.direction()
        && flank.direction().metres(section.entryKm(flank.direction()), signal.km()).signum() > 0;
  }
}
