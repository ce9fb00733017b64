package cz.vzpk.bench.rail;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A route that is set, or calling-on that is given. */
final class Lock {
  final Itinerary.Leg leg;
  final RouteWay route;

  /** Null once it has been left for the next train, or unfinished. */
  @Nullable Vehicle owner;

  /** The vehicle that left it unfinished, or null. */
  @Nullable Vehicle leftBy;

  long releaseMillis = Long.MAX_VALUE;

  /** For calling-on: whether an emergency route is locked, and from when the signal is given. */
  boolean emergency;

  long givenMillis;

  /** Whether its signal lets a vehicle pass. */
  boolean clear;

  /** Whether a vehicle has passed the signal, and whether that has returned to stop behind it. */
  boolean entered;

  boolean dropped;
  boolean putBack;

  /** Whether it stays locked for the next train. */
  boolean standing;

  /** Whether it was given with another vehicle in its way, whose passage may then spend it. */
  boolean behindAnother;

  /** Whether its last train left it locked with a vehicle at its signal, as wagons might be. */
  boolean shadowed;

  /** Whether an earlier train has left it locked. */
  boolean inherited;

  /** Since when it has waited for a permit, or -1. */
  long waitingMillis = -1;

  Lock(Itinerary.Leg leg, Vehicle owner) {
    this.leg = leg;
    this.route = requireNonNull(leg.route());
    this.owner = owner;
  }

  /** Whether its signal is to be shown as soon as it may. */
  boolean isWanted() {
    return !dropped && !putBack && leftBy == null;
  }
}
