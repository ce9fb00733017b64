package cz.vzpk.core.guard;

import cz.vzpk.core.guard.Objection.Code;
import cz.vzpk.core.table.Route;
import org.jspecify.annotations.Nullable;

/**
 * G9: what forbids Volno on one movement while no train is due.
 *
 * @param until the end of the 10 minutes after calling-on (3.14); never, while it is shown
 * @param byRoute whether an emergency route takes the place of those minutes
 * @param unseen whether the guard has been blind, and may have begun those minutes late
 * @param shunting whether an emergency shunting route has been set, and no ZUZ given since (3.17)
 */
record VolnoBlock(long until, boolean byRoute, boolean unseen, boolean shunting) {
  static final VolnoBlock NONE = new VolnoBlock(Time.LONG_AGO, false, false, false);
  private static final VolnoBlock SHUNTING = new VolnoBlock(Time.LONG_AGO, false, false, true);

  VolnoBlock next(Way way, Orders orders, Sight sight) {
    Route route = way.movement.route();
    if (way.movement.callingOn()) {
      return afterCallingOn(way, orders, sight);
    }
    boolean set = route.kind() == Route.Kind.SHUNT && way.isEmergency(sight);
    return set || (shunting && !orders.reopens()) ? SHUNTING : NONE;
  }

  private VolnoBlock afterCallingOn(Way way, Orders orders, Sight sight) {
    if (way.isSignalled(sight)) {
      return new VolnoBlock(Time.NEVER, byRoute || way.hasEmergencyRoute(sight), unseen, false);
    }
    if (byRoute || orders.releases(way.movement) || sight.reached(until)) {
      return NONE;
    }
    long end = Math.min(until, sight.heard ? sight.now + Time.AFTER_CALLING_ON : Time.NEVER);
    return new VolnoBlock(end, false, unseen || !sight.heard, false);
  }

  @Nullable Objection objection(Way way, Sight sight) {
    if (shunting || way.isEmergency(sight)) {
      return Code.EMERGENCY_ROUTE.about(way.movement.route());
    }
    return sight.reached(until) ? null : Code.CALLING_ON.about(way.movement.signal());
  }
}
