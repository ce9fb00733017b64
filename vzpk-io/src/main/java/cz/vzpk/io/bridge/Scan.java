package cz.vzpk.io.bridge;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.Sense;
import java.util.Map;
import java.util.Set;

/**
 * One round with a module: the coils were written, and then everything was read.
 *
 * @param atMillis when it began
 * @param trouble why it failed; empty if it did not
 * @param fed whether the watchdog was being pulsed
 * @param energised the coils that were written on
 */
record Scan(
    long atMillis, String trouble, boolean fed, Set<Pin> energised, Map<Pin, Integer> values) {
  static Scan failed(long atMillis, String trouble) {
    return new Scan(atMillis, trouble, false, Set.of(), Map.of());
  }

  boolean isClosed(Sense sense) {
    return sense.isClosed(requireNonNull(values.get(sense.pin())));
  }

  boolean readsOn(Pin coil) {
    return requireNonNull(values.get(coil)) != 0;
  }
}
