package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.HAIR;
import static cz.vzpk.bench.fat.Script.REACT;
import static cz.vzpk.bench.fat.Sheet.set;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.text.Text;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
      fromTheCrossingsSide();
    }
    if (interlocked) {
      pointsThrown();
    }
    Movement.WhenFree free = movement.whenFree();
    if (free != null && interlocked && !free.section().equals(first) && !sheet.warns(first)) {
      whenFree(free);
    }
  }

  private Script script(Text what, long armedMillis) {
    return script(what, armedMillis, "occupied");
  }

  private Script script(Text what, long armedMillis, String report) {
    Route via = approach.via();
    Script script =
        sheet.script(title(what), "3.3").at(REACT, set(Sheet.points(movement, approach)));
    if (via != null) {
      script.at(REACT, set(via, "locked"));
    }
    if (sheet.table.hasInterlocking()) {
      script.at(armedMillis, set(movement.route(), "locked"));
    }
    Section outside = delay > 0 ? outside() : null;
    if (outside == null) {
      return script.at(ENTERS, set(first, report));
    }
    // A contact cannot show an occupation that takes no time.
    return script
        .at(ENTERS - REACT / 2, set(outside, "occupied"))
        .at(ENTERS, set(first, report))
        .at(ENTERS + REACT / 2, set(outside, "free"));
  }

  /** S3: a section from which a train comes to the far end, where the table has one. */
  private @Nullable Section outside() {
    Stream<List<Section>> routes =
        sheet.table.layout().routes().stream()
            .filter(route -> route.signal().direction() == movement.direction())
            .map(Entrances::wayOf);
    Stream<List<Section>> approaches =
        sheet.table.movements().stream()
            .filter(other -> other.direction() == movement.direction())
            .flatMap(other -> other.approaches().stream().map(Approach::sections));
    return Stream.concat(routes, approaches)
        .filter(way -> way.indexOf(first) > 0)
        .map(way -> way.get(way.indexOf(first) - 1))
        .findFirst()
        .orElse(null);
  }

  /** S3: it may stand at the signal, so its Stůj comes with the route. */
  private void fromTheCrossingsSide() {
    List<Section> sections = approach.sections();
    Section inner = sections.size() > 1 ? sections.get(1) : movement.track().section();
    long armed = ENTERS + 2 * REACT;
    // The crossing section gives Stůj for 5 s by itself, so the case looks beyond that.
    script(CaseText.FROM_INSIDE.of(), armed)
        .at(ENTERS - REACT, set(inner, "occupied"))
        .at(ENTERS + REACT, set(inner, "free"))
        .between(armed, armed + 8 * REACT, "aspect stuj")
        .done();
  }

  /** S2: the farthest section from which a vehicle could start with less than its warning. */
  private void pointsThrown() {
    Route via = approach.via();
    List<Condition.PointSet> against =
        Sheet.points(movement, approach).stream()
            .filter(point -> !movement.route().points().contains(point))
            .map(point -> new Condition.PointSet(point.point(), !point.plus()))
            .toList();
    if (via == null ? against.isEmpty() : hasPermit(via)) {
      return;
    }
    Section waiting =
        approach.sections().stream()
            .filter(
                section ->
                    movement
                            .metresToEdge(section.exitKm(movement.direction()))
                            .compareTo(movement.approachLength())
                        < 0)
            .findFirst()
            .orElse(approach.last());
    long armed = ENTERS + delay + 2 * REACT;
    sheet
        .script(title(CaseText.WAY_NOT_SET.of(waiting.name())), "3.3")
        .at(REACT, set(movement.route().points()))
        .at(REACT, set(against))
        .at(ENTERS, set(waiting, "occupied"))
        .at(armed, set(movement.route(), "locked"))
        .between(armed, armed + 3 * REACT, "aspect stuj")
        .done();
  }

  private boolean hasPermit(Route route) {
    return sheet.table.movements().stream().anyMatch(other -> other.route().equals(route));
  }

  private Text title(Text what) {
    Route via = approach.via();
    return CaseText.APPROACH.of(movement.name(), via == null ? first.name() : via.name(), what);
  }

  private void vanishing() {
    long end = ENTERS + delay + 30_000;
    Script script =
        script(CaseText.VANISHES.of(Text.decimal(Statement.seconds(delay))), REACT)
            .at(ENTERS + REACT, set(first, "free"));
    sheet.release(script, end, movement);
    if (approach.via() != null && hasPermit(approach.via())) {
      script.at(end, set(approach.via(), "free"));
    }
    script
        .expect(0, ENTERS + earliest() - HAIR, "aspect not stuj")
        .between(ENTERS + delay, end - REACT, "aspect stuj")
        .over(end)
        .time(Text.plain("t_zvs"), delay, ENTERS, "aspect", "stuj")
        .sooner(delay - earliest())
        .done();
  }

  private void unknown() {
    List<String> blind =
        Sheet.points(movement, approach).stream()
            .map(point -> "point " + point.point().name() + " unknown")
            .toList();
    script(CaseText.UNKNOWN.of(), REACT, "unknown")
        .at(ENTERS - REACT, blind)
        .between(ENTERS, ENTERS + 3 * REACT, "aspect stuj")
        .done();
  }

  private void armedLate() {
    script(CaseText.ARMED_LATE.of(), ENTERS + delay / 2)
        .expect(0, ENTERS + earliest() - HAIR, "aspect not stuj")
        .between(ENTERS + delay, ENTERS + delay + 3 * REACT, "aspect stuj")
        .done();
  }

  private void cutShort(Section near) {
    long cut = ENTERS + REACT;
    script(CaseText.CUT_SHORT.of(near.name()), REACT)
        .at(cut, set(near, "occupied"))
        .between(cut, cut + 3 * REACT, "aspect stuj")
        .done();
  }

  private void whenFree(Movement.WhenFree free) {
    long armed = ENTERS + delay + 2 * REACT;
    long wait = sheet.permitMillis(free.signalDelay());
    String permit = "permit " + movement.name();
    script(CaseText.WHEN_FREE.of(free.section().name()), armed)
        .expect(0, armed + wait - HAIR, permit + " off")
        .between(armed + wait, armed + wait + 3 * REACT, permit + " on")
        .time(
            wait > Judge.millis(free.signalDelay())
                ? Text.plain("t_zz + t_u")
                : CaseText.TIME_WHEN_FREE.of(free.section().name()),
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
        // S2: no point excuses a section that reaches within L_p.
        boolean near =
            way.last().equals(first)
                || (sheet.table.hasInterlocking()
                    && way.sections().get(0).equals(first)
                    && Entrances.reachesNear(other, first));
        if (way.sections().contains(first) && (!away || near)) {
          earliest =
              Math.min(
                  earliest, way.sections().get(0).equals(first) ? Judge.millis(way.delay()) : 0);
        }
      }
    }
    return earliest;
  }
}
