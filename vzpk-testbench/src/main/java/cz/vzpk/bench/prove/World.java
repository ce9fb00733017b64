package cz.vzpk.bench.prove;

import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Yard;
import cz.vzpk.core.input.Source;
import org.jspecify.annotations.Nullable;

/**
 * All that is outside the plant.
 *
 * @param fault the one that stands, or null
 * @param admitted one bit for each train that has come
 * @param unusual whether anything has happened after which the standard requires commands
 */
record World(Yard yard, @Nullable Trouble fault, int admitted, boolean unusual) {
  /** The id of the train that takes its real time, and whose warning is measured. */
  static final int TIMED = 0;

  /**
   * A fault that lasts.
   *
   * @param cue how it begins: a false report, or a cut link; null for a post that has gone dark
   */
  record Trouble(@Nullable Cue cue) {}

  World with(Yard next) {
    return new World(next, fault, admitted, unusual);
  }

  World with(@Nullable Trouble next) {
    return new World(yard, next, admitted, unusual);
  }

  boolean isDeaf() {
    return fault != null && fault.cue() instanceof Cue.Line line && line.peer() == Source.SZZ;
  }
}
