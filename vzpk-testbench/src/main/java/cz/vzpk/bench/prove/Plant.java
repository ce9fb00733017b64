package cz.vzpk.bench.prove;

import cz.vzpk.core.crossing.State;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Reason;
import java.util.List;

/**
 * The real logic with an ideal field around it, as a value. The field obeys at once, and has no
 * pre-warning of its own, so the logic's alone is judged.
 *
 * @param inputs what the logic was last told
 * @param dark whether a post has lost its lamps
 * @param down whether the barriers are driven down
 * @param travelMillis how long they still travel
 * @param warnedMillis how long Stůj has been given, counted no further than matters; -1 if it is
 *     not
 * @param litMillis the same for Stůj with all its lamps
 * @param waitMillis the time to the next deadline; it is worked out again whenever time is to pass
 */
record Plant(
    State state,
    Inputs inputs,
    Decided decided,
    boolean dark,
    boolean down,
    long travelMillis,
    long warnedMillis,
    long litMillis,
    long waitMillis) {

  /** The plant under which all that differ only in their long waits are filed. */
  Plant filed() {
    return new Plant(
        state.withLongWaitsUnbegun(),
        inputs,
        decided,
        dark,
        down,
        travelMillis,
        warnedMillis,
        litMillis,
        0);
  }

  /**
   * * What the rest of the world can see of the outputs.
   *
   * @param aspect as the field gives it
   * @param permits for each movement, whether its signal may be shown
   */
  record Decided(Aspect aspect, List<Boolean> permits, List<Reason> modes) {}
}
