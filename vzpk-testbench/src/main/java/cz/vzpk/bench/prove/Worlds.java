package cz.vzpk.bench.prove;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Recovery;
import cz.vzpk.bench.station.Course;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Journeys;
import cz.vzpk.bench.station.Reporter;
import cz.vzpk.bench.station.Train;
import cz.vzpk.bench.station.Yard;
import cz.vzpk.bench.traffic.Assumptions;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists the moves of each world, and remembers them. Worlds are known by number. */
final class Worlds {
  /** One train fits inside a crossing section, and the other spans several sections. */
  static final List<Integer> LENGTHS_METRES = List.of(20, 200);

  private final CrossingTable table;
  private final Vocabulary names;
  private final Reporter reporter;
  private final Plants plants;
  private final Bounds bounds;
  private final List<Course> courses = new ArrayList<>();
  private final Catalogue<World> worlds = new Catalogue<>();
  private final Map<Integer, List<Move>> moves = new HashMap<>();
  private final PairMap obeyedNumbers = new PairMap();
  private final List<Move> obeyed = new ArrayList<>();

  Worlds(Crossing crossing, Plants plants, Bounds bounds) {
    table = crossing.table();
    names = crossing.vocabulary();
    reporter = new Reporter(table, names);
    this.plants = plants;
    this.bounds = bounds;
    Journeys.of(table, false)
        .forEach(
            journey -> LENGTHS_METRES.forEach(length -> courses.add(new Course(journey, length))));
  }

  int start() {
    return worlds.number(new World(Yard.empty(table), null, 0, false));
  }

  World get(int world) {
    return worlds.get(world);
  }

  Inputs report(World world) {
    Inputs truth = reporter.report(world.yard());
    return world.fault() != null && world.fault().cue() instanceof Cue.Report lie
        ? truth.withWord(lie.slot(), lie.word())
        : truth;
  }

  /** The interlocking's answer to the permits of a plant. It may change nothing. */
  Move obey(int number, int plant) {
    int known = obeyedNumbers.get(number, plants.decision(plant));
    if (known == PairMap.ABSENT) {
      World world = worlds.get(number);
      List<Boolean> permits = plants.get(plant).decided().permits();
      Yard yard =
          world
              .yard()
              .obey(
                  movement -> permits.get(movement.index()),
                  report(world).get(names.szz()) == Status.OK);
      known = obeyed.size();
      obeyed.add(move(world, world.with(yard), 0, List.of(), Move.Cost.NOTHING));
      obeyedNumbers.put(number, plants.decision(plant), known);
    }
    return obeyed.get(known);
  }

  List<Move> moves(int number) {
    return moves.computeIfAbsent(
        number,
        unused -> {
          World world = worlds.get(number);
          List<Move> all = new ArrayList<>();
          admit(world, all);
          Train timed = world.yard().train(World.TIMED);
          // The other train waits while the timed one leaves. The reverse is searched with their
          // roles exchanged.
          boolean leaving = timed != null && timed.mark() >= timed.course().clears();
          (leaving ? List.of(timed) : world.yard().trains())
              .forEach(train -> drive(world, train, all));
          if (bounds.faults() > 0) {
            Troubles.of(
                table, names, world, (next, cue, cost) -> all.add(move(world, next, 0, cue, cost)));
          }
          return List.copyOf(all);
        });
  }

  /**
   * Once the timed train has come to the crossing, a later one adds nothing: it could have been the
   * timed one.
   */
  private void admit(World world, List<Move> all) {
    Train timed = world.yard().train(World.TIMED);
    boolean over =
        (world.admitted() & 1) != 0 && (timed == null || timed.mark() >= timed.course().clears());
    for (int id = 0; id < bounds.trains() && !over; id++) {
      for (Course course : (world.admitted() & (1 << id)) == 0 ? courses : List.<Course>of()) {
        Movement movement = course.journey().movement();
        // With two trains, the timed one is short and the other long.
        boolean longer = course.lengthMetres() == LENGTHS_METRES.get(1);
        boolean wanted =
            id == World.TIMED ? movement != null && (!longer || bounds.trains() == 1) : longer;
        boolean calledOn = movement != null && movement.callingOn();
        for (boolean emergency :
            calledOn && table.emergencyRoutes() && bounds.trains() == 1
                ? List.of(false, true)
                : List.of(false)) {
          Yard yard = wanted ? world.yard().admit(id, course, emergency) : null;
          if (yard != null) {
            boolean unusual =
                world.unusual() || (movement != null && Recovery.needsCommands(table, movement));
            all.add(
                move(
                    world,
                    new World(yard, world.fault(), world.admitted() | (1 << id), unusual),
                    0,
                    List.of(),
                    Move.Cost.NOTHING));
          }
        }
      }
    }
  }

  private void drive(World world, Train train, List<Move> all) {
    Yard yard = world.yard();
    Course course = train.course();
    Movement movement = course.journey().movement();
    boolean timed = train.id() == World.TIMED;
    for (int leg = 1; leg < course.journey().legs().size(); leg++) {
      if (!timed && course.passes(leg) != train.mark() + 1) {
        continue; // Setting the other train's routes ahead of it would multiply the states several
        // times.
      }
      boolean departs = movement != null && movement.driverStarts() && leg == course.mainLeg();
      add(
          world,
          yard.set(train, leg),
          0,
          departs ? List.of(Cue.departure(table, requireNonNull(movement))) : List.of(),
          all);
    }
    if (timed && bounds.trains() == 1) {
      add(world, yard.cancel(train, course.mainLeg()), 0, List.of(), all);
    }
    boolean counts = timed && !train.backing() && train.mark() < course.reaches();
    Yard next = yard.advance(train);
    int mark = train.mark() + 1;
    // A mark at which nothing is reported, and nothing is judged or decided, is no place to stop
    // at.
    for (Train moved = after(next, train);
        moved != null && isSilent(yard, requireNonNull(next), moved);
        moved = after(next, train)) {
      next = next.advance(moved);
      mark++;
    }
    add(
        world,
        next,
        counts ? seconds(course, mark) - seconds(course, train.mark()) : 0,
        List.of(),
        all);
  }

  private static @Nullable Train after(@Nullable Yard yard, Train train) {
    return yard == null ? null : yard.train(train.id());
  }

  private boolean isSilent(Yard from, Yard to, Train moved) {
    Course course = moved.course();
    boolean held =
        IntStream.range(1, course.journey().legs().size())
            .anyMatch(
                leg ->
                    course.passes(leg) == moved.mark() + 1 || course.passes(leg) == moved.mark());
    return !held
        && moved.mark() != course.reaches()
        && moved.mark() != course.clears()
        && reporter.report(from).equals(reporter.report(to));
  }

  /** Whole seconds keep the timers of a search few. A run gains or loses less than one of them. */
  private static long seconds(Course course, int mark) {
    return 1_000 * Math.round(course.seconds(mark));
  }

  private void add(
      World world, @Nullable Yard yard, long passMillis, List<Cue> cues, List<Move> all) {
    if (yard != null) {
      all.add(move(world, world.with(yard), passMillis, cues, Move.Cost.NOTHING));
    }
  }

  /**
   * An operator's command, which changes nothing in the world but what may be asked of the crossing
   * afterwards.
   */
  Move command(int number, Cue cue, Move.Cost cost) {
    World world = worlds.get(number);
    return move(
        world,
        new World(world.yard(), world.fault(), world.admitted(), true),
        0,
        List.of(cue),
        cost);
  }

  private Move move(World from, World wanted, long passMillis, List<Cue> extra, Move.Cost cost) {
    World.Trouble fault = wanted.fault();
    boolean shuntReturns =
        fault != null
            && fault.cue() instanceof Cue.Report lie
            && !Assumptions.allow(lie, wanted.yard(), names, false);
    World to = shuntReturns ? wanted.with((World.Trouble) null) : wanted;
    List<Cue> cues = new ArrayList<>(reporter.changes(report(from), report(to)));
    List<Action> actions =
        new ArrayList<>(passMillis > 0 ? List.of(new Action.Pass(passMillis)) : List.of());
    if (!from.isDeaf()) {
      cues.forEach(cue -> actions.add(new Action.Apply(cue)));
    }
    cues.addAll(extra);
    if (from.isDeaf() && !to.isDeaf()) {
      actions.add(new Action.Return(report(to)));
    } else if (!extra.isEmpty() && extra.get(0) instanceof Cue.Fault) {
      actions.add(new Action.Darken(to.fault() != null));
    } else {
      extra.forEach(cue -> actions.add(new Action.Apply(cue)));
    }
    Train before = from.yard().train(World.TIMED);
    Train after = to.yard().train(World.TIMED);
    boolean arrives =
        before != null && after != null && after.isOnCrossing() && !before.isOnCrossing();
    return new Move(
        worlds.number(to),
        passMillis,
        List.copyOf(cues),
        actions.stream().map(plants::number).toList(),
        arrives ? after : null,
        cost);
  }
}
