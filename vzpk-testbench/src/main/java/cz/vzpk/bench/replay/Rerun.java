package cz.vzpk.bench.replay;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.EventParser;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.io.recorder.Baseline;
import cz.vzpk.io.recorder.InputNames;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One crossing's logic, fed by name from a recording. */
final class Rerun {
  final Crossing logic;
  private State state;
  private Inputs inputs;
  private @Nullable Step step;

  /** As the controller starts: from the stored facts. */
  Rerun(Crossing logic, Map<String, String> facts, Baseline baseline) {
    this.logic = logic;
    state = logic.start(facts, baseline.isIntact(), baseline.entry().monoMillis());
    inputs = logic.vocabulary().unknown();
    baseline.part(Baseline.Part.INPUT).forEach(this::set);
  }

  /** Takes a checkpoint's exact state, and tells whether it could be read. */
  boolean restore(Baseline checkpoint) {
    Optional<State> exact = checkpoint.state(inputs);
    state = exact.orElse(state);
    return exact.isPresent();
  }

  /** Whether a checkpoint is known to hold another state than this. */
  boolean contradicts(Baseline checkpoint) {
    return checkpoint.state(inputs).filter(exact -> !exact.equals(state)).isPresent();
  }

  /** Sets an input for the next step, if the table has it. */
  void set(String name, String word) {
    logic
        .vocabulary()
        .named(InputNames.input(name))
        .ifPresent(slot -> inputs = inputs.withWord(slot, word));
  }

  /** Throws {@link WordException} for an event that the table does not have. */
  Step step(String event, long nowMillis) {
    Step next =
        logic.step(
            state,
            inputs,
            event.isEmpty() ? null : EventParser.parse(logic.table(), event),
            nowMillis);
    state = next.state();
    step = next;
    return next;
  }

  long deadlineMillis() {
    return step == null ? Long.MAX_VALUE : step.deadlineMillis();
  }

  Map<String, String> facts() {
    return logic.facts(state);
  }
}
