package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.HAIR;
import static cz.vzpk.bench.fat.Script.REACT;
import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.rail.Itineraries;
import cz.vzpk.bench.rail.Itinerary;
import cz.vzpk.bench.rail.Order;
import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.bench.report.Glossary;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.text.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** A whole train along one way: running through, and starting from each of its signals. */
final class TrainCases {
  private static final double TRAIN_METRES = 100;
  private static final long SET = 1_000;
  private static final long APPEARS = 3_000;
  private static final long PATIENCE_MILLIS = 3_600_000;

  private final Sheet sheet;
  private final StationModel station;
  private final CrossingTable table;
  private final Itinerary way;
  private final Movement movement;
  private final Text name;
  private final int main;
  private final String permit;

  private TrainCases(
      Sheet sheet, StationModel station, Itinerary way, Movement movement, Text name) {
    this.sheet = sheet;
    this.station = station;
    this.table = sheet.table;
    this.way = way;
    this.movement = movement;
    this.name = name;
    main = way.mainLeg();
    permit = "permit " + movement.name();
  }

  /**
   * Ways that differ only beyond what the table knows, or in a route that no approach names, are
   * one case: the fastest.
   */
  static void write(Sheet sheet, StationModel station) {
    Map<List<?>, Itinerary> ways = new LinkedHashMap<>();
    for (Itinerary way : Itineraries.over(station, false)) {
      Approach approach = way.approach();
      ways.merge(
          Arrays.asList(
              way.movement(),
              approach,
              approach != null && isWhole(way, approach) ? null : way.sections()),
          way,
          BinaryOperator.minBy(
              Comparator.comparingDouble(
                  each ->
                      approach == null
                          ? 0
                          : each.seconds(each.entry(approach.sections().get(0)), 0))));
    }
    Map<String, Integer> named = new HashMap<>();
    for (Itinerary way : ways.values()) {
      Movement movement = way.movement();
      int count = named.merge(way.name(), 1, Integer::sum);
      Text name =
          count == 1
              ? Glossary.of(way.name())
              : CaseText.OTHER_WAY.of(Glossary.of(way.name()), count);
      if (movement == null) {
        unlisted(sheet, station, way, name);
      } else {
        new TrainCases(sheet, station, way, movement, name).write();
      }
    }
  }

  /** Whether the approach is long enough for this way, so that nothing before it matters. */
  private static boolean isWhole(Itinerary way, Approach approach) {
    Movement movement = requireNonNull(way.movement());
    return approach.via() != null || !isNear(movement, approach.sections().get(0));
  }

  /** A route of the plan that runs over the crossing with no row in the table. */
  private static void unlisted(Sheet sheet, StationModel station, Itinerary way, Text name) {
    Script script = sheet.script(CaseText.UNLISTED.of(name), "3.3");
    long arrives =
        new Rehearsal(station, new Order(way).startAfter(APPEARS), TRAIN_METRES, SET, 0, script)
            .millisAt(way.nearEdge());
    script.expect(Math.max(0, arrives - sheet.judge.leadMillis()), arrives, "aspect stuj").done();
  }

  private void write() {
    if (!movement.driverStarts() && !way.beginsInside()) {
      through();
      table.movements().stream().filter(this::runsBeside).findFirst().ifPresent(this::beside);
    }
    if (standing(main) != null && (table.hasInterlocking() || movement.driverStarts())) {
      fromCoveringSignal(requireNonNull(standing(main)));
    }
    if (main > 0
        && standing(main - 1) != null
        && table.hasInterlocking()
        && !movement.driverStarts()
        && !way.beginsInside()) {
      fromEntrySignal();
    }
  }

  private double signal(int leg) {
    return way.legs().get(leg).signal().at();
  }

  /** The section in which the front of a train stands at a leg's signal, if the table has one. */
  private @Nullable Section standing(int leg) {
    return way.sections().stream()
        .filter(
            section -> way.entry(section) < signal(leg) - 1 && way.exit(section) >= signal(leg) - 1)
        .findFirst()
        .orElse(null);
  }

  private Script script(Text what) {
    return sheet.script(
        Text.all(name, ": ", what), movement.callingOn() ? "3.13 3.15" : "3.3 3.11");
  }

  /** When a train at full speed is at a place. */
  private long unhindered(double place) {
    return APPEARS + (long) Math.ceil(1_000 * way.seconds(way.start(), place));
  }

  private Order order() {
    return new Order(way).startAfter(APPEARS - SET).givenUp(PATIENCE_MILLIS, 0);
  }

  private void through() {
    long last = Math.round(3.6 * way.speed(way.nearEdge()));
    long first = Math.round(3.6 * way.speed(way.start()));
    Script script =
        script(
                first == last
                    ? CaseText.THROUGH.of(last)
                    : CaseText.THROUGH_CHANGING.of(first, last))
            .at(0, "radio 5");
    Approach approach = way.approach();
    long start = approach == null ? unhindered(way.nearEdge()) : stujBy(approach);
    long permitted =
        REACT
            + (table.hasInterlocking() ? SET : start + sheet.permitMillis(movement.signalDelay()));
    Rehearsal run = run(script, order(), SET, permitted);
    if (approach != null) {
      long clears = run.millisAt(way.farEdge() + TRAIN_METRES);
      script.between(
          run.millisAt(way.entry(approach.sections().get(0))), clears, "aspect not volno");
      script.between(start, clears, "aspect stuj");
    }
    script.done();
  }

  /**
   * Whether a train can wait for another movement, on another track, all the while that this one
   * runs.
   */
  private boolean runsBeside(Movement other) {
    Section waiting = other.approaches().get(0).last();
    return table.hasInterlocking()
        && !other.callingOn()
        && !other.driverStarts()
        && !other.track().equals(movement.track())
        && !way.sections().contains(waiting)
        && other.signal().index() != movement.signal().index()
        && isNear(other, waiting);
  }

  private void beside(Movement other) {
    Script script = script(CaseText.BESIDE.of(other.name()));
    Rehearsal run = new Rehearsal(station, order(), TRAIN_METRES, SET, SET + REACT, script);
    script
        .at(
            APPEARS,
            Sheet.set(other.route(), "locked"),
            Sheet.set(other.approaches().get(0).last(), "occupied"))
        .between(APPEARS, run.goneMillis() + 10_000, "aspect stuj")
        .done();
  }

  /** S3: the end of the delay, or the first section that begins within {@code L_p}. */
  private long stujBy(Approach approach) {
    long by =
        unhindered(way.entry(approach.sections().get(0)))
            + (movement.callingOn() ? 0 : Judge.millis(approach.delay()));
    for (Section section : approach.sections()) {
      if (isNear(movement, section)) {
        by = Math.min(by, unhindered(way.entry(section)));
      }
    }
    return by;
  }

  static boolean isNear(Movement movement, Section section) {
    return movement
            .metresToEdge(section.entryKm(movement.direction()))
            .compareTo(movement.approachLength())
        < 0;
  }

  /** By this time the train stands at a leg's signal, and every delay is over. */
  private long waiting(int leg) {
    long longest =
        movement.approaches().stream()
            .mapToLong(approach -> Judge.millis(approach.delay()))
            .max()
            .orElse(0);
    return unhindered(signal(leg)) + longest + 8_000 + sheet.riseMillis();
  }

  private void fromCoveringSignal(Section standing) {
    Script script = script(CaseText.STARTS.of(movement.signal().name()));
    long set = waiting(main);
    boolean demands =
        movement.driverStarts()
            || movement.approaches().stream()
                .anyMatch(approach -> approach.sections().contains(standing));
    long wait = demands ? sheet.permitMillis(movement.signalDelay()) : 0;
    run(script, order().setAfter(main, set - SET), set, set + wait + REACT);
    if (demands
        && way.sections().stream()
            .noneMatch(
                section ->
                    sheet.warns(section)
                        && way.entry(section) < signal(main)
                        && way.exit(section) > signal(main) - TRAIN_METRES - 1)) {
      script
          .expect(set - REACT, set - HAIR, "aspect not stuj")
          .between(set, set + wait + 2 * REACT, "aspect stuj")
          .expect(0, set + wait - HAIR, permit + " off");
      script.time(
          sheet.closeMillis() > Judge.millis(movement.signalDelay())
              ? Text.plain("t_zz + t_u")
              : Text.plain("t_ns"),
          wait,
          set,
          permit,
          "on");
    }
    script.done();
  }

  private void fromEntrySignal() {
    Script script = script(CaseText.STARTS_EARLIER.of(way.legs().get(main - 1).signal().name()));
    run(script, order().setAfter(main - 1, waiting(main - 1) - SET), SET, SET + REACT);
    script.done();
  }

  /**
   * Writes the run, with what holds for every one: the permit, the judge's warning, and the end.
   */
  private Rehearsal run(Script script, Order order, long set, long permitted) {
    Rehearsal run =
        new Rehearsal(station, order, TRAIN_METRES, SET, Math.max(set, permitted), script);
    long arrives = run.millisAt(way.nearEdge());
    long gone = run.goneMillis();
    script.expect(permitted - HAIR, run.millisAt(signal(main)) - HAIR, permit + " on");
    script.expect(
        Math.max(0, arrives - sheet.judge.leadMillis()),
        run.millisAt(way.farEdge() + TRAIN_METRES),
        "aspect stuj");
    script.warning(arrives);
    List<Section> beyond = movement.beyond();
    // The last section of a route is entered as the route is released, so S6 may rightly hold Stůj
    // on there.
    if (way.approach() != null
        && !beyond.isEmpty()
        && !sheet.warns(beyond.get(beyond.size() - 1))) {
      script.over(run.millisAt(way.exit(movement.track().section()) + TRAIN_METRES));
    }
    script
        .over(gone + 5_000)
        .expect(gone + REACT, gone + REACT, permit + " off")
        .expect(0, gone, "health ready");
    return run;
  }
}
