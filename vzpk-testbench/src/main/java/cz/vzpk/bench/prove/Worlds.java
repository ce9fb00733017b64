package cz.vzpk.bench.prove;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.rail.SignalPost;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.crossing.Waits;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lists what can happen in each world, given what can be seen of the logic. Other vehicles are not
 * followed: any section may change at any moment, unless the interlocking keeps them out of it.
 */
final class Worlds {
  private final Course course;
  private final Plants plants;
  private final Troubles troubles;
  private final WorldCatalogue worlds;
  private final Vocabulary names;
  private final Movement row;

  private final Freedom freedom;
  private final boolean interlocked;
  private final int leadMillis;

  private final Map<Integer, Move> drops = new HashMap<>();
  private final PairMap listed = new PairMap();
  private final List<List<Move>> lists = new ArrayList<>();

  /**
   * The moves of each world that do not depend on the logic, and its commands under each set of
   * modes.
   */
  private final Map<Integer, List<Move>> unprompted = new HashMap<>();

  private final Map<Map.Entry<Integer, List<Reason>>, List<Move>> commands = new HashMap<>();

  /** Who is in the station beside the axle's own vehicle. */
  enum Freedom {
    /** Nobody. */
    ALONE,
    /** One other vehicle, which comes in at either end and moves as it likes. */
    ONE_OTHER,
    /** Any number: each section of the way changes at will. */
    ANY,
    /** The same, and so does any one section beside the way at a time. */
    ANY_AND_BESIDE
  }

  Worlds(Course course, Plants plants, Inputs rest, Bounds bounds, Freedom freedom) {
    this.course = course;
    this.plants = plants;
    this.freedom = freedom;
    names = course.part.names;
    row = course.part.row;
    interlocked = course.part.table.hasInterlocking();
    leadMillis = (int) new Judge(course.part.table).leadMillis();
    worlds = new WorldCatalogue(course, plants, rest);
    troubles = new Troubles(course, bounds, freedom);
  }

  World get(int world) {
    return worlds.get(world);
  }

  Inputs report(World world) {
    return worlds.report(world);
  }

  /** The move by which a signal that has lost its permit drops, if one has. */
  @Nullable Move forced(int number, int plant) {
    World world = worlds.get(number);
    return world.clear() && !isPermitted(world, plants.sight(plant))
        ? drops.computeIfAbsent(
            number,
            unused -> move(world, world.withRoute(true, false), List.of(), Move.Cost.NOTHING))
        : null;
  }

  private boolean isPermitted(World world, Plants.Sight sight) {
    return sight.permit() && !world.has(World.Trouble.SILENT);
  }

  List<Move> moves(int number, int plant) {
    int place = listed.get(number, plants.sightNumber(plant));
    if (place == PairMap.ABSENT) {
      place = lists.size();
      lists.add(list(number, plants.sight(plant)));
      listed.put(number, plants.sightNumber(plant), place);
    }
    return lists.get(place);
  }

  private List<Move> list(int number, Plants.Sight sight) {
    World world = worlds.get(number);
    List<Move> all = new ArrayList<>();
    if (world.announced()) {
      if (world.stretch() < course.stretches.size() - 1) {
        SignalPost signal = course.stretches.get(world.stretch()).signal();
        all.add(
            step(
                world,
                world.stretch() + 1,
                false,
                world.authorised() || signal != null,
                Move.Axle.ENTERS));
      }
      waits(number, sight, all);
      return all;
    }
    Consumer<World> free = next -> all.add(move(world, next, List.of(), Move.Cost.NOTHING));
    if ((under(world) & ~world.occupied()) != 0
        && !world.isCommitted()
        && !sight.permit()
        && !sight.stuj()) {
      // The route is another train's, and spent. One that is unseen before its own is set is beyond
      // the limits.
      free.accept(world.withOccupied(world.occupied() | under(world)));
      return all;
    }
    axle(world, sight, all);
    announce(world, sight, all);
    all.addAll(
        unprompted.computeIfAbsent(
            number,
            unused -> {
              List<Move> moves = new ArrayList<>();
              others(world, next -> moves.add(move(world, next, List.of(), Move.Cost.NOTHING)));
              troubles.changes(
                  world, (next, cues, cost) -> moves.add(move(world, next, cues, cost)));
              return moves;
            }));
    // Nobody turns a train towards a track that is excluded.
    boolean excluded = sight.modes().contains(Why.EXCLUDED.about(row.track().name()));
    wayIn(world, next -> free.accept(excluded && next.against() != world.against() ? world : next));
    route(world, sight, free);
    waits(number, sight, all);
    all.addAll(
        commands.computeIfAbsent(
            Map.entry(number, sight.modes()),
            unused -> {
              List<Move> moves = new ArrayList<>();
              troubles.commands(
                  world,
                  sight.modes(),
                  (next, cues, cost) -> moves.add(move(world, next, cues, cost)));
              return moves;
            }));
    return List.copyOf(all);
  }

  private void waits(int number, Plants.Sight sight, List<Move> all) {
    World world = worlds.get(number);
    for (Act.Expire wait : sight.waits()) {
      // One that could not stop at a přejezdník has passed it 15 s after it went out.
      boolean overrunning =
          !interlocked
              && world.seen()
              && wait.kind() == Waits.Kind.SETTLING
              && !isShown(world, sight);
      if (troubles.mayRunOut(wait, world) && !overrunning) {
        all.add(
            new Move(
                number,
                List.of(),
                List.of(plants.number(wait)),
                Move.Cost.NOTHING,
                0,
                0,
                Move.Axle.STAYS));
      }
    }
    if (sight.markMillis() > 0) {
      all.add(
          new Move(
              number,
              List.of(),
              List.of(plants.number(new Act.Proven())),
              Move.Cost.NOTHING,
              Zones.WARNING,
              sight.markMillis(),
              Move.Axle.STAYS));
    }
  }

  private int under(World world) {
    return course.under(world);
  }

  /**
   * Ahead of a train that has its authority, a locked route lets nobody in. What stands at the end
   * of a shunting route may leave, and the front of the train runs on once the axle is on the
   * crossing.
   */
  private void others(World world, Consumer<World> sink) {
    if (world.has(World.Trouble.SILENT)) {
      return;
    }
    int kept =
        under(world) | (course.isExclusive(world) ? course.ahead(world) & ~world.occupied() : 0);
    World.Fault fault = world.fault();
    if (fault != null) {
      kept =
          fault.trouble() == World.Trouble.UNTRUE_SECTION
              ? kept & ~fault.section()
              : kept | fault.section();
    }
    for (int bit = 1; bit < 1 << course.sections.size(); bit <<= 1) {
      World next = world.withOccupied(world.occupied() ^ bit);
      // Ahead of a train that is called on, vehicles may move on, but none comes towards it.
      boolean opposes =
          row.callingOn()
              && world.isCommitted()
              && (course.ahead(world) & bit & ~world.occupied()) != 0
              && (world.occupied() & (bit >> 1)) == 0;
      if (!opposes && (kept & bit) == 0 && troubles.isWithinLimits(next)) {
        change(world, next, bit, sink);
      }
    }
  }

  private void change(World world, World next, int bit, Consumer<World> sink) {
    boolean entered = (next.occupied() & bit) != 0;
    if ((course.own & bit) == 0) {
      if (freedom == Freedom.ANY_AND_BESIDE
          && Integer.bitCount(next.occupied() & ~course.own) <= 1) {
        sink.accept(next);
      }
    } else if (freedom == Freedom.ANY
        || freedom == Freedom.ANY_AND_BESIDE
        || (world.fault() != null && world.fault().section() == bit)) {
      sink.accept(next);
    } else if ((world.occupied() & (bit << 1 | bit >> 1)) != 0) {
      // A vehicle moves on, or draws its tail in. The axle leads its own, so what is ahead of it is
      // the other.
      boolean leads =
          world.stretch() != World.ABSENT && world.stretch() < course.stretches.size() - 1;
      World parted = entered && leads && (course.ahead(world) & bit) != 0 ? next.withOther() : next;
      boolean tailGrows = entered && world.isCommitted() && (course.ahead(world) & bit) == 0;
      parted = tailGrows ? next.withOther() : parted;
      if (troubles.isPossible(parted)) {
        sink.accept(parted);
      }
    } else if ((bit == 1 || bit == Integer.highestOneBit(course.own))
        && (!entered || (freedom == Freedom.ONE_OTHER && !world.shared()))) {
      sink.accept(entered ? next.withOther() : next);
    }
  }

  private void wayIn(World world, Consumer<World> sink) {
    if (course.via != null && interlocked && (world.via() || world.against() < 0)) {
      World next = world.withWayIn(world.against(), !world.via());
      sink.accept(troubles.isWithinLimits(next) ? next : world);
    }
    for (int point = -1; point < course.points.size(); point++) {
      boolean locked =
          point >= 0
              && ((world.via()
                      && requireNonNull(course.via).points().contains(course.points.get(point)))
                  || (world.set() && row.route().points().contains(course.points.get(point))));
      if (!locked
          && (point < 0) != (world.against() < 0)
          && (freedom == Freedom.ALONE || freedom == Freedom.ANY_AND_BESIDE)) {
        sink.accept(world.withWayIn(point, world.via()));
      }
    }
  }

  /** A route stays locked for a train that may not stop. Calling-on may go out before it. */
  private void route(World world, Plants.Sight sight, Consumer<World> sink) {
    if (!interlocked) {
      return;
    }
    boolean against =
        world.against() >= 0 && row.route().points().contains(course.points.get(world.against()));
    if (world.clear()) {
      sink.accept(world.withRoute(true, false));
    } else if (!world.set()
        ? !against && !world.isCommitted()
        : row.callingOn() || !world.isCommitted()) {
      World next = world.withRoute(!world.set(), false);
      sink.accept(troubles.isWithinLimits(next) ? next : world);
    }
    if (!row.callingOn()
        && world.set()
        && !world.clear()
        && !world.authorised()
        && isPermitted(world, sight)
        && (world.occupied() & course.proved & ~under(world)) == 0) {
      sink.accept(world.withRoute(true, true));
    }
  }

  private void axle(World world, Plants.Sight sight, List<Move> all) {
    List<Course.Stretch> stretches = course.stretches;
    int place = world.stretch();
    if (place == World.ABSENT) {
      if (!course.beginsInside) {
        all.add(step(world, 0, false, false, Move.Axle.ENTERS));
      }
      for (int i = 0; i < stretches.size() - 1; i++) {
        Course.Stretch stretch = stretches.get(i);
        if ((stretch.openBranch() || (stretch.branches() & world.occupied()) != 0)
            && mayBackInto(i, world)) {
          all.add(step(world, i, false, false, Move.Axle.BACKS));
        }
      }
      // One that has come over the crossing has had the warning of its own movement.
      if ((world.occupied() & course.crossing) != 0
          && sight.stuj()
          && (row.callingOn() || !world.set())
          && sight.modes().stream()
              .noneMatch(mode -> mode.why() == Why.EXCLUDED || mode.why() == Why.OPENED)) {
        all.add(after(step(world, stretches.size() - 2, false, false, Move.Axle.BACKS)));
      }
    } else if (place < stretches.size() - 1) {
      if (place > 0
          && !world.isCommitted()
          && (under(world) & ~world.occupied()) == 0
          && mayBackInto(place - 1, world)) {
        all.add(step(world, place - 1, false, false, Move.Axle.BACKS));
      }
      forward(world, sight, all);
    }
  }

  /**
   * D3: a train that enters an empty approach is owed Stůj, whatever an earlier demand is doing.
   */
  private void announce(World world, Plants.Sight sight, List<Move> all) {
    if (course.announcing >= 0
        && world.stretch() == course.announcing - 1
        && (world.occupied() & ~under(world)) == 0
        && (under(world) & ~world.occupied()) == 0
        && world.against() < 0
        && world.fault() == null
        && !world.isCommitted()
        && sight.modes().isEmpty()) {
      Move move = step(world, course.announcing, false, false, Move.Axle.ENTERS);
      all.add(
          worlds.move(
              world,
              worlds.get(move.target()).withAnnouncement(),
              List.of(),
              Move.Cost.NOTHING,
              Move.Axle.ENTERS));
    }
  }

  /** The same move, once any Stůj has stood for the least warning. */
  private Move after(Move move) {
    return new Move(
        move.target(),
        move.cues(),
        move.acts(),
        move.cost(),
        Zones.WARNING,
        leadMillis,
        move.axle());
  }

  /** Nothing runs against a route that is set, or into it from the side. */
  private boolean mayBackInto(int place, World world) {
    int entered = course.stretches.get(place).sections() & ~under(world);
    return !(world.set() && !row.callingOn() && under(world) == 0 && (entered & course.routed) != 0)
        && !(world.via()
            && (entered & course.bits(requireNonNull(course.via).sections())) != 0
            && (under(world) & course.bits(course.via.sections())) == 0);
  }

  private void forward(World world, Plants.Sight sight, List<Move> all) {
    int place = world.stretch();
    Course.Stretch stretch = course.stretches.get(place);
    SignalPost signal = stretch.signal();
    boolean main = signal != null && course.isMain(signal);
    if (!world.seen() && isShown(world, sight)) {
      all.add(
          move(
              world,
              world.withAxle(place, true, world.authorised()),
              List.of(),
              Move.Cost.NOTHING));
    } else if (!world.seen()
        && main
        && row.callingOn()
        && world.set()
        && report(world).get(names.szz()) == Status.FAILED
        && !sight.modes().contains(Why.OPENED.reason())) {
      // With no permit to wait for, staff wait for the warning that calling-on gives.
      all.add(after(move(world, world.withAxle(place, true, false), List.of(), Move.Cost.NOTHING)));
    }
    boolean held =
        (signal != null && !(main ? world.seen() : world.via()))
            || (world.against() >= 0 && (stretch.points() & (1 << world.against())) != 0);
    boolean authorised = world.authorised() || main;
    boolean entersCrossing =
        place == course.stretches.size() - 2
            || (course.stretches.get(place + 1).sections() & ~stretch.sections() & course.crossing)
                != 0;
    boolean waitsInside =
        course.stretches.stream()
            .skip(place + 1L)
            .anyMatch(later -> later.signal() != null && course.isMain(later.signal()));
    if (!held
        && (authorised
            || !entersCrossing
            || (waitsInside && place < course.stretches.size() - 2))) {
      all.add(step(world, place + 1, world.seen() && !main, authorised, Move.Axle.ENTERS));
    }
  }

  /** Whether the axle can lead a vehicle that takes the next signal which covers the crossing. */
  private boolean isShown(World world, Plants.Sight sight) {
    SignalPost next =
        course.stretches.stream()
            .skip(world.stretch())
            .map(Course.Stretch::signal)
            .filter(signal -> signal != null && course.isMain(signal))
            .findFirst()
            .orElse(null);
    if (next == null) {
      return false;
    } else if (!interlocked) {
      return sight.closed().contains(next.reported())
          && next.equals(course.stretches.get(world.stretch()).signal());
    } else if (row.callingOn()) {
      return world.set()
          && isPermitted(world, sight)
          && next.equals(course.stretches.get(world.stretch()).signal());
    }
    return world.clear()
        && (world.occupied() & course.ahead(world) & (course.proved | ~course.routed)) == 0;
  }

  /**
   * The axle is seen as it enters a section, and what it leaves may still hold the rest of its
   * vehicle.
   */
  private Move step(World world, int place, boolean seen, boolean authorised, Move.Axle axle) {
    int in = course.stretches.get(place).sections();
    int left =
        world.has(World.Trouble.SILENT) || (freedom == Freedom.ALONE && axle == Move.Axle.BACKS)
            ? under(world) & ~in
            : 0;
    World next =
        world
            .withAxle(place, seen, authorised)
            .withOccupied((world.occupied() & ~left) | (in & ~under(world)));
    World.Fault fault = world.fault();
    if (fault != null
        && fault.trouble() == World.Trouble.UNTRUE_SECTION
        && (fault.section() & in) != (fault.section() & under(world))) {
      next = next.with(null);
    }
    if (!troubles.isWithinLimits(next)) {
      next = next.withOccupied(next.occupied() | in);
    }
    return worlds.move(world, next, List.of(), Move.Cost.NOTHING, axle);
  }

  /**
   * A signal returns to stop behind whoever takes it: a main one at once, a shunting one by the
   * time that a section clears.
   */
  private Move move(World from, World wanted, List<Cue> cues, Move.Cost cost) {
    int changed =
        (from.occupied() ^ wanted.occupied())
            & course.proved
            & (row.route().kind() == Route.Kind.TRAIN ? -1 : from.occupied());
    World to = wanted.clear() && changed != 0 ? wanted.withRoute(true, false) : wanted;
    return worlds.move(from, to, cues, cost, Move.Axle.STAYS);
  }
}
