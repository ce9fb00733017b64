package cz.vzpk.bench.prove;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Readings.Position;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Numbers the worlds of a search, and says what the interlocking reports in each and from one to
 * another.
 */
final class WorldCatalogue {
  private final Course course;
  private final Plants plants;
  private final Vocabulary names;
  private final Movement row;
  private final Inputs rest;
  private final Catalogue<World> worlds = new Catalogue<>();
  private final Map<World, Inputs> reports = new HashMap<>();
  private final Map<Edge, Move> known = new HashMap<>();

  private record Edge(World from, World to, List<Cue> cues, Move.Cost cost, Move.Axle axle) {}

  WorldCatalogue(Course course, Plants plants, Inputs rest) {
    this.course = course;
    this.plants = plants;
    names = course.part.names;
    row = course.part.row;
    Inputs ready = names.unknown().withReport(Source.SZZ, rest);
    for (Condition.PointSet point :
        Stream.concat(course.points.stream(), row.route().points().stream()).toList()) {
      ready = ready.with(names.of(point.point()), point.plus() ? Position.PLUS : Position.MINUS);
    }
    this.rest = ready;
    worlds.number(World.AT_REST);
  }

  World get(int world) {
    return worlds.get(world);
  }

  Inputs report(World world) {
    return reports.computeIfAbsent(world, this::compose);
  }

  private Inputs compose(World world) {
    Inputs report = rest;
    for (int i = 0; i < course.sections.size(); i++) {
      report =
          (world.occupied() & (1 << i)) == 0
              ? report
              : report.with(names.of(course.sections.get(i)), Occupancy.OCCUPIED);
    }
    if (world.against() >= 0) {
      Condition.PointSet point = course.points.get(world.against());
      report = report.with(names.of(point.point()), point.plus() ? Position.MINUS : Position.PLUS);
    }
    if (world.via()) {
      report = report.with(names.of(requireNonNull(course.via)), Locking.LOCKED);
    }
    if (world.set()) {
      report =
          row.callingOn()
              ? report.with(names.of(row.signal()), Showing.CALLING_ON)
              : report.with(names.of(row.route()), Locking.LOCKED);
    }
    if (world.clear()) {
      report = report.with(names.of(row.signal()), Showing.clearFor(row.route()));
    }
    Cue.Report lie = world.fault() == null ? null : world.fault().report();
    return lie == null ? report : report.withWord(lie.slot(), lie.word());
  }

  Move move(World from, World to, List<Cue> cues, Move.Cost cost, Move.Axle axle) {
    return known.computeIfAbsent(new Edge(from, to, cues, cost, axle), this::build);
  }

  private Move build(Edge edge) {
    World from = edge.from();
    World to = edge.to();
    List<Cue> changes = List.copyOf(Cue.changes(names.slots(Source.SZZ), report(from), report(to)));
    boolean was = from.has(World.Trouble.SILENT);
    boolean is = to.has(World.Trouble.SILENT);
    // A silence begins before anything changes unseen, and ends after it.
    Predicate<Cue> blinds =
        cue ->
            cue instanceof Cue.Line
                || (cue instanceof Cue.Report report && report.slot().equals(names.szz()));
    List<Cue> cues =
        Stream.concat(changes.stream(), edge.cues().stream())
            .sorted(Comparator.comparing(cue -> was != is && blinds.test(cue) == was))
            .toList();
    List<Act> acts = new ArrayList<>();
    if (was && !is) {
      acts.add(new Act.Return(report(to)));
    } else {
      (was ? edge.cues() : is ? cues.subList(0, 1) : cues)
          .forEach(cue -> acts.add(new Act.Apply(cue)));
    }
    if (is && !was) {
      acts.add(new Act.Forget());
    }
    boolean runs = edge.axle() == Move.Axle.ENTERS && from.stretch() != World.ABSENT;
    return new Move(
        worlds.number(to),
        List.copyOf(cues),
        acts.stream().map(plants::number).toList(),
        edge.cost(),
        runs ? Zones.RUN : 0,
        runs ? course.stretches.get(from.stretch()).leastMillis() : 0,
        edge.axle());
  }

  /**
   * A signal returns to stop behind whoever takes it: a main one at once, a shunting one by the
   * time that a section clears.
   */
  Move move(World from, World wanted, List<Cue> cues, Move.Cost cost) {
    int changed =
        (from.occupied() ^ wanted.occupied())
            & course.proved
            & (row.route().kind() == Route.Kind.TRAIN ? -1 : from.occupied());
    World to = wanted.clear() && changed != 0 ? wanted.withRoute(true, false) : wanted;
    return move(from, to, cues, cost, Move.Axle.STAYS);
  }
}
