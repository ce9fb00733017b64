package cz.vzpk.bench.scenario;

import cz.vzpk.bench.rig.Rig;

/** What a statement does. */
public sealed interface Deed {
  /** Something that happens to the rig. */
  @FunctionalInterface
  non-sealed interface Stimulus extends Deed {
    /** Makes it happen. */
    void apply(Rig rig, long nowMillis);
  }

  /** The controllers are killed and started again. */
  record Restart() implements Deed {}

  /** An output must have a value, or must not. */
  record Expect(Probe probe, boolean negated, String value) implements Deed {
    boolean accepts(String actual) {
      return actual.equals(value) != negated;
    }
  }
}
