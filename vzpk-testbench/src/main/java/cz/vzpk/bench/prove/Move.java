package cz.vzpk.bench.prove;

import cz.vzpk.bench.station.Cue;
import java.util.List;

/**
 * One step of the world. It takes no time, but may have to wait for a clock.
 *
 * @param target the number of the world after it
 * @param cues what a scenario would say
 * @param acts the numbers of what it does to the logic
 * @param clock that of {@link Zones} which must have reached {@code leastMillis}, or 0
 */
record Move(
    int target,
    List<Cue> cues,
    List<Integer> acts,
    Cost cost,
    int clock,
    int leastMillis,
    Axle axle) {
  enum Cost {
    NOTHING,
    COMMAND,
    FAULT
  }

  /** What it does to the axle's time in its stretch. */
  enum Axle {
    STAYS,
    /** It enters a stretch at the far end, and has all of it to run. */
    ENTERS,
    /** It backs into one, and may be anywhere in it. */
    BACKS
  }
}
