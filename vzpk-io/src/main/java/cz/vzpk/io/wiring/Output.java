package cz.vzpk.io.wiring;

import org.jspecify.annotations.Nullable;

/**
 * One coil. Whatever it does, it does when energised: with all coils off, a crossing gives Stůj.
 *
 * @param readback a contact that is closed while its relay is up
 */
public record Output(String name, Pin coil, @Nullable Sense readback) {}
