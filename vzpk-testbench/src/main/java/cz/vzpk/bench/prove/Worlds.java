package cz.vzpk.bench.prove;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.crossing.Waits;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Movement;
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
  private final AxleMoves axle;
  private final Movement row;

  private final Freedom freedom;
  private final boolean interlocked;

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

    row = course.part.row;
    interlocked = course.part.table.hasInterlocking();

    worlds = new WorldCatalogue(course, plants, rest);
    troubles = new Troubles(course, bounds, freedom);
    axle = new AxleMoves(course, worlds, troubles, freedom);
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
    return world.clear() && !world.isPermitted(plants.sight(plant))
        ? drops.computeIfAbsent(
            number,
            unused ->
                worlds.move(world, world.withRoute(true, false), List.of(), Move.Cost.NOTHING))
        : null;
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
      axle.list(world, sight, all);
      waits(number, sight, all);
      return all;
    }
    Consumer<World> free = next -> all.add(worlds.move(world, next, List.of(), Move.Cost.NOTHING));
    if (troubles.isHidden(world) && !world.isCommitted() && !sight.permit() && !sight.stuj()) {
      // The route is another train's, and spent. One that is unseen before its own is set is beyond
      // the limits.
      free.accept(world.withOccupied(world.occupied() | course.under(world)));
      return all;
    }
    axle.list(world, sight, all);
    all.addAll(
        unprompted.computeIfAbsent(
            number,
            unused -> {
              List<Move> moves = new ArrayList<>();
              others(
                  world, next -> moves.add(worlds.move(world, next, List.of(), Move.Cost.NOTHING)));
              troubles.changes(
                  world, (next, cues, cost) -> moves.add(worlds.move(world, next, cues, cost)));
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
                  (next, cues, cost) -> moves.add(worlds.move(world, next, cues, cost)));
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
              && !axle.isShown(world, sight);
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
        course.under(world)
            | (course.isExclusive(world) ? course.ahead(world) & ~world.occupied() : 0);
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
      World next = world.set() ? troubles.released(world) : world.withRoute(true, false);
      sink.accept(troubles.isWithinLimits(next) ? next : world);
    }
    if (!row.callingOn()
        && world.set()
        && !world.clear()
        && !world.authorised()
        && world.isPermitted(sight)
        && (world.occupied() & course.proved & ~course.under(world)) == 0) {
      sink.accept(world.withRoute(true, true));
    }
  }
}
