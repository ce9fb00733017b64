package cz.vzpk.core.guard;

/**
 * What one step of the guard gives.
 *
 * @param deadlineMillis when it must be stepped again, or {@link Long#MAX_VALUE}
 */
public record GuardStep(GuardState state, Leases leases, long deadlineMillis) {}
