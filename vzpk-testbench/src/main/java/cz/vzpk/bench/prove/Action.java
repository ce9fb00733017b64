package cz.vzpk.bench.prove;

import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.input.Inputs;

/** One thing that can be done to a {@link Plant}. */
sealed interface Action {
  /** Time passes. */
  record Pass(long millis) implements Action {}

  /**
   * Time passes until a deadline changes something, unless that would take longer than the limit.
   */
  record Linger(long mostMillis) implements Action {}

  /** A scenario's statement takes effect. A fault here is that of a whole post's lamps. */
  record Apply(Cue cue) implements Action {}

  /** The link to the interlocking returns, with this report. */
  record Return(Inputs report) implements Action {}

  /** The first post loses its lamps, or gets them back. */
  record Darken(boolean dark) implements Action {}
}
