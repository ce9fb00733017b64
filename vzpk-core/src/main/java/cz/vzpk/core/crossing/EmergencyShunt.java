package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.table.Route;

/** C4, 3.17: one shunting route from a signal that covers the crossing. */
enum EmergencyShunt {
  NONE,
  SET,
  RELEASED;

  EmergencyShunt next(Route route, Scene scene) {
    Locking state = scene.now.route(route);
    if (state == Locking.EMERGENCY) {
      return SET;
    }
    return switch (this) {
      case NONE -> NONE;
      case SET -> scene.now.isTrusted() && state != Locking.UNKNOWN ? RELEASED : SET;
      case RELEASED -> scene.commanded(Verb.ZUZ) ? NONE : RELEASED;
    };
  }
}
