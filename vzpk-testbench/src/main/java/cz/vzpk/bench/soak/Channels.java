package cz.vzpk.bench.soak;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import java.util.function.Function;

/**
 * What decides in an episode.
 *
 * @param guarded whether the guard runs beside the controller
 * @param faulty whether the controller is known to be wrong. Only danger is then judged, and the
 *     guard may disagree.
 * @param logic what a directly wired episode runs as the controller
 */
record Channels(boolean guarded, boolean faulty, Function<Crossing, Logic> logic) {
  static Channels sound(boolean guarded) {
    return new Channels(guarded, false, crossing -> crossing);
  }
}
