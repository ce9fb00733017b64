package cz.vzpk.core.guard;

import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * G1: the calling-on that was lit during a reported failure. No section can be trusted to show its
 * train, so after {@code t_ks} only the operator ends it (3.15).
 *
 * @param from when the failure has been reported for {@code t_ks} without a break
 * @param lit the movements whose signal has yet to be reported out
 * @param out those that wait for ZUZ or NUP
 */
record CalledOn(long from, List<Movement> lit, List<Movement> out) {
  static final CalledOn NONE = new CalledOn(Time.NEVER, List.of(), List.of());

  CalledOn next(CrossingTable table, List<Way> ways, Orders orders, Sight sight) {
    BigDecimal opening = table.basic().openingTime();
    if (opening == null || sight.trusted || (!sight.saysFailed() && sight.now < from)) {
      return NONE;
    }
    List<Movement> nowLit = new ArrayList<>();
    List<Movement> nowOut = new ArrayList<>();
    for (Way way : ways) {
      Movement movement = way.movement;
      Showing showing = sight.showing(movement.signal());
      boolean mayBeLit = showing == Showing.CALLING_ON || showing == Showing.UNKNOWN;
      if (lit.contains(movement) ? mayBeLit : movement.callingOn() && way.isSignalled(sight)) {
        nowLit.add(movement);
      } else if (has(movement) && !orders.reopens() && !way.isReleased(orders)) {
        nowOut.add(movement);
      }
    }
    return new CalledOn(Math.min(from, sight.now + Time.of(opening)), nowLit, nowOut);
  }

  boolean has(Movement movement) {
    return lit.contains(movement) || out.contains(movement);
  }

  /** Whether it forbids dark lamps for the movement. */
  boolean holds(Movement movement, Sight sight) {
    return has(movement) && sight.reached(from);
  }
}
