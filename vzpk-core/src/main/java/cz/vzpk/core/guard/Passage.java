package cz.vzpk.core.guard;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import java.util.List;

/**
 * G3: how a train is seen to pass. The crossing section clears while the one beyond is occupied.
 *
 * @param behind the sections from which a train enters the crossing section
 */
record Passage(List<Section> behind, Section crossing, List<Section> beyond) {
  static Passage of(Movement movement) {
    return new Passage(
        movement.approaches().stream().map(Approach::last).distinct().toList(),
        movement.track().section(),
        movement.beyond().stream().limit(1).toList());
  }

  /**
   * When the train is known to have passed. That is at once if it was seen to enter the section
   * beyond and has left nothing behind. Otherwise it may only have lost shunt, and is waited for.
   */
  long next(long passedAt, Sight sight) {
    if (sight.wasFree(crossing) || !sight.isFree(crossing)) {
      return passedAt;
    }
    if (beyond.isEmpty()) {
      return sight.now;
    }
    Section next = beyond.get(0);
    if (sight.isFree(next)) {
      return passedAt;
    }
    boolean entered =
        passedAt != Time.NEVER || sight.changedAt(next) >= sight.changedBefore(crossing);
    return entered && behind.stream().anyMatch(sight::isFree) ? sight.now : sight.now + Time.UNSEEN;
  }
}
