package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.table.Section;

/**
 * S4, D1: what has become of the trains that a movement of a loop stands for. No route is released
 * there, so the order of occupations must tell a train that has gone from one that has vanished.
 *
 * @param lostIn the index of the section in which a vehicle has vanished, or {@link #NOWHERE}
 * @param diverted runs from the moment that a vehicle left by a point that lies the other way, or
 *     by the far end; held while one is on its way out there
 */
record Whereabouts(int lostIn, Timer diverted) {
  static final int NOWHERE = -1;
  static final Whereabouts KNOWN = new Whereabouts(NOWHERE, Timer.OFF);

  /**
   * One step.
   *
   * @param leaving D4: the sections that held a leaving train a step ago, which is none of its own
   */
  Whereabouts next(Run run, Scene scene, SectionSet leaving) {
    Whereabouts next = new Whereabouts(lostIn, scene.time.tick(diverted));
    boolean empty = true;
    boolean onCrossing = false;
    for (ApproachRule approach : run.approaches) {
      for (int i = 0; i < approach.sections.size(); i++) {
        Section section = approach.sections.get(i);
        if (scene.mayBeNew(section)) {
          next = next.appeared(approach, i, scene);
        } else if (scene.cleared(section)) {
          next = next.left(approach, i, scene, leaving.contains(section));
        }
      }
      if (movesOutwards(approach, scene)) {
        next = new Whereabouts(next.lostIn, Timer.HELD);
      } else if (next.isBackingOut()
          && !scene.now.isFree(approach.sections.get(0))
          && approach.outer.stream().anyMatch(scene::cleared)) {
        // That is a tail which follows its train in.
        next = new Whereabouts(next.lostIn, Timer.OFF);
      }
      if (!next.diverted.isOn() && hasDrawnOff(run, approach, scene)) {
        next = new Whereabouts(next.lostIn, scene.time.start(Passage.SETTLING_MILLIS));
      }
      onCrossing |= !scene.now.isFree(approach.crossing) || !scene.before.isFree(approach.crossing);
      empty &=
          scene.now.isFree(approach.crossing)
              && scene.now.allFree(approach.sections)
              && scene.now.allFree(approach.outer);
    }
    // A part of the train may have been left on the crossing.
    boolean anew = next.isBackingOut() ? empty : onCrossing && next.diverted.isOn();
    return anew ? new Whereabouts(next.lostIn, scene.time.start(Passage.SETTLING_MILLIS)) : next;
  }

  /**
   * Whether a vehicle moves outwards at the far end: into the first section from within, or out of
   * it.
   */
  private static boolean movesOutwards(ApproachRule approach, Scene scene) {
    Section first = approach.sections.get(0);
    if (scene.entered(first)) {
      return scene.before.anyOf(approach.inside) == Occupancy.OCCUPIED
          && scene.before.allFree(approach.outer);
    }
    boolean drawnOut =
        scene.cleared(approach.after(0)) && scene.now.anyOf(approach.outer) == Occupancy.OCCUPIED;
    return scene.now.section(first) == Occupancy.OCCUPIED
        && (drawnOut || approach.outer.stream().anyMatch(scene::entered));
  }

  /**
   * Whether the last vehicle has left by the far side. One that drew over the crossing from there,
   * and went back, proves no passage.
   */
  private static boolean hasDrawnOff(Run run, ApproachRule approach, Scene scene) {
    return scene.cleared(approach.crossing)
        && scene.now.anyOf(run.way.after()) == Occupancy.OCCUPIED
        && scene.now.allFree(approach.sections);
  }

  /** The lost vehicle is what appears where it vanished, or further on with nothing behind it. */
  private Whereabouts appeared(ApproachRule approach, int place, Scene scene) {
    boolean fromNowhere = place > 0 && scene.now.isFree(approach.sections.get(place - 1));
    boolean found =
        approach.sections.subList(fromNowhere ? 0 : place, place + 1).stream()
            .anyMatch(section -> section.index() == lostIn);
    // One that comes from within, or moves further in, is not the one that is backing out.
    boolean follows =
        isBackingOut()
            && (place > 1
                || scene.before.anyOf(approach.part(place).inner()) == Occupancy.OCCUPIED);
    return new Whereabouts(found ? NOWHERE : lostIn, follows ? diverted : Timer.OFF);
  }

  /** A leaving train is never lost, but may be the last to turn off. */
  private Whereabouts left(ApproachRule approach, int place, Scene scene, boolean leaving) {
    ApproachRule.Part part = approach.part(place);
    // The point may have been thrown back behind the vehicle, which is then on its other leg.
    boolean turnedOff =
        scene.now.anyAgainst(part.exits())
            || (!part.exits().isEmpty() && scene.now.anyOf(part.inner()) == Occupancy.OCCUPIED);
    boolean runsOn = leaving && place > 0 && !scene.now.isFree(approach.sections.get(place - 1));
    if (turnedOff && !runsOn && scene.now.isFree(approach.after(place))) {
      return isBackingOut()
          ? this
          : new Whereabouts(lostIn, scene.time.start(Passage.SETTLING_MILLIS));
    }
    boolean backedOut = place == 0 && isBackingOut();
    return !backedOut && !leaving && scene.now.allFree(part.neighbours())
        ? new Whereabouts(approach.sections.get(place).index(), diverted)
        : this;
  }

  /** Whether the vehicle at the far end was last seen to move outwards. */
  boolean isBackingOut() {
    return diverted.equals(Timer.HELD);
  }

  /** With no demand, only that is worth knowing: a leaving train may linger until it gets one. */
  Whereabouts idle() {
    return isBackingOut() ? new Whereabouts(NOWHERE, diverted) : KNOWN;
  }

  boolean hasLostTrain() {
    return lostIn != NOWHERE;
  }

  /** Whether the last vehicle went another way, and nothing has shown since for 15 s. */
  boolean isDiverted() {
    return diverted.isExpired() && !hasLostTrain();
  }
}
