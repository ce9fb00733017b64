package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.HAIR;
import static cz.vzpk.bench.fat.Script.REACT;
import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.report.Measure;
import cz.vzpk.bench.station.Course;
import cz.vzpk.bench.station.Journey;
import cz.vzpk.bench.station.Journeys;
import cz.vzpk.bench.traffic.Trip;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import java.util.List;
import java.util.stream.IntStream;

/** A whole train along one way: running through, and starting from each of its signals. */
final class TrainCases {
  private static final int TRAIN_METRES = 100;
  private static final long SET = 1_000;
  private static final long APPEARS = 3_000;

  private final Sheet sheet;
  private final CrossingTable table;
  private final Journey journey;
  private final Movement movement;
  private final Course course;
  private final int main;
  private final String permit;

  private TrainCases(Sheet sheet, Journey journey, Movement movement) {
    this.sheet = sheet;
    this.table = sheet.table;
    this.journey = journey;
    this.movement = movement;
    course = new Course(journey, TRAIN_METRES);
    main = course.mainLeg();
    permit = "permit " + movement.name();
  }

  static void write(Sheet sheet) {
    for (Journey journey : Journeys.of(sheet.table, false)) {
      Movement movement = journey.movement();
      if (movement != null) {
        new TrainCases(sheet, journey, movement).write();
      }
    }
  }

  private void write() {
    if (!movement.driverStarts()) {
      through();
      sheet.table.movements().stream().filter(this::runsBeside).findFirst().ifPresent(this::beside);
    }
    if (journey.legs().get(main).first() > 0
        && (table.hasInterlocking() || movement.driverStarts())) {
      fromCoveringSignal();
    }
    if (main > 1 && journey.legs().get(1).first() > 0 && !movement.driverStarts()) {
      fromEntrySignal();
    }
  }

  private Script script(String what) {
    return sheet.script(
        journey.name() + ": " + what, movement.callingOn() ? "3.13 3.15" : "3.3 3.11");
  }

  /** When a train at full speed is at a mark. */
  private long unhindered(int mark) {
    return APPEARS + (long) Math.ceil(1_000 * (course.seconds(mark) - course.seconds(1)));
  }

  private Trip trip(int lateLeg, long lateMillis) {
    List<Long> times =
        IntStream.range(0, journey.legs().size())
            .mapToObj(leg -> leg == 0 ? APPEARS - SET : leg == lateLeg ? lateMillis - SET : 0L)
            .toList();
    return new Trip(course, SET, times, 1, Double.POSITIVE_INFINITY, -1, 0, -1, -1, false);
  }

  private void through() {
    String speed = course.speed(0) < journey.speed() ? "shunting speed, and then " : "";
    Script script =
        script("runs through at " + speed + movement.speed().toPlainString() + " km/h")
            .at(0, "radio 5");
    Approach approach = journey.approach();
    long start = approach == null ? unhindered(course.reaches()) : stujBy(approach);
    long permitted =
        REACT
            + (table.hasInterlocking() ? SET : start + sheet.permitMillis(movement.signalDelay()));
    Rehearsal run = run(script, trip(-1, 0), permitted);
    if (approach != null) {
      script.between(
          run.millisAt(course.enters(journey.sections().indexOf(approach.sections().get(0)))),
          run.millisAt(course.clears()),
          "aspect not volno");
      script.between(start, run.millisAt(course.clears()), "aspect stuj");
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
        && !journey.sections().contains(waiting)
        && other.signal().index() != movement.signal().index()
        && TrainCases.isNear(other, waiting);
  }

  private void beside(Movement other) {
    Script script = script("its passage does not end the Stůj of a train on " + other.name());
    Rehearsal run = new Rehearsal(table, trip(-1, 0), SET + REACT, script);
    script
        .at(
            APPEARS,
            Sheet.set(other.route(), "locked"),
            Sheet.set(other.approaches().get(0).last(), "occupied"))
        .between(APPEARS, run.millisAt(course.lastMark()) + 10_000, "aspect stuj")
        .done();
  }

  /** S3: the end of the delay, or the first section that begins within {@code L_p}. */
  private long stujBy(Approach approach) {
    long by =
        unhindered(course.enters(journey.sections().indexOf(approach.sections().get(0))))
            + (movement.callingOn() ? 0 : Judge.millis(approach.delay()));
    for (Section section : approach.sections()) {
      if (isNear(movement, section)) {
        by = Math.min(by, unhindered(course.enters(journey.sections().indexOf(section))));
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
    return Math.max(unhindered(course.passes(leg)), APPEARS + longest) + 8_000 + sheet.riseMillis();
  }

  private void fromCoveringSignal() {
    Script script = script("starts from " + movement.signal().name());
    long set = waiting(main);
    List<Section> behind = journey.sections().subList(0, journey.legs().get(main).first());
    Section standing = behind.get(behind.size() - 1);
    boolean demands =
        movement.driverStarts()
            || movement.approaches().stream()
                .anyMatch(approach -> approach.sections().contains(standing));
    long wait = demands ? sheet.permitMillis(movement.signalDelay()) : 0;
    run(script, trip(main, set), set + wait + REACT);
    if (demands && !sheet.warns(standing)) {
      script
          .expect(set - REACT, set - HAIR, "aspect not stuj")
          .between(set, set + wait + 2 * REACT, "aspect stuj")
          .expect(0, set + wait - HAIR, permit + " off");
      script.time(
          sheet.closeMillis() > Judge.millis(movement.signalDelay()) ? "t_zz + t_u" : "t_ns",
          wait,
          set,
          permit,
          "on");
    }
    script.done();
  }

  private void fromEntrySignal() {
    Script script =
        script(
            "starts from "
                + requireNonNull(journey.legs().get(1).route()).signal().name()
                + ", with its route over the crossing set");
    run(script, trip(1, waiting(1)), SET + REACT);
    script.done();
  }

  /**
   * Writes the run, with what holds for every one: the permit, the judge's warning, and the end.
   */
  private Rehearsal run(Script script, Trip trip, long permitted) {
    Rehearsal run = new Rehearsal(table, trip, permitted, script);
    long arrives = run.millisAt(course.reaches());
    long gone = run.millisAt(course.lastMark());
    script.expect(permitted - HAIR, run.millisAt(course.passes(main)) - HAIR, permit + " on");
    script.expect(
        Math.max(0, arrives - sheet.judge.leadMillis()),
        run.millisAt(course.clears()),
        "aspect stuj");
    script.measure(
        new Measure(
            "warning, against t_L",
            Judge.millis(table.basic().warningTime()),
            "aspect",
            "stuj",
            arrives,
            true));
    List<Section> beyond = movement.beyond();
    // The last section of a route is entered as the route is released, so S6 may rightly hold Stůj
    // on there.
    if (journey.approach() != null
        && !beyond.isEmpty()
        && !sheet.warns(beyond.get(beyond.size() - 1))) {
      script.over(
          run.millisAt(course.leaves(journey.sections().indexOf(movement.track().section()))));
    }
    script
        .over(gone + 5_000)
        .expect(gone + REACT, gone + REACT, permit + " off")
        .expect(0, gone, "health ready");
    return run;
  }
}
