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
import cz.vzpk.core.text.Text;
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
            least -> stated(basic, Text.NONE).atLeast("t_ks", least, null),
            () ->
                findings.error(
                    "missing",
                    basic,
                    "t_ks",
                    CheckText.T_KS_CANNOT_CHECKED.of(),
                    CheckText.GIVE_L_Z_D_V_TRACKS.of()));
  }

  private void track(Track track) {
    for (Direction direction : Direction.values()) {
      Track.Side side = track.side(direction);
      Text of = CheckText.OF_TRACK.of(track.name(), direction);
      rules.criticalTime(findings.origin(side), of, track.trainLength());
      if (side.criticalTime() != null) {
        stated(side, CheckText.SLOWEST_TRAIN_MUST_CLEAR.of(of))
            .atLeast("t_m2", side.criticalTime(), null);
      }
    }
  }

  private void movement(Movement movement) {
    Direction direction = movement.direction();
    MovementRules row =
        rules.movement(findings.origin(movement), movement.name(), SpeedProfile.of(movement));
    row.signalDelay(
        findings.origin(movement), Text.NONE, movement.metresToEdge(movement.signal().km()));
    Movement.WhenFree free = movement.whenFree();
    if (free != null) {
      row.signalDelay(
          findings.origin(free),
          CheckText.WHILE_FREE.of(free.section().name()),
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
      Text cause =
          CheckText.APPROACH_SAID_START_M.of(
              (movement.name() + " " + approach.name()).strip(),
              Text.decimal(plain(stated)),
              first.name(),
              Text.decimal(plain(detected)));
      if (stated.compareTo(detected) > 0) {
        findings.add(
            Finding.error(
                    "start",
                    fields.place("start"),
                    cause,
                    CheckText.CORRECT_START_ADD_SECTIONS.of(first.name()))
                .with(figures));
      } else if (stated.compareTo(detected) < 0 && !legs.hasSeveral(first, direction)) {
        findings.add(
            Finding.warning(
                    "start",
                    fields.place("start"),
                    cause,
                    CheckText.APPROACH_STARTS_WHERE_FIRST.of())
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

  private FigureRules.Stated stated(Object part, Text of) {
    return new FigureRules.Stated(findings.origin(part), of, findings);
  }
}
