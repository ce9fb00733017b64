package cz.vzpk.bench.prove;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.rail.SignalPost;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Movement;
import java.util.List;

/** Lists what the one axle that is followed can do in a world. */
final class AxleMoves {
  private final Course course;
  private final WorldCatalogue worlds;
  private final Troubles troubles;
  private final Worlds.Freedom freedom;
  private final Vocabulary names;
  private final Movement row;
  private final boolean interlocked;
  private final int leadMillis;

  AxleMoves(Course course, WorldCatalogue worlds, Troubles troubles, Worlds.Freedom freedom) {
    this.course = course;
    this.worlds = worlds;
    this.troubles = troubles;
    this.freedom = freedom;
    names = course.part.names;
    row = course.part.row;
    interlocked = course.part.table.hasInterlocking();
    leadMillis = (int) new Judge(course.part.table).leadMillis();
  }

  void list(World world, Plants.Sight sight, List<Move> all) {
    if (!world.announced()) {
      anywhere(world, sight, all);
      announce(world, sight, all);
    } else if (world.stretch() < course.stretches.size() - 1) {
      boolean authorised =
          world.authorised() || course.stretches.get(world.stretch()).signal() != null;
      all.add(step(world, world.stretch() + 1, false, authorised, Move.Axle.ENTERS));
    }
  }

  private void anywhere(World world, Plants.Sight sight, List<Move> all) {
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
          && !troubles.isHidden(world)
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
        && (world.occupied() & ~course.under(world)) == 0
        && !troubles.isHidden(world)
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
    int entered = course.stretches.get(place).sections() & ~course.under(world);
    return !(world.set()
            && !row.callingOn()
            && course.under(world) == 0
            && (entered & course.routed) != 0)
        && !(world.via()
            && (entered & course.bits(requireNonNull(course.via).sections())) != 0
            && (course.under(world) & course.bits(course.via.sections())) == 0);
  }

  private void forward(World world, Plants.Sight sight, List<Move> all) {
    int place = world.stretch();
    Course.Stretch stretch = course.stretches.get(place);
    SignalPost signal = stretch.signal();
    boolean main = signal != null && course.isMain(signal);
    if (!world.seen() && isShown(world, sight)) {
      all.add(
          worlds.move(
              world,
              world.withAxle(place, true, world.authorised()),
              List.of(),
              Move.Cost.NOTHING));
    } else if (!world.seen()
        && main
        && row.callingOn()
        && world.set()
        && worlds.report(world).get(names.szz()) == Status.FAILED
        && !sight.modes().contains(Why.OPENED.reason())) {
      // With no permit to wait for, staff wait for the warning that calling-on gives.
      all.add(
          after(
              worlds.move(
                  world, world.withAxle(place, true, false), List.of(), Move.Cost.NOTHING)));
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
  boolean isShown(World world, Plants.Sight sight) {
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
          && world.isPermitted(sight)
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
        world.has(World.Trouble.SILENT)
                || (freedom == Worlds.Freedom.ALONE && axle == Move.Axle.BACKS)
            ? course.under(world) & ~in
            : 0;
    World next =
        world
            .withAxle(place, seen, authorised)
            .withOccupied((world.occupied() & ~left) | (in & ~course.under(world)));
    World.Fault fault = world.fault();
    if (fault != null
        && fault.trouble() == World.Trouble.UNTRUE_SECTION
        && (fault.section() & in) != (fault.section() & course.under(world))) {
      next = next.with(null);
    }
    if (!troubles.isWithinLimits(next)) {
      next = next.withOccupied(next.occupied() | in);
    }
    return worlds.move(world, next, List.of(), Move.Cost.NOTHING, axle);
  }
}
