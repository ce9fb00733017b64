package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import org.jspecify.annotations.Nullable;

/** The one step that runs in the relay room, in virtual time and under a search. */
public interface Logic {
  /**
   * Takes one step. It reads nothing but its arguments, and changes nothing.
   *
   * @param nowMillis a monotonic time, never before that of the state
   */
  Step step(State state, Inputs inputs, @Nullable Event event, long nowMillis);
}
