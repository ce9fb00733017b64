package cz.vzpk.bench.rig;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Permit;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Section;
import java.util.function.Supplier;

/** How a controller is made to compute wrongly, and go on. Only the second channel can tell. */
public enum LogicFault {
  OK,
  /** It takes every section for free. */
  BLIND,
  /** It gives a permit without waiting for Stůj to have had its time. */
  HASTY;

  /** A logic that has whichever fault is current at each step. */
  public static Logic planted(Crossing crossing, Logic sound, Supplier<LogicFault> current) {
    return (state, inputs, event, nowMillis) ->
        switch (current.get()) {
          case OK -> sound.step(state, inputs, event, nowMillis);
          case BLIND -> sound.step(state, allFree(crossing, inputs), event, nowMillis);
          case HASTY -> hurried(sound.step(state, inputs, event, nowMillis));
        };
  }

  private static Inputs allFree(Crossing crossing, Inputs inputs) {
    Inputs seen = inputs;
    for (Section section : crossing.table().layout().sections()) {
      seen = seen.with(crossing.vocabulary().of(section), Occupancy.FREE);
    }
    return seen;
  }

  private static Step hurried(Step step) {
    Outputs right = step.outputs();
    Outputs wrong =
        new Outputs(
            right.aspect(),
            right.health(),
            right.barriers(),
            right.permits().stream().map(LogicFault::hurried).toList(),
            right.longWarning(),
            right.announced(),
            right.infoFailed(),
            right.causes(),
            right.interrupted(),
            right.volnoWithheld(),
            right.faults(),
            right.modes());
    return new Step(step.state(), wrong, step.answer(), step.deadlineMillis());
  }

  private static Permit hurried(Permit permit) {
    boolean waits =
        permit.withheld() == Why.SIGNAL_DELAY || permit.withheld() == Why.BARRIERS_NOT_DOWN;
    return waits ? new Permit(permit.movement(), null) : permit;
  }
}
