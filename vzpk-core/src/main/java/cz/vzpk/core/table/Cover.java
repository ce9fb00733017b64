package cz.vzpk.core.table;

/**
 * A derailer or trap point that is a track's only cover (3.10 d, f, g). Losing it gives Stůj
 * (3.16).
 */
public record Cover(Track track, Condition protection) {}
