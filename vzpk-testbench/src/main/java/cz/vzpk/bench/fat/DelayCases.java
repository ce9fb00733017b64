package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.HAIR;
import static cz.vzpk.bench.fat.Script.REACT;
import static cz.vzpk.bench.fat.Sheet.set;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import java.util.List;

/** The delays of one approach, each from both sides. */
final class DelayCases {
  private static final long ENTERS = 5_000;

  private final Sheet sheet;
  private final Movement movement;
  private final Approach approach;
  private final Section first;
  private final long delay;

  private DelayCases(Sheet sheet, Movement movement, Approach approach) {
    this.sheet = sheet;
    this.movement = movement;
    this.approach = approach;
    first = approach.sections().get(0);
    delay = Judge.millis(approach.delay());
  }

  static void write(Sheet sheet) {
    for (Movement movement : sheet.table.movements()) {
      if (!movement.callingOn() && !movement.driverStarts()) {
        movement
            .approaches()
            .forEach(approach -> new DelayCases(sheet, movement, approach).write());
      }
    }
  }

  private void write() {
    vanishing();
    unknown();
    boolean interlocked = sheet.table.hasInterlocking();
    if (delay > 4 * REACT) {
      approach.sections().stream()
          .filter(section -> TrainCases.isNear(movement, section))
          .findFirst()
          .ifPresent(this::cutShort);
    }
    if (delay > 4 * REACT && interlocked) {
      armedLate();
    }
    Movement.WhenFree free = movement.whenFree();
    if (free != null && interlocked && !free.section().equals(first) && !sheet.warns(first)) {
      whenFree(free);
    }
  }

  private Script script(String what, long armedMillis) {
    return script(what, armedMillis, "occupied");
  }

  private Script script(String what, long armedMillis, String report) {
    Route via = approach.via();
    Script script =
        sheet
            .script(
                movement.name()
                    + " from "
                    + (via == null ? first.name() : via.name())
                    + ": "
                    + what,
                "3.3")
            .at(REACT, set(Sheet.points(movement, approach)));
    if (via != null) {
      script.at(REACT, set(via, "locked"));
    }
    if (sheet.table.hasInterlocking()) {
      script.at(armedMillis, set(movement.route(), "locked"));
    }
    return script.at(ENTERS, set(first, report));
  }

  private void vanishing() {
    long end = ENTERS + delay + 30_000;
    Script script =
        script(
                "Stůj after " + Statement.seconds(delay) + " s, held although the train vanishes",
                REACT)
            .at(ENTERS + REACT, set(first, "free"));
    sheet.release(script, end, movement);
    script
        .expect(0, ENTERS + earliest() - HAIR, "aspect not stuj")
        .between(ENTERS + delay, end - REACT, "aspect stuj")
        .over(end)
        .time("t_zvs", delay, ENTERS, "aspect", "stuj")
        .done();
  }

  private void unknown() {
    List<String> blind =
        Sheet.points(movement, approach).stream()
            .map(point -> "point " + point.point().name() + " unknown")
            .toList();
    script("points and a first section that are unknown give Stůj at once", REACT, "unknown")
        .at(ENTERS - REACT, blind)
        .between(ENTERS, ENTERS + 3 * REACT, "aspect stuj")
        .done();
  }

  private void armedLate() {
    script("the delay runs before the route is set", ENTERS + delay / 2)
        .expect(0, ENTERS + earliest() - HAIR, "aspect not stuj")
        .between(ENTERS + delay, ENTERS + delay + 3 * REACT, "aspect stuj")
        .done();
  }

  private void cutShort(Section near) {
    long cut = ENTERS + REACT;
    script(near.name() + " cuts the delay short", REACT)
        .at(cut, set(near, "occupied"))
        .between(cut, cut + 3 * REACT, "aspect stuj")
        .done();
  }

  private void whenFree(Movement.WhenFree free) {
    long armed = ENTERS + delay + 2 * REACT;
    long wait = sheet.permitMillis(free.signalDelay());
    String permit = "permit " + movement.name();
    script("the permit comes sooner while " + free.section().name() + " is free", armed)
        .expect(0, armed + wait - HAIR, permit + " off")
        .between(armed + wait, armed + wait + 3 * REACT, permit + " on")
        .time(
            wait > Judge.millis(free.signalDelay())
                ? "t_zz + t_u"
                : "t_ns while " + free.section().name() + " is free",
            wait,
            armed,
            permit,
            "on")
        .done();
  }

  /** The first section may also belong to another row of the table, which then has its say. */
  private long earliest() {
    long earliest = sheet.warns(first) ? 0 : delay;
    List<Condition.PointSet> lying = Sheet.points(movement, approach);
    for (Movement other :
        sheet.table.hasInterlocking() ? List.of(movement) : sheet.table.movements()) {
      for (Approach way : other.driverStarts() ? List.<Approach>of() : other.approaches()) {
        boolean away =
            Sheet.points(other, way).stream()
                .anyMatch(
                    point -> lying.contains(new Condition.PointSet(point.point(), !point.plus())));
        if (way.sections().contains(first) && (!away || way.last().equals(first))) {
          earliest =
              Math.min(
                  earliest, way.sections().get(0).equals(first) ? Judge.millis(way.delay()) : 0);
        }
      }
    }
    return earliest;
  }
}
