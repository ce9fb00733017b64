package cz.vzpk.io.wiring;

import org.jspecify.annotations.Nullable;

/**
 * One remote I/O module.
 *
 * @param watchdog the coil that is pulsed to keep its outputs supplied; null if it has no outputs
 */
public record RemoteUnit(String name, String host, int port, int unit, @Nullable Output watchdog) {}
