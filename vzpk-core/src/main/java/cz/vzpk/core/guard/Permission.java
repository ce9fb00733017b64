package cz.vzpk.core.guard;

import cz.vzpk.core.guard.Objection.Code;
import cz.vzpk.core.table.Movement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * G7: one movement's permit. The time for which the lamps have been lit, and the time that a train
 * needs to reach the crossing, must add up to {@code t_L}.
 *
 * @param refusal why it is withheld, or null
 * @param unlitSince since when a train has been due with no light
 * @param atSignal whether a vehicle has been in the section before the signal since one was due
 */
record Permission(@Nullable Code refusal, long unlitSince, boolean atSignal) {
  static final Permission NOT_SET = refused(Code.NOT_SET);

  static Permission refused(Code code) {
    return new Permission(code, Time.NEVER, false);
  }

  /** The light and the barriers, as the field proves them. */
  record Warning(long litSince, boolean barriersDown) {}

  Permission next(Way way, Train train, List<Lane.Clock> clocks, Warning warning, Sight sight) {
    if (!way.mayBeSet(sight)) {
      return NOT_SET;
    }
    boolean held = sight.reached(train.dueAt());
    if (!way.inLoop && !held && !sight.reached(way.dueAt(clocks, sight))) {
      return new Permission(null, Time.NEVER, false);
    }
    Movement.WhenFree whenFree = way.movement.whenFree();
    boolean near = whenFree == null || !sight.isFree(whenFree.section()) || (held && atSignal);
    long unlit = sight.isLit() ? Time.NEVER : Math.min(unlitSince, sight.now);
    // A train that becomes due keeps its permit, provided that the lamps follow.
    if (refusal == null && !sight.reached(unlit + Time.SKEW) && !(way.inLoop && sight.isDark())) {
      return new Permission(null, unlit, near);
    }
    if (!sight.reached(warning.litSince() + (near ? way.lightAtSignal : way.lightOutside))) {
      return new Permission(Code.WARNING_TOO_SHORT, unlit, near);
    }
    return new Permission(warning.barriersDown() ? null : Code.BARRIERS_NOT_DOWN, unlit, near);
  }
}
