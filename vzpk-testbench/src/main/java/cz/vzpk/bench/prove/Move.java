package cz.vzpk.bench.prove;

import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Train;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of the world.
 *
 * @param target the number of the world after it
 * @param passMillis the time that passes first
 * @param cues what a scenario would say
 * @param actions the numbers of what it does to the plant: first the time, if any, and then the
 *     cues
 * @param arrives the timed train, if this brings it to the crossing
 * @param cost what it uses up
 */
record Move(
    int target,
    long passMillis,
    List<Cue> cues,
    List<Integer> actions,
    @Nullable Train arrives,
    Cost cost) {
  enum Cost {
    NOTHING,
    COMMAND,
    FAULT
  }
}
