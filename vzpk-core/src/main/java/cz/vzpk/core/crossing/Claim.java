package cz.vzpk.core.crossing;

import cz.vzpk.core.output.Why;
import org.jspecify.annotations.Nullable;

/** What a movement of any kind shows to the rules for Stůj and for permits. */
sealed interface Claim permits RouteMovement, CallingOn, LoopMovement {
  /** Whether it demands Stůj. */
  boolean demand();

  /** P3: what in its own state rules a permit out, or null. */
  @Nullable Why bar(Run run, Scene scene, Departure departure);
}
