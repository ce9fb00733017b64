package cz.vzpk.bench.prove;

import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.crossing.Waits;
import cz.vzpk.core.input.Inputs;

/** One thing that can be done to the logic. None takes any time. */
sealed interface Act {
  /** A scenario's statement takes effect. A fault here is that of a whole post's lamps. */
  record Apply(Cue cue) implements Act {}

  /** The interlocking is heard and sound again, with this report. */
  record Return(Inputs report) implements Act {}

  /** While it is not believed, what it reports is of no account. */
  record Forget() implements Act {}

  /** A wait runs out. */
  record Expire(Waits.Kind kind, int place) implements Act {}

  /** The lamps have been proven for as long as the logic is waiting for. */
  record Proven() implements Act {}
}
