package cz.vzpk.core.guard;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import java.util.ArrayList;
import java.util.List;

/**
 * G3: how far a train is seen to have passed. It has, when the crossing section clears while the
 * one beyond is occupied.
 *
 * @param straddled the crossing sections from which it was seen to enter the section beyond
 * @param at when it is known to have passed
 */
record Passage(List<Section> straddled, long at) {
  static final Passage NONE = new Passage(List.of(), Time.NEVER);

  /**
   * The sections of a passage.
   *
   * @param behind those from which a train enters the crossing section
   * @param beyond the next one, if the route has any
   */
  record Place(List<Section> behind, Section crossing, List<Section> beyond) {
    static Place of(Movement movement) {
      return new Place(
          movement.approaches().stream().map(Approach::last).distinct().toList(),
          movement.track().section(),
          movement.beyond().stream().limit(1).toList());
    }
  }

  /**
   * A train that entered the section beyond, and has left nothing behind, has passed at once. Any
   * other may only have lost shunt, and is waited for.
   */
  Passage next(Place place, Sight sight) {
    Section crossing = place.crossing();
    if (sight.wasFree(crossing) && sight.isFree(crossing)) {
      return this;
    }
    boolean onward = place.beyond().stream().noneMatch(sight::isFree);
    boolean entered = sight.afterGap || place.beyond().stream().allMatch(sight::wasFree);
    boolean across = onward && (entered || straddled.contains(crossing));
    boolean cleared = onward && sight.isFree(crossing);
    List<Section> sections = new ArrayList<>(straddled);
    sections.remove(crossing);
    if (cleared && across && place.behind().stream().anyMatch(sight::isFree)) {
      return new Passage(sections, sight.now);
    }
    if (across) {
      sections.add(crossing);
    }
    return new Passage(sections, cleared ? sight.now + Time.UNSEEN : at);
  }

  /** For a train that has yet to pass. */
  Passage renewed() {
    return new Passage(straddled, Time.NEVER);
  }
}
