package cz.vzpk.core.crossing;

/**
 * A machine after one step.
 *
 * @param passed S5: whether that step proved that a train has run over the crossing
 */
record Stepped<T>(T machine, boolean passed) {
  static <T> Stepped<T> of(T machine) {
    return new Stepped<>(machine, false);
  }
}
