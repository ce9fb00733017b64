package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Answer;
import cz.vzpk.core.table.CrossingTable;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The logic of one table's crossing. It has no thread, clock or file, and may be shared. */
public final class Crossing implements Logic {
  /**
   * The revision of the rules, which a recording keeps. It rises by one with each release that
   * gives other outputs or reasons for the same inputs.
   */
  public static final int RULES_REVISION = 2;

  private static final String COUNTER = "documented";

  private final Plan plan;

  /** Prepares the logic of a table that has passed its checks. */
  public Crossing(CrossingTable table) {
    this(table, table);
  }

  /**
   * For a search: the same logic with fewer machines.
   *
   * @param part the whole table, less some of its movements and rules
   */
  public Crossing(CrossingTable part, CrossingTable whole) {
    plan = new Plan(part, whole);
  }

  /** Its table. */
  public CrossingTable table() {
    return plan.table;
  }

  /** Its inputs. */
  public Vocabulary vocabulary() {
    return plan.names;
  }

  /**
   * The state at a start (E6).
   *
   * @param facts what {@link #facts} last gave; empty at the very first start
   * @param intact false if the facts were lost or damaged, which gives Stůj until ZUZ
   */
  public State start(Map<String, String> facts, boolean intact, long nowMillis) {
    Facts parsed = Facts.parse(facts);
    long count = parsed.of(COUNTER).number("count");
    return new State(Memory.restore(plan, parsed, intact), nowMillis, count);
  }

  /** What must be on disk before the outputs of this state may be freer than the last ones. */
  public SortedMap<String, String> facts(State state) {
    Facts facts = new Facts();
    state.memory.store(plan, facts);
    if (state.documentedCommands() > 0) {
      facts.of(COUNTER).put("count", state.documentedCommands());
    }
    return facts.texts();
  }

  @Override
  public Step step(State state, Inputs inputs, @Nullable Event event, long nowMillis) {
    if (nowMillis < state.atMillis()) {
      throw new IllegalArgumentException("time ran backwards");
    }
    Scene scene = new Scene(plan, state.memory.seen(), inputs, nowMillis - state.atMillis(), null);
    Decision decision = new Decision(state.memory, scene, Event.Radio.VOLNO.equals(event));
    long count = state.documentedCommands();
    Answer answer = null;
    if (event instanceof Command command) {
      // A command is judged, and acts, on the situation that the inputs of this step have made.
      answer = new Answer(Refusals.of(command, plan, decision.memory));
      if (answer.accepted()) {
        scene = new Scene(plan, inputs, inputs, 0, command);
        decision = new Decision(decision.memory, scene, false);
        count += command.verb().isDocumented() ? 1 : 0;
      }
    }
    Invariants.check(decision.outputs, scene);
    return new Step(
        new State(decision.memory, nowMillis, count),
        decision.outputs,
        answer,
        scene.time.deadline(nowMillis));
  }
}
