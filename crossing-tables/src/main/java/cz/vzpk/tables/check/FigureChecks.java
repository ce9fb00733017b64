package cz.vzpk.tables.check;

import static cz.vzpk.tables.figures.Formulas.plain;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.Basic;
import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.table.Words;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.figures.SpeedProfile;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import java.math.BigDecimal;

/** Applies the {@link FigureRules} to every figure of a whole table. */
public final class FigureChecks {
  private final CrossingTable table;
  private final Basic basic;
  private final Findings findings;
  private final FigureRules rules;
  private final Legs legs;

  public FigureChecks(CrossingTable table, Findings findings) {
    this.table = table;
    this.basic = table.basic();
    this.findings = findings;
    this.legs = new Legs(table);
    this.rules = new FigureRules(findings.origin(basic), findings);
  }

  public void run() {
    openingTime();
    table.layout().tracks().forEach(this::track);
    table.movements().forEach(this::movement);
    Barriers barriers = table.equipment().barriers();
    if (barriers != null) {
      rules.barriers(findings.origin(barriers));
    }
  }

  private void openingTime() {
    if (basic.openingTime() == null) {
      return;
    }
    Formulas.leastOpeningTime(
            table.layout().tracks(), basic.crossingWidth(), basic.slowestTrainSpeed())
        .ifPresentOrElse(
            least -> stated(basic, "").atLeast("t_ks", least, null),
            () ->
                findings.error(
                    "missing",
                    basic,
                    "t_ks",
                    "t_ks cannot be checked",
                    "Give L_z and d_v for the tracks"));
  }

  private void track(Track track) {
    for (Direction direction : Direction.values()) {
      Track.Side side = track.side(direction);
      String of = " of track " + track.name() + " " + Words.of(direction);
      rules.criticalTime(findings.origin(side), of, track.trainLength());
      if (side.criticalTime() != null) {
        stated(side, of + " (the slowest train must clear the crossing in it)")
            .atLeast("t_m2", side.criticalTime(), null);
      }
    }
  }

  private void movement(Movement movement) {
    Direction direction = movement.direction();
    MovementRules row =
        rules.movement(findings.origin(movement), movement.name(), SpeedProfile.of(movement));
    row.signalDelay(findings.origin(movement), "", movement.metresToEdge(movement.signal().km()));
    Movement.WhenFree free = movement.whenFree();
    if (free != null) {
      row.signalDelay(
          findings.origin(free),
          " while " + free.section().name() + " is free",
          movement.metresToEdge(free.section().entryKm(direction)));
    }
    for (Approach approach : movement.approaches()) {
      Fields fields = findings.origin(approach);
      Section first = approach.sections().get(0);
      Chainage line = table.kilometrage().of(first.name());
      MovementRules way = row.along(SpeedProfile.of(movement, approach));
      BigDecimal detected = movement.metresToEdge(first.entryKm(direction));
      BigDecimal stated = movement.metresToEdge(approach.startKm());
      Finding.Figures figures =
          new Finding.Figures(
              line.km(approach.startKm()),
              line.km(first.entryKm(direction)),
              way.given(fields, stated.min(detected)));
      String cause =
          "the approach of "
              + (movement.name() + " " + approach.name()).strip()
              + " is said to start "
              + plain(stated)
              + " m out, but "
              + first.name()
              + " begins "
              + plain(detected)
              + " m out";
      if (stated.compareTo(detected) > 0) {
        findings.add(
            Finding.error(
                    "start",
                    fields.place("start"),
                    cause,
                    "Correct start, or add the sections before " + first.name())
                .with(figures));
      } else if (stated.compareTo(detected) < 0 && !legs.hasSeveral(first, direction)) {
        findings.add(
            Finding.warning(
                    "start",
                    fields.place("start"),
                    cause,
                    "An approach starts where its first section does")
                .with(figures));
      }
      way.approach(
          fields,
          new MovementRules.Span(
              direction,
              line,
              approach.startKm(),
              table.km(),
              movement.track().side(direction).edgeKm(),
              detected));
    }
  }

  private FigureRules.Stated stated(Object part, String of) {
    return new FigureRules.Stated(findings.origin(part), of, findings);
  }
}
