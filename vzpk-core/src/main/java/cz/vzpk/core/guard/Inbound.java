package cz.vzpk.core.guard;

import cz.vzpk.core.table.Section;
import java.util.ArrayList;
import java.util.List;

/**
 * G3: where a loop has vehicles that have passed the přejezdník towards the crossing. No route
 * keeps them apart, so any number may follow each other, and others may be leaving the same way.
 *
 * @param sections those of {@link Way#pastSignal} that such a vehicle is in
 */
record Inbound(List<Section> sections) {
  static final Inbound NONE = new Inbound(List.of());

  /** A vehicle is inbound if it came from the outer end, and none could have left by the inner. */
  Inbound next(Way way, Sight sight) {
    List<Section> path = way.pastSignal;
    Section before = way.movement.signal().before();
    List<Section> next = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      Section section = path.get(i);
      boolean fromOutside =
          i == 0 ? before == null || !sight.isFree(before) : sections.contains(path.get(i - 1));
      boolean fromInside =
          i + 1 < path.size()
              && !sight.isFree(path.get(i + 1))
              && !sections.contains(path.get(i + 1));
      if (sections.contains(section)
          ? !sight.isFree(section)
          : sight.becomesOccupied(section) && fromOutside && !fromInside) {
        next.add(section);
      }
    }
    return new Inbound(next);
  }

  boolean isEmpty() {
    return sections.isEmpty();
  }

  /** Whether one of them has yet to reach the crossing section. */
  boolean isApproaching(Way way) {
    return sections.stream().anyMatch(way.movement.leadIn()::contains);
  }
}
