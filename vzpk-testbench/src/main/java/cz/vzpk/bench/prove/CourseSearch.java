package cz.vzpk.bench.prove;

import cz.vzpk.bench.judge.Counterexample;
import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.judge.Recovery;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Movement;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Searches one course breadth first, so that a counterexample is a shortest one. */
final class CourseSearch {
  private static final int SPENDINGS = Bounds.MOST + 1;

  final Course course;
  final Plants plants;
  final Worlds worlds;
  final Nodes nodes = new Nodes();
  long transitions;

  private final Judge judge;
  private final Bounds bounds;
  private final Zones zones;
  private final Rows latest = new Rows();
  private final PairMap changes = new PairMap();
  private final BitSet recovered = new BitSet();
  private final BitSet superseded = new BitSet();

  /** Where the move in hand has led. */
  private int plant;

  private int world;
  private int reset;
  private boolean finished;

  CourseSearch(Course course, Judge judge, Inputs rest, Bounds bounds, Worlds.Freedom freedom) {
    this.course = course;
    this.judge = judge;
    this.bounds = bounds;
    plants = new Plants(course);
    worlds = new Worlds(course, plants, rest, bounds, freedom);
    int longest =
        course.stretches.stream()
            .mapToInt(Course.Stretch::leastMillis)
            .reduce((int) judge.leadMillis(), Math::max);
    for (Approach approach :
        course.part.rows.stream().flatMap(row -> row.approaches().stream()).toList()) {
      longest = Math.max(longest, 2 * (int) Judge.millis(approach.delay()));
    }
    zones = new Zones(plants.timed.size(), longest);
  }

  /** Runs until it has a counterexample, has tried everything, or is told to stop. */
  @Nullable Counterexample run(BooleanSupplier stop) {
    plant = plants.start(worlds.report(World.AT_REST));
    world = 0;
    visit(zones.any(), 0, Nodes.NONE, 0);
    // Histories with fewer commands and faults come first, since they make many of the others
    // needless.
    for (int total = 0; total <= bounds.commands() + bounds.faults(); total++) {
      for (int node = 0; node < nodes.size(); node++) {
        if (node % 1_024 == 0 && stop.getAsBoolean()) {
          return null;
        }
        int spent = nodes.get(node, Nodes.Field.SPENT);
        int own = spent / SPENDINGS + spent % SPENDINGS;
        Counterexample found =
            (own == total || own == total - 1) && !superseded.get(node)
                ? expand(node, own < total)
                : null;
        if (found != null) {
          return found;
        }
      }
    }
    finished = true;
    return null;
  }

  /** Whether every history has been tried. */
  boolean isFinished() {
    return finished;
  }

  /** Makes either the moves that cost something, or those that do not. */
  private @Nullable Counterexample expand(int node, boolean costly) {
    int from = nodes.get(node, Nodes.Field.PLANT);
    int fromWorld = nodes.get(node, Nodes.Field.WORLD);
    int spent = nodes.get(node, Nodes.Field.SPENT);
    int zone = nodes.get(node, Nodes.Field.ZONE);
    if (worlds.get(fromWorld).isAtRest() && !recovered.get(2 * from + Math.min(1, spent))) {
      recovered.set(2 * from + Math.min(1, spent));
      Aspect aspect = recover(from, spent);
      if (aspect != Aspect.VOLNO) {
        return new History(this, judge, node, null).unavailable(aspect, needsCommands(spent));
      }
    }
    if (spent == 0
        && isHeldByDriver(worlds.get(fromWorld))
        && plants.sight(released(from)).stuj()) {
      return new History(this, judge, node, null).unreleased(release());
    }
    List<Move> moves = worlds.moves(fromWorld, from);
    for (int i = 0; i < moves.size(); i++) {
      Move move = moves.get(i);
      int commands = spent / SPENDINGS + (move.cost() == Move.Cost.COMMAND ? 1 : 0);
      int faults = spent % SPENDINGS + (move.cost() == Move.Cost.FAULT ? 1 : 0);
      if (costly == (move.cost() == Move.Cost.NOTHING)
          || commands > bounds.commands()
          || faults > bounds.faults()) {
        continue;
      }
      try {
        take(from, move);
      } catch (RuntimeException e) {
        return new History(this, judge, node, move).stopped(e);
      }
      int next = zones.after(zone, change(move));
      if (next == Zones.EMPTY) {
        continue;
      }
      if (worlds.get(world).stretch() == course.stretches.size() - 1) {
        boolean lapsed = (reset & (1 << Zones.WARNING)) != 0;
        boolean arrives = move.axle() == Move.Axle.ENTERS;
        if (lapsed || (arrives && zones.least(next, Zones.WARNING) < judge.leadMillis())) {
          return new History(this, judge, node, move).unwarned(arrives);
        }
        // Its warning is over, so only the clocks of the logic still matter.
        next = zones.any();
      }
      visit(next, commands * SPENDINGS + faults, node, i);
    }
    return null;
  }

  /** Makes a move, and lets a signal that has lost its permit drop. */
  private void take(int from, Move first) {
    plant = from;
    reset = 0;
    for (Move move = first; move != null; move = worlds.forced(world, plant)) {
      world = move.target();
      List<Integer> acts = move.acts();
      for (int i = 0; i < acts.size(); i++) {
        int result = plants.apply(plant, acts.get(i));
        plant = result >>> Plants.RESET_BITS;
        reset |= result & ((1 << Plants.RESET_BITS) - 1);
      }
    }
    reset |= plants.sight(plant).stuj() ? 0 : 1 << Zones.WARNING;
  }

  /** Until the axle comes, no clock has anything to be compared with but the others. */
  private int change(Move move) {
    boolean runs = worlds.get(world).stretch() != World.ABSENT && move.axle() != Move.Axle.BACKS;
    int running = plants.sight(plant).clocks() | (runs ? 1 << Zones.RUN : 0);
    int fresh = reset | (move.axle() == Move.Axle.ENTERS ? 1 << Zones.RUN : 0);
    int key = (move.clock() << Plants.RESET_BITS | fresh) << Plants.RESET_BITS | running;
    int change = changes.get(key, move.leastMillis());
    if (change == PairMap.ABSENT) {
      change =
          zones.number(
              new Zones.Change(
                  move.clock(), move.leastMillis(), fresh, running, List.copyOf(plants.delays)));
      changes.put(key, move.leastMillis(), change);
    }
    return change;
  }

  /**
   * A state that was reached before with no more spent, and at all the same times, has nothing new
   * to give.
   */
  private void visit(int zone, int spent, int parent, int move) {
    transitions++;
    int first = latest.get(plant, world);
    for (int like = first; like != Nodes.NONE; like = nodes.get(like, Nodes.Field.LIKE)) {
      int before = nodes.get(like, Nodes.Field.SPENT);
      if (before / SPENDINGS <= spent / SPENDINGS
          && before % SPENDINGS <= spent % SPENDINGS
          && zones.includes(nodes.get(like, Nodes.Field.ZONE), zone)) {
        return;
      }
      if (before == spent && zones.includes(zone, nodes.get(like, Nodes.Field.ZONE))) {
        superseded.set(like);
      }
    }
    latest.put(plant, world, nodes.add(plant, world, zone, spent, parent, move, first));
  }

  /**
   * Whether a route that needs DEPART is locked, with its signal at stop and nothing past it. A
   * stop marker's train may keep its authority.
   */
  private boolean isHeldByDriver(World now) {
    Movement row = course.part.row;
    return row.driverStarts()
        && !row.signal().isStopMarker()
        && now.set()
        && !now.clear()
        && now.stretch() == World.ABSENT
        && (now.occupied() & course.routed) == 0;
  }

  private Cue release() {
    return new Cue.Happening(Command.of(Verb.NUP, course.part.row.track(), null));
  }

  private int released(int from) {
    return plants.apply(from, plants.number(new Act.Apply(release()))) >>> Plants.RESET_BITS;
  }

  private boolean needsCommands(int spent) {
    return spent >= SPENDINGS || Recovery.needsCommands(course.part.table, course.part.row);
  }

  /**
   * With the station at rest: gives the commands that are due, lets every wait run out, and asks
   * for Volno.
   */
  private Aspect recover(int from, int spent) {
    int now = from;
    for (Cue cue : needsCommands(spent) ? Cue.tidyUp(course.part.table) : List.<Cue>of()) {
      now = plants.apply(now, plants.number(new Act.Apply(cue))) >>> Plants.RESET_BITS;
    }
    // A block that waits for no clock is a fault, however many are tried.
    for (int i = 0; i < 100 && !plants.sight(now).waits().isEmpty(); i++) {
      now =
          plants.apply(now, plants.number(plants.sight(now).waits().get(0))) >>> Plants.RESET_BITS;
    }
    return plants.asked(now);
  }
}
