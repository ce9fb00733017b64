package cz.vzpk.bench.prove;

import cz.vzpk.bench.rig.Weather;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.crossing.Waits;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Post;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The commands and faults that can come in a world, held to the railway's {@link Limits}. */
final class Troubles {
  private final Course course;
  private final Bounds bounds;
  private final Worlds.Freedom freedom;
  private final CrossingTable table;
  private final Vocabulary names;
  private final Movement row;
  private final List<World.Fault> falseWords = new ArrayList<>();

  /**
   * The faults that pass at once. A dark post and a silent field give Stůj for as long as they
   * last, so only their end can do harm.
   */
  private final List<List<Cue>> passing;

  interface Sink {
    void accept(World next, List<Cue> cues, Move.Cost cost);
  }

  Troubles(Course course, Bounds bounds, Worlds.Freedom freedom) {
    this.freedom = freedom;
    this.course = course;
    this.bounds = bounds;
    table = course.part.table;
    names = course.part.names;
    row = course.part.row;
    Post post = table.equipment().posts().get(0);
    passing =
        List.of(
            List.of(new Cue.Restart()),
            Stream.of(true, false)
                .flatMap(
                    broken ->
                        IntStream.rangeClosed(1, post.lampParts())
                            .<Cue>mapToObj(part -> Cue.Fault.lamp(post, part, broken)))
                .toList(),
            List.of(
                new Cue.Line(Source.FIELD, Weather.DOWN), new Cue.Line(Source.FIELD, Weather.UP)));
    for (int i = 0; (course.own & (1 << i)) != 0; i++) {
      addFalseWord(1 << i, names.of(course.sections.get(i)), "unknown");
    }
    course.points.forEach(point -> addFalseWord(0, names.of(point.point()), "unknown"));
    if (row.callingOn()) {
      addFalseWord(0, names.szz(), "failed");
    }
    if (table.hasInterlocking()) {
      addFalseWord(0, names.station(), "unstaffed");
      addFalseWord(0, names.of(row.route()), "unknown");
      addFalseWord(0, names.of(row.signal()), "unknown");
      addFalseWord(0, names.of(row.signal()), "dark");
    }
  }

  private void addFalseWord(int section, Slot<?> slot, String word) {
    if (slot.words().contains(word)) {
      falseWords.add(
          new World.Fault(World.Trouble.FALSE_WORD, section, new Cue.Report(slot, word)));
    }
  }

  private int under(World world) {
    return course.under(world);
  }

  private int ahead(World world) {
    return course.ahead(world);
  }

  private boolean isExclusive(World world) {
    return course.isExclusive(world);
  }

  /** Whether the axle is unseen. */
  boolean isHidden(World world) {
    return (under(world) & ~world.occupied()) != 0;
  }

  /** Whether the vehicles that a search has can occupy those sections. */
  boolean isPossible(World world) {
    int stretches = Integer.bitCount(world.occupied() & ~(world.occupied() << 1));
    boolean ahead =
        world.stretch() != World.ABSENT
            && world.stretch() < course.stretches.size() - 1
            && (world.occupied() & ahead(world)) != 0;
    return switch (freedom) {
      case ANY, ANY_AND_BESIDE -> true;
      case ONE_OTHER, ALONE ->
          world.shared()
              ? freedom == Worlds.Freedom.ONE_OTHER
                  && stretches <= (world.stretch() == World.ABSENT ? 1 : 2)
              : !ahead && stretches <= (world.stretch() == World.ABSENT ? 0 : 1);
    };
  }

  /**
   * Shunt is lost only while the way is set, and on the crossing only while nothing is beyond it.
   */
  boolean isWithinLimits(World world) {
    if (!isHidden(world)) {
      return true;
    }
    boolean beforeVia =
        course.via != null
            && (under(world) & course.bits(course.via.sections())) == 0
            && (under(world) & course.routed) == 0;
    boolean set =
        table.hasInterlocking()
            ? (world.set() || world.authorised()) && (world.via() || !beforeVia)
            : world.against() < 0 || world.authorised();
    int beyond = course.bits(row.beyond().stream().limit(1).toList());
    // A route that another vehicle has taken is no longer set for the axle.
    boolean taken =
        (table.hasInterlocking() || row.driverStarts())
            && (world.occupied()
                    & course.proved
                    & (world.authorised() ? (row.callingOn() ? ahead(world) : 0) : -1))
                != 0;
    return set
        && !taken
        && ((under(world) & course.crossing) == 0
            || (world.authorised() && (world.occupied() & beyond) == 0));
  }

  /**
   * A train that has its authority does not outstay a limit, and one that is unseen is not so for
   * 15 s.
   */
  boolean mayRunOut(Act.Expire wait, World world) {
    return switch (wait.kind()) {
      case OPENING ->
          (row.callingOn() && world.set())
              || (world.fault() != null && world.fault().aged())
              || mayRunOut(new Act.Expire(Waits.Kind.SECOND_PART, 0), world);
      case SECOND_PART ->
          !world.isCommitted() && !isHidden(world) && (under(world) & course.crossing) == 0;
      case FIRST_PART -> !world.announced();
      case COOLING_OFF -> !world.isCommitted();
      case SETTLING, RECENT -> !isHidden(world);
      default -> true;
    };
  }

  /** The world in which the route is released, or calling-on has gone out. */
  World released(World world) {
    World next = world.withRoute(false, false);
    World.Fault fault = world.fault();
    Cue.Report report = fault == null ? null : fault.report();
    return fault != null
            && report != null
            && report.slot().equals(names.szz())
            && world.isCommitted()
        ? next.with(new World.Fault(fault.trouble(), fault.section(), report, true))
        : next;
  }

  /** The faults that can begin, or the ways in which the one that stands can end. */
  void changes(World world, Sink sink) {
    World.Fault standing = world.fault();
    if (standing != null) {
      repairs(world, standing, sink);
    } else if (bounds.faults() > 0) {
      faults(world, sink);
    }
  }

  /**
   * Taking a command back costs nothing, nor does a DEPART that a movement needs. UZ only adds a
   * cause, so it is given just where an excluded track needs it.
   */
  void commands(World world, List<Reason> modes, Sink sink) {
    Map<Command, Boolean> free = new LinkedHashMap<>();
    boolean closed = modes.contains(Why.UZ.reason());
    boolean opened = modes.contains(Why.OPENED.reason());
    boolean excluded = modes.contains(Why.EXCLUDED.about(row.track().name()));
    if (bounds.commands() > 0) {
      free.put(Command.of(Verb.ZUZ), closed);
      if (excluded && !closed) {
        free.put(Command.of(Verb.UZ), true);
      }
      free.put(Command.of(opened ? Verb.ZNOT : Verb.NOT), opened);
      free.put(Command.of(excluded ? Verb.INCLUDE : Verb.EXCLUDE, row.track(), null), excluded);
      free.put(Command.of(Verb.NUP, row.track(), null), false);
      free.put(Command.of(Verb.DEPART, row.track(), row.direction()), false);
      table.equipment().buttons().stream()
          .filter(
              button -> button.track().equals(row.track()) && button.direction() == row.direction())
          .limit(1)
          .forEach(button -> free.put(Command.of(button), false));
    }
    if (row.driverStarts()) {
      free.put(Command.of(Verb.DEPART, row.track(), row.direction()), true);
    }
    free.forEach(
        (command, costsNothing) -> {
          if (mayGive(command, world)) {
            sink.accept(
                world,
                List.of(new Cue.Happening(command)),
                costsNothing ? Move.Cost.NOTHING : Move.Cost.COMMAND);
          }
        });
  }

  private boolean mayGive(Command command, World world) {
    World.Fault fault = world.fault();
    boolean sound =
        fault == null || (fault.report() != null && fault.report().slot().equals(names.station()));
    boolean routed =
        table.hasInterlocking()
            && sound
            && !row.callingOn()
            && !(row.driverStarts() && command.verb() == Verb.NUP);
    if (command.verb() == Verb.EXCLUDE && world.against() >= 0) {
      return false;
    }
    boolean overrides = command.verb().isDocumented() || command.verb() == Verb.ZUZ;
    return !overrides || (world.isCommitted() ? routed : (under(world) & course.crossing) == 0);
  }

  private void faults(World world, Sink sink) {
    passing.forEach(cues -> sink.accept(world, cues, Move.Cost.FAULT));
    World blind =
        world
            .withOccupied(under(world) | (isExclusive(world) ? world.occupied() & ahead(world) : 0))
            .withRoute(world.set(), false);
    sink.accept(
        blind.with(new World.Fault(World.Trouble.SILENT, 0, null)),
        List.of(new Cue.Line(Source.SZZ, Weather.DOWN)),
        Move.Cost.FAULT);
    if (!row.callingOn()) {
      sink.accept(
          blind.with(
              new World.Fault(World.Trouble.SILENT, 0, new Cue.Report(names.szz(), "failed"))),
          List.of(),
          Move.Cost.FAULT);
    }
    // While a section reads unknown, only the axle is known to be in it.
    falseWords.forEach(
        fault ->
            sink.accept(
                world
                    .with(fault)
                    .withOccupied(world.occupied() & ~(fault.section() & ~under(world))),
                List.of(),
                Move.Cost.FAULT));
    for (int bit = 1; (course.own & bit) != 0; bit <<= 1) {
      World next =
          world
              .with(new World.Fault(World.Trouble.UNTRUE_SECTION, bit, null))
              .withOccupied(world.occupied() ^ bit);
      boolean kept =
          (under(world) & bit) != 0
              || (table.hasInterlocking()
                  && world.isCommitted()
                  && !row.callingOn()
                  && bit > under(world));
      if (kept && isWithinLimits(next)) {
        sink.accept(next, List.of(), Move.Cost.FAULT);
      }
    }
  }

  private void repairs(World world, World.Fault standing, Sink sink) {
    World mended = world.with(null).withOccupied(world.occupied() | under(world));
    if (standing.trouble() == World.Trouble.SILENT) {
      // Others have come and gone unseen.
      int open =
          course.own & ~under(world) & ~(isExclusive(world) ? ahead(world) & ~world.occupied() : 0);
      for (int some = open, more = 1; more != 0; more = some, some = (some - 1) & open) {
        if (isPossible(mended.withOccupied(under(world) | some))) {
          sink.accept(
              mended.withOccupied(under(world) | some),
              standing.report() == null ? List.of(new Cue.Line(Source.SZZ, Weather.UP)) : List.of(),
              Move.Cost.NOTHING);
        }
      }
      return;
    }
    sink.accept(mended, List.of(), Move.Cost.NOTHING);
    if (standing.trouble() == World.Trouble.FALSE_WORD
        && !(world.isCommitted() && standing.section() > under(world))) {
      sink.accept(
          mended.withOccupied(mended.occupied() | standing.section()),
          List.of(),
          Move.Cost.NOTHING);
    }
  }
}
