package cz.vzpk.bench.soak;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Permit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The steps of the sound logic in one episode. Giving them to a mutant is much cheaper than moving
 * the trains again, and shows whether the episode is worth playing.
 */
final class SoundSteps {
  private final List<Taken> steps = new ArrayList<>();
  private @Nullable State last;

  private record Taken(
      boolean restarted, Inputs inputs, @Nullable Event event, long atMillis, Outputs outputs) {}

  /** The logic, with its steps noted. */
  @SuppressWarnings("ReferenceEquality") // Only a restart hands it a state that it has not given.
  Logic noting(Crossing sound) {
    return (state, inputs, event, now) -> {
      Step step = sound.step(state, inputs, event, now);
      steps.add(new Taken(last != null && state != last, inputs, event, now, step.outputs()));
      last = step.state();
      return step;
    };
  }

  int size() {
    return steps.size();
  }

  /** Whether the first outputs in which a mutant differs from the sound logic are freer. */
  boolean isFreer(Crossing mutant) {
    try {
      Inputs inputs = steps.get(0).inputs();
      Step step = mutant.step(mutant.start(Map.of(), true, 0), inputs, null, 0);
      for (Taken taken : steps) {
        long now = taken.atMillis();
        if (taken.restarted()) {
          State stored = mutant.start(mutant.facts(step.state()), true, now);
          inputs = mutant.vocabulary().unknown();
          step = mutant.step(stored, inputs, null, now);
        }
        if (taken.event() != null
            || !taken.inputs().equals(inputs)
            || now >= step.deadlineMillis()) {
          inputs = taken.inputs();
          step = mutant.step(step.state(), inputs, taken.event(), now);
        }
        boolean freer = isFreer(step.outputs(), taken.outputs());
        if (freer || isFreer(taken.outputs(), step.outputs())) {
          return freer;
        }
      }
      return false;
    } catch (RuntimeException e) {
      return false;
    }
  }

  private static boolean isFreer(Outputs one, Outputs other) {
    for (Permit permit : one.permits()) {
      if (permit.isOn() && !other.permits(permit.movement())) {
        return true;
      }
    }
    return one.aspect().isFreerThan(other.aspect())
        || one.barriers().isFreerThan(other.barriers())
        || !one.waitingRepeaters().containsAll(other.waitingRepeaters());
  }
}
