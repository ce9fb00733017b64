package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Section;
import java.util.function.Predicate;

/**
 * S3, S4: the delay {@code t_zvs} of one approach. It runs whether or not its movement is armed.
 *
 * @param recent on while the first section is occupied, and for 60 s after
 * @param crowded whether another vehicle was in the approach when the delay began. It may move on,
 *     so the delay then covers the first section only.
 * @param outbound whether the first section was entered from the crossing's side
 * @param held whether the delay stands for a train even if that train vanishes
 */
record Delay(Timer timer, Timer recent, boolean crowded, boolean outbound, boolean held) {
  private static final long RECENT_MILLIS = 60_000;

  static final Delay NONE = new Delay(Timer.OFF, Timer.OFF, false, false, false);

  /** A first section that was lately occupied, with no delay left for it. */
  static final Delay RECENT = new Delay(Timer.OFF, Timer.HELD, false, false, false);

  /** How its movement stands. */
  enum Standing {
    DISARMED,
    ARMED,
    /**
     * It demands Stůj for a train that was nowhere to be seen a step ago. What appears now may be
     * that train.
     */
    TRAIN_LOST
  }

  Delay next(ApproachRule approach, Scene scene, Predicate<Section> occupied, Standing standing) {
    if (!scene.now.isTrusted()) {
      return recent.isOn() ? RECENT : NONE;
    }
    Section first = approach.sections.get(0);
    if (approach.delayMillis == 0 || (!recent.isOn() && !timer.isOn() && !occupied.test(first))) {
      return this;
    }
    boolean others = false;
    boolean counted = false;
    for (int i = 0; i < approach.sections.size(); i++) {
      if (occupied.test(approach.sections.get(i))) {
        others |= i > 0;
        counted |= approach.counts(i, scene.now);
      }
    }
    boolean armed = standing != Standing.DISARMED;
    Timer memory = scene.time.dropOut(recent, occupied.test(first), RECENT_MILLIS);
    if (timer.isRunning()) {
      // S4: a train that came in from the line is still there, even if it has vanished.
      boolean standsFor = outbound ? counted && armed : counted || approach.counts(0, scene.now);
      return new Delay(scene.time.tick(timer), memory, crowded, outbound, held || standsFor);
    }
    if (recent.isOn()
        || standing == Standing.TRAIN_LOST
        || !occupied.test(first)
        || !scene.entered(first)) {
      return new Delay(Timer.OFF, memory, false, false, false);
    }
    boolean leaving = others && occupied.test(approach.sections.get(1));
    return new Delay(
        scene.time.start(approach.delayMillis),
        memory,
        others,
        leaving,
        counted && (armed || !leaving));
  }

  /** Whether an armed movement must have Stůj now. */
  boolean isDue(ApproachRule approach, Station station, Predicate<Section> occupied) {
    for (int i = 0; i < approach.sections.size(); i++) {
      boolean delayed = timer.isRunning() && !approach.isNear(i) && (i == 0 || !crowded);
      if (!delayed && occupied.test(approach.sections.get(i)) && approach.counts(i, station)) {
        return true;
      }
    }
    return held && !timer.isRunning();
  }
}
