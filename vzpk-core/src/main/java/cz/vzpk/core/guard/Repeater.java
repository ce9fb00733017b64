package cz.vzpk.core.guard;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import java.util.List;

/**
 * G7: a repeating přejezdník. A vehicle that was past the kmenový when the lamps lit may be
 * standing at it, and needs the light of that place.
 *
 * @param between the sections that lie wholly past the kmenový, and begin before the repeater
 */
record Repeater(Movement movement, Signal signal, List<Section> between, long light) {
  static Repeater of(Survey survey, Movement movement, Signal signal) {
    Direction direction = movement.direction();
    List<Section> between =
        movement.leadIn().stream()
            .filter(
                s -> direction.metres(movement.signal().km(), s.entryKm(direction)).signum() >= 0)
            .filter(s -> direction.metres(s.entryKm(direction), signal.km()).signum() > 0)
            .toList();
    return new Repeater(movement, signal, between, survey.lightNeeded(movement, signal.km()));
  }

  /** A break in the light that the movement's permit outlasts begins no wait. */
  boolean waits(boolean waited, List<Permission> permits, long litSince, Sight sight) {
    boolean refused = permits.get(movement.index()).refusal() != null;
    return (waited || (refused && !sight.isLit()))
        && !sight.areFree(between)
        && !sight.reached(litSince + light);
  }
}
