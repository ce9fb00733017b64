package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Section;
import java.util.stream.IntStream;

/**
 * What the movements of a loop see of its trains in one step. A leaving train is none of theirs
 * (D4).
 *
 * @param wasLeaving the sections that held a leaving train a step ago
 * @param leaving those that hold one now
 */
record LoopView(Scene scene, SectionSet wasLeaving, SectionSet leaving) {

  boolean isOccupied(Section section) {
    return !scene.now.isFree(section) && !leaving.contains(section);
  }

  /** D1: whether a vehicle is in a section of an approach that a point excuses. */
  boolean hasExcusedVehicle(Run run) {
    return run.approaches.stream()
        .anyMatch(
            approach ->
                IntStream.range(0, approach.sections.size())
                    .anyMatch(
                        i ->
                            isOccupied(approach.sections.get(i))
                                && !approach.counts(i, scene.now)));
  }

  /** Whether a crossing section has cleared in this step. */
  boolean hasClearedCrossing() {
    return scene.plan.table.layout().tracks().stream()
        .anyMatch(track -> scene.cleared(track.section()));
  }

  /** D3: whether a train has come into the first section of an approach. */
  boolean hasEntered(Run run) {
    return run.approaches.stream().anyMatch(approach -> isNew(approach, 0));
  }

  /** D3: whether a vehicle counts in any section where none did a step ago. */
  boolean hasMoved(Run run) {
    for (ApproachRule approach : run.approaches) {
      for (int i = 0; i < approach.sections.size(); i++) {
        if (isNew(approach, i)) {
          return true;
        }
      }
    }
    return run.anyUnlisted(section -> isOccupied(section) && !wasOccupied(section));
  }

  private boolean isNew(ApproachRule approach, int place) {
    Section section = approach.sections.get(place);
    return isOccupied(section)
        && approach.counts(place, scene.now)
        && !(wasOccupied(section) && approach.counts(place, scene.before));
  }

  /** After a silence or a restart, every occupation is a new one. */
  private boolean wasOccupied(Section section) {
    return scene.before.isTrusted()
        && !scene.before.isFree(section)
        && !wasLeaving.contains(section);
  }
}
