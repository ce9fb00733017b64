package cz.vzpk.io.wiring;

import org.jspecify.annotations.Nullable;

/**
 * One remote I/O module.
 *
 * @param host empty for a plain MQTT module, which has no port, unit or coupler either
 * @param watchdog the coil that is pulsed to keep its outputs supplied; null if it has no outputs
 * @param loopback a coil that is wired straight to an input, to prove that readings are fresh
 * @param topics null for a module on Modbus
 */
public record RemoteUnit(
    String name,
    String host,
    int port,
    int unit,
    @Nullable Output watchdog,
    @Nullable Output loopback,
    Coupler coupler,
    @Nullable ModuleTopics topics) {
  /** A module on Modbus with no loopback, which needs nothing special. */
  public RemoteUnit(String name, String host, int port, int unit, @Nullable Output watchdog) {
    this(name, host, port, unit, watchdog, null, Coupler.USUAL, null);
  }
}
