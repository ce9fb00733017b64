package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.table.Section;

/**
 * S6: the sections beyond the crossing in which a train that has passed is expected.
 *
 * @param places one bit for each section of {@link Run#beyond}
 * @param underRoute whether the route was held at the passage, so that its release ends the wake
 */
record Wake(long places, boolean underRoute) {
  static final Wake NONE = new Wake(0, false);

  /**
   * The wake of a train that has just come across: from its rearmost section beyond to the end of
   * its way.
   */
  static Wake begin(Run run, Scene scene) {
    for (int i = 0; i < run.beyond.size(); i++) {
      if (scene.now.section(run.beyond.get(i)) == Occupancy.OCCUPIED) {
        return new Wake(
                (1L << run.beyond.size()) - (1L << i), scene.now.route(run.route()).isHeld())
            .marked(run, scene);
      }
    }
    return NONE;
  }

  Wake next(Run run, Scene scene) {
    if (places == 0
        || !scene.now.isTrusted()
        || (underRoute && !scene.now.route(run.route()).isHeld())) {
      return NONE;
    }
    long left = 0;
    for (int i = 0; i < run.beyond.size(); i++) {
      Section section = run.beyond.get(i);
      boolean free = scene.now.isFree(section);
      boolean cleared = free && !scene.before.isFree(section);
      // With no release to end it, a free section stays only while the train is still behind it.
      boolean abandoned = free && !underRoute && left == 0;
      if (!cleared && !abandoned) {
        left |= places & (1L << i);
      }
    }
    return left == 0 ? NONE : new Wake(left, underRoute).marked(run, scene);
  }

  private Wake marked(Run run, Scene scene) {
    for (int i = 0; i < run.beyond.size(); i++) {
      if ((places & (1L << i)) != 0) {
        scene.inWake.set(run.beyond.get(i).index());
      }
    }
    return this;
  }
}
