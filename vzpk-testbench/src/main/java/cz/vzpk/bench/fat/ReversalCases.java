package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.HAIR;
import static cz.vzpk.bench.fat.Script.REACT;
import static cz.vzpk.bench.fat.Sheet.set;
import static java.util.Objects.requireNonNullElse;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.neighbours.Turn;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.neighbours.Neighbours;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A movement that stops short of the end of its route, and goes back by another. */
final class ReversalCases {
  private static final long STEP = 2_000;

  /** Longer than the 5 s for which a section that has cleared gives Stůj. */
  private static final long PAUSE = 7_000;

  private final Sheet sheet;
  private final Movement movement;
  private final Turn turn;
  private final String first;

  /** By then the train stands with its tail at the second route's signal. */
  private long stands;

  /** The sections that it then occupies, from that signal on. */
  private final List<Section> under;

  private ReversalCases(Sheet sheet, Movement movement, Turn turn) {
    this.sheet = sheet;
    this.movement = movement;
    this.turn = turn;
    first = "route " + turn.first().name();
    under =
        turn.vacated()
            .subList(0, Math.max(1, turn.vacated().indexOf(turn.first().sections().get(0)) + 1));
  }

  /**
   * A signal beyond the crossing is left out: there the train has passed, and comes back as another
   * movement.
   */
  static void write(Sheet sheet, Neighbours neighbours) {
    for (Turn turn : Turn.all(sheet.table, neighbours)) {
      for (Movement movement : sheet.table.movements()) {
        if (!movement.callingOn()
            && !movement.driverStarts()
            && movement.route().equals(turn.first())
            && !movement.beyond().contains(turn.before())
            && turn.vacated().contains(movement.track().section())) {
          new ReversalCases(sheet, movement, turn).write();
        }
      }
    }
  }

  private void write() {
    goesBack();
    if (turn.releases()) {
      vanishes();
    }
  }

  /** The train gets its signal, runs in, and stops. The second route is then set. */
  private Script runsIn(Text what) {
    Approach approach = movement.approaches().get(0);
    Section waiting = requireNonNullElse(movement.signal().before(), approach.sections().get(0));
    long at =
        sheet.start
            + Judge.millis(approach.delay())
            + sheet.permitMillis(movement.signalDelay())
            + STEP;
    Script script =
        sheet
            .script(
                CaseText.BACK_BY.of(movement.name(), turn.second().name(), what), "reversal 2.1")
            .at(REACT, set(Sheet.points(movement, approach)))
            .at(sheet.start, set(turn.first(), "locked"), set(waiting, "occupied"))
            .at(at, Sheet.clear(turn.first()));
    List<Section> way = turn.first().sections();
    Set<Section> run = new LinkedHashSet<>(List.of(waiting));
    run.addAll(way.subList(0, way.indexOf(under.get(under.size() - 1)) + 1));
    run.addAll(under);
    for (Section section : run) {
      at += STEP;
      script.at(at, set(section, "occupied"));
    }
    script.at(at, set(turn.first().signal(), "stop"));
    for (Section section : run) {
      at += STEP;
      script.at(at, under.contains(section) ? List.of() : List.of(set(section, "free")));
    }
    stands = at + PAUSE;
    return script.at(stands, set(turn.second(), "locked"), Sheet.clear(turn.second()));
  }

  private void goesBack() {
    Script script = runsIn(turn.releases() ? CaseText.RELEASED.of() : CaseText.NOT_RELEASED.of());
    long at = stands + STEP;
    script.at(at, set(turn.behind(), "occupied"), set(turn.second().signal(), "stop"));
    for (int i = under.size() - 1; i >= 0; i--) {
      at += PAUSE;
      script.at(at, set(under.get(i), "free"));
    }
    long end = turn.releases() ? at : at + 3 * PAUSE;
    script.expect(stands, end - HAIR, first + " locked").expect(stands, end - HAIR, "aspect stuj");
    if (turn.releases()) {
      script.expect(at + REACT, at + REACT, first + " free");
      // S5, S6: a train that is still in the lead-in, or in a section that warns by itself, keeps
      // Stůj on.
      boolean near = movement.leadIn().contains(turn.behind()) || sheet.warns(turn.behind());
      script.at(at + STEP, near ? List.of(set(turn.behind(), "free")) : List.of());
      script.over(
          at
              + (near ? STEP : 0)
              + (sheet.warns(turn.behind()) || sheet.warns(turn.before()) ? 5_000 : 0));
    }
    script.done();
  }

  private void vanishes() {
    Script script = runsIn(CaseText.LOSES_SHUNT.of());
    long lost = stands + STEP;
    under.forEach(section -> script.at(lost, set(section, "free")));
    script
        .at(lost + PAUSE, set(turn.behind(), "occupied"), set(turn.second().signal(), "stop"))
        .expect(stands, lost + 3 * PAUSE, first + " locked")
        .expect(stands, lost + 3 * PAUSE, "aspect stuj")
        .done();
  }
}
