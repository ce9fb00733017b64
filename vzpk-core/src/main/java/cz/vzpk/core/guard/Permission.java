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
 * @param onBarriers whether it was given because the barriers were down. An order to raise them may
 *     have been on its way then, so it lasts only while they are driven down.
 */
record Permission(@Nullable Code refusal, long unlitSince, boolean atSignal, boolean onBarriers) {
  static final Permission NOT_SET = refused(Code.NOT_SET);

  private static final Permission NO_TRAIN_DUE = new Permission(null, Time.NEVER, false, false);

  static Permission refused(Code code) {
    return new Permission(code, Time.NEVER, false, false);
  }

  /** The light and the barriers, as the field proves them. */
  record Warning(long litSince, boolean barriersDown) {}

  Permission next(Way way, Train train, List<Lane.Clock> clocks, Warning warning, Sight sight) {
    if (!way.mayBeSet(sight)) {
      return NOT_SET;
    }
    boolean held = sight.reached(train.dueAt());
    if (!way.inLoop && !held && !sight.reached(way.dueAt(clocks, sight))) {
      return NO_TRAIN_DUE;
    }
    Movement.WhenFree whenFree = way.movement.whenFree();
    boolean near = whenFree == null || !sight.isFree(whenFree.section()) || (held && atSignal);
    long unlit = sight.isLit() ? Time.NEVER : Math.min(unlitSince, sight.now);
    boolean lapsed = (way.inLoop && sight.isDark()) || (onBarriers && sight.drivesUp());
    // A train that becomes due keeps its permit, provided that the lamps follow.
    if (refusal == null && !sight.reached(unlit + Time.SKEW) && !lapsed) {
      return new Permission(null, unlit, near, onBarriers);
    }
    if (!sight.reached(warning.litSince() + (near ? way.lightAtSignal : way.lightOutside))) {
      return new Permission(Code.WARNING_TOO_SHORT, unlit, near, false);
    }
    return warning.barriersDown()
        ? new Permission(null, unlit, near, way.hasBarriers)
        : new Permission(Code.BARRIERS_NOT_DOWN, unlit, near, false);
  }
}
