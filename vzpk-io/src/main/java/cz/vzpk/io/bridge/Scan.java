package cz.vzpk.io.bridge;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.Sense;
import java.util.Map;
import java.util.Set;

/**
 * One round with a module: the coils were written, and then everything was read.
 *
 * @param atMillis when it began
 * @param obeyedMillis its readings were taken after all that was written up to this time. On Modbus
 *     that is when it began; a plain MQTT module lags.
 * @param provenMillis the same, as far as a loopback has proven it
 * @param trouble why it failed, and what to do; empty if it did not
 * @param fed whether the watchdog was being pulsed
 * @param energised the coils that were written on
 */
record Scan(
    long atMillis,
    long obeyedMillis,
    long provenMillis,
    Text trouble,
    boolean fed,
    Set<Pin> energised,
    Map<Pin, Integer> values) {
  static Scan failed(long atMillis, Text trouble) {
    return new Scan(atMillis, atMillis, atMillis, trouble, false, Set.of(), Map.of());
  }

  boolean isClosed(Sense sense) {
    return sense.isClosed(requireNonNull(values.get(sense.pin())));
  }

  boolean readsOn(Pin coil) {
    return requireNonNull(values.get(coil)) != 0;
  }
}
