package cz.vzpk.bench.prove;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Breach;
import cz.vzpk.bench.judge.Counterexample;
import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.table.CrossingTable;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A breadth-first search of every history within some bounds, so the first breach that it finds is
 * a shortest one.
 */
public final class Search {
  /** What the search takes for granted, beside {@link Assumptions#TEXT}. */
  public static final List<String> MODEL =
      List.of(
          "Things happen at the logic's deadlines, and when a train reaches a signal, a section's"
              + " end or the crossing; in every order.",
          "One train runs at full speed in whole seconds, may stand anywhere until any deadline,"
              + " and has its warning measured. It is "
              + Worlds.LENGTHS_METRES.get(0)
              + " m long, or when alone also "
              + Worlds.LENGTHS_METRES.get(1)
              + " m. Another is of that greater length, and may be as fast as it likes.",
          "Waits of a minute or more (the 60 s of S3, the 600 s of C2, t_ks, the limit warning"
              + " times) run only while all trains stand, each from its beginning.",
          "The timed train's routes are set at any moment, and when it is alone may be taken back"
              + " and set again. Another's are set when it is at their signals, and it stands while"
              + " the timed one leaves. Volno is asked for all the time.",
          "A command is any one of UZ, ZUZ, NOT, VOP>, NUP and DEPART, with the command that takes"
              + " it back. The station is staffed.",
          Troubles.TEXT,
          "The field obeys at once and links take no time; t_r is the margin for both.");

  private static final int WAIT = -1;
  private static final int SPENDINGS = Bounds.MOST + 1;

  private final Bounds bounds;
  private final long mostStates;
  private final Plants plants;
  private final Worlds worlds;
  private final Operator operator;
  private final Walk walk;

  /**
   * For each plant and world, one bit for each spending of commands and faults that it has been
   * reached with.
   */
  private final PairMap visited = new PairMap();

  private final Nodes nodes = new Nodes();
  private long transitions;

  /**
   * How a search ended.
   *
   * @param finished whether every history was tried
   * @param steps the steps of the real logic; a transition that repeats one is looked up
   */
  public record Outcome(
      Bounds bounds,
      boolean finished,
      long states,
      long transitions,
      long steps,
      @Nullable Counterexample counterexample) {}

  /** Prepares a search that gives up after so many states, or when the heap is nearly full. */
  public Search(CrossingTable table, Bounds bounds, long mostStates) {
    this.bounds = bounds;
    this.mostStates = Math.min(mostStates, Nodes.MOST);
    Crossing crossing = new Crossing(table);
    Judge judge = new Judge(table);
    plants = new Plants(crossing, judge);
    worlds = new Worlds(crossing, plants, bounds);
    operator = new Operator(crossing, worlds);
    walk = new Walk(table, judge, plants, worlds);
  }

  /** How many states have been found. Another thread may ask, and gets a recent figure. */
  public long states() {
    return nodes.size();
  }

  /** Runs it. */
  public Outcome run() {
    int world = worlds.start();
    walk.from(plants.start(worlds.report(worlds.get(world))), world);
    visit(-1, WAIT, 0);
    for (int node = 0; node < nodes.size(); node++) {
      if (nodes.size() > mostStates || (node % 4_096 == 0 && isHeapFull())) {
        return outcome(false, null);
      }
      Counterexample found = expand(node);
      if (found != null) {
        return outcome(false, found);
      }
    }
    return outcome(true, null);
  }

  private static boolean isHeapFull() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(
            pool ->
                pool.isUsageThresholdSupported()
                    && pool.getType() == MemoryType.HEAP
                    && pool.getUsage().getMax() > 0)
        .anyMatch(pool -> pool.getUsage().getUsed() > 0.9 * pool.getUsage().getMax());
  }

  private Outcome outcome(boolean finished, @Nullable Counterexample found) {
    return new Outcome(bounds, finished, nodes.size(), transitions, plants.steps(), found);
  }

  private @Nullable Counterexample expand(int node) {
    int plant = nodes.plant(node);
    int world = nodes.world(node);
    int spent = nodes.spent(node);
    World now = worlds.get(world);
    walk.from(plant, world);
    if (now.yard().trains().isEmpty() && now.fault() == null) {
      walk.recover();
      if (walk.breach != null) {
        return explain(node, Walk::recover);
      }
      walk.from(plant, world);
    }
    walk.await();
    if (walk.breach != null) {
      return explain(node, Walk::await);
    }
    visit(node, WAIT, spent);
    List<Move> moves = moves(plant, world);
    for (int i = 0; i < moves.size(); i++) {
      Move move = moves.get(i);
      int commands = spent / SPENDINGS + (move.cost() == Move.Cost.COMMAND ? 1 : 0);
      int faults = spent % SPENDINGS + (move.cost() == Move.Cost.FAULT ? 1 : 0);
      if (commands <= bounds.commands() && faults <= bounds.faults()) {
        walk.from(plant, world);
        walk.take(move);
        if (walk.breach != null) {
          return explain(node, again -> again.take(move));
        }
        if (walk.plant != plant || move.cost() != Move.Cost.COMMAND) {
          visit(node, i, commands * SPENDINGS + faults);
        }
      }
    }
    return null;
  }

  private List<Move> moves(int plant, int world) {
    List<Move> moves = worlds.moves(world);
    if (bounds.commands() == 0) {
      return moves;
    }
    List<Move> all = new ArrayList<>(moves);
    all.addAll(operator.moves(world, plants.get(plant).decided().modes()));
    return all;
  }

  /** A state that was reached before with no more spent has nothing new to give. */
  private void visit(int parent, int move, int spent) {
    transitions++;
    int seen = Math.max(0, visited.get(walk.plant, walk.world));
    for (int commands = 0; commands <= spent / SPENDINGS; commands++) {
      for (int faults = 0; faults <= spent % SPENDINGS; faults++) {
        if ((seen & (1 << (commands * SPENDINGS + faults))) != 0) {
          return;
        }
      }
    }
    visited.put(walk.plant, walk.world, seen | (1 << spent));
    nodes.add(walk.plant, walk.world, spent, parent, move);
  }

  private Counterexample explain(int node, Consumer<Walk> last) {
    Deque<Integer> path = new ArrayDeque<>();
    for (int step = node; step > 0; step = nodes.parent(step)) {
      path.push(nodes.move(step));
    }
    walk.record(nodes.plant(0), nodes.world(0));
    for (int move : path) {
      if (move == WAIT) {
        walk.await();
      } else {
        walk.take(moves(walk.plant, walk.world).get(move));
      }
    }
    last.accept(walk);
    Breach breach = requireNonNull(walk.breach);
    List<Cue.Timed> script = requireNonNull(walk.script);
    // The search asks for Volno all the time; once, just before the end, shows the same.
    script.add(
        new Cue.Timed(
            Math.max(0, breach.atMillis() - 15_000), new Cue.Happening(Event.Radio.VOLNO)));
    script.sort(Comparator.comparingLong(Cue.Timed::atMillis));
    return new Counterexample(breach, script);
  }
}
