package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Section;
import java.util.function.Predicate;

/**
 * S3, S4: the delay {@code t_zvs} of one approach. It runs whether or not its movement is armed.
 *
 * @param recent on while the first section is occupied, and for 60 s after
 * @param crowded whether another vehicle has been in the approach during the delay. It may be
 *     anywhere by now, so the delay then covers the first section only.
 * @param held whether the delay stands for a train even if that train vanishes
 */
record Delay(Timer timer, Timer recent, boolean crowded, boolean held) {
  private static final long RECENT_MILLIS = 60_000;
  static final Delay NONE = new Delay(Timer.OFF, Timer.OFF, false, false);

  /** A first section that was lately occupied, with no delay left for it. */
  static final Delay RECENT = new Delay(Timer.OFF, Timer.HELD, false, false);

  /**
   * One step.
   *
   * @param trainLost whether the movement demands Stůj for a train that was nowhere to be seen a
   *     step ago. What appears now may be that train.
   */
  Delay next(ApproachRule approach, Scene scene, Predicate<Section> occupied, boolean trainLost) {
    if (!scene.now.isTrusted()) {
      return abandoned();
    }
    Section first = approach.sections.get(0);
    if (approach.delayMillis == 0 || (!recent.isOn() && !timer.isOn() && !occupied.test(first))) {
      return this;
    }
    Timer memory = scene.time.dropOut(recent, occupied.test(first), RECENT_MILLIS);
    if (timer.isRunning()) {
      return running(approach, scene, occupied, memory);
    }
    if (recent.isOn() || trainLost || !occupied.test(first) || !isFromFarEnd(approach, scene)) {
      return new Delay(Timer.OFF, memory, false, false);
    }
    boolean others = !scene.now.isFree(approach.crossing);
    for (int i = 1; i < approach.sections.size(); i++) {
      others |= occupied.test(approach.sections.get(i));
    }
    return new Delay(
        scene.time.start(approach.delayMillis),
        memory,
        others,
        standsForTrain(approach, scene.now, occupied));
  }

  /**
   * S3: a vehicle that came from the crossing's side, or from nobody knows where, may be standing
   * at the signal. Where the table knows the sections outside the far end, it must come from one.
   */
  private static boolean isFromFarEnd(ApproachRule approach, Scene scene) {
    boolean fromOutside =
        approach.outside.isEmpty()
            || !scene.now.allFree(approach.outside)
            || !scene.before.allFree(approach.outside);
    return scene.entered(approach.sections.get(0))
        && fromOutside
        && scene.now.allFree(approach.inside)
        && scene.before.allFree(approach.inside);
  }

  private Delay running(
      ApproachRule approach, Scene scene, Predicate<Section> occupied, Timer memory) {
    boolean crowdedNow = crowded || hasStranger(approach, scene);
    // The other vehicle may now be coming into the first section, where it could not be told apart.
    boolean spoiled = crowdedNow && !scene.now.isFree(approach.after(0));
    return new Delay(
        spoiled ? Timer.EXPIRED : scene.time.tick(timer),
        memory,
        crowdedNow,
        held || standsForTrain(approach, scene.now, occupied));
  }

  /** Whether a section has been entered that the delayed train cannot have reached. */
  private static boolean hasStranger(ApproachRule approach, Scene scene) {
    for (int i = 0; i < approach.sections.size(); i++) {
      Section next = approach.after(i);
      boolean movedOn =
          !scene.before.isFree(approach.sections.get(i)) && approach.counts(i, scene.now);
      if (scene.mayBeNew(next) && (!movedOn || next.equals(approach.crossing))) {
        return true;
      }
    }
    return false;
  }

  /** S4: a train that came in from the line is still there, even if it has vanished. */
  private static boolean standsForTrain(
      ApproachRule approach, Station station, Predicate<Section> occupied) {
    for (int i = 0; i < approach.sections.size(); i++) {
      if ((i == 0 || occupied.test(approach.sections.get(i))) && approach.counts(i, station)) {
        return true;
      }
    }
    return false;
  }

  /** With its train no longer followed. */
  Delay abandoned() {
    return recent.isOn() ? RECENT : NONE;
  }

  /** Whether it ran out in this step, for a train. */
  boolean hasRunOut() {
    return held && !timer.isRunning();
  }

  /** Whether an armed movement must have Stůj now. */
  boolean isDue(ApproachRule approach, Station station, Predicate<Section> occupied) {
    for (int i = 0; i < approach.sections.size(); i++) {
      boolean delayed = timer.isRunning() && !approach.part(i).near() && (i == 0 || !crowded);
      if (!delayed && occupied.test(approach.sections.get(i)) && approach.counts(i, station)) {
        return true;
      }
    }
    return hasRunOut();
  }
}
