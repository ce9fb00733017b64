package cz.vzpk.core.guard;

import cz.vzpk.core.guard.Objection.Code;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * G9: what forbids Volno on one movement while no train is due.
 *
 * @param until the end of the 10 minutes after calling-on (3.14)
 * @param byRoute whether an emergency route takes the place of those minutes
 * @param shunting whether an emergency shunting route has been set, and no ZUZ given since (3.17)
 */
record VolnoBlock(long until, boolean byRoute, boolean shunting) {
  static final VolnoBlock NONE = new VolnoBlock(Time.LONG_AGO, false, false);

  VolnoBlock next(Way way, List<Route> routes, Orders orders, Sight sight) {
    Movement movement = way.movement;
    if (way.inLoop) {
      return this;
    }
    if (!movement.callingOn()) {
      boolean set =
          movement.route().kind() == Route.Kind.SHUNT && isEmergency(movement.route(), sight);
      return set || (shunting && !orders.reopens()) ? new VolnoBlock(until, false, true) : NONE;
    }
    if (way.isSignalled(sight)) {
      return new VolnoBlock(
          Time.NEVER,
          (until == Time.NEVER && byRoute)
              || routes.stream()
                  .anyMatch(r -> r.signal().equals(movement.signal()) && isEmergency(r, sight)),
          false);
    }
    if (byRoute || orders.releases(movement)) {
      return NONE;
    }
    return until == Time.NEVER
        ? new VolnoBlock(sight.now + Time.AFTER_CALLING_ON, false, false)
        : this;
  }

  @Nullable Objection objection(Way way, Sight sight) {
    Movement movement = way.movement;
    if (shunting || (!way.inLoop && isEmergency(movement.route(), sight))) {
      return Code.EMERGENCY_ROUTE.about(movement.route());
    }
    return sight.reached(until) ? null : Code.CALLING_ON.about(movement.signal());
  }

  private static boolean isEmergency(Route route, Sight sight) {
    return sight.locking(route) == Locking.EMERGENCY;
  }
}
