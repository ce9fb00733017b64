package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Section;
import java.util.function.Predicate;

/**
 * S3, S4: the delay {@code t_zvs} of one approach. It runs whether or not its movement is armed.
 *
 * @param recent on while the first section is occupied, and for 60 s after
 * @param earlier one bit for each section that was occupied before the delay began
 * @param outbound whether the first section was entered from the crossing's side
 * @param held whether the delay stands for a train even if that train vanishes
 */
record Delay(Timer timer, Timer recent, long earlier, boolean outbound, boolean held) {
  private static final long RECENT_MILLIS = 60_000;

  static final Delay NONE = new Delay(Timer.OFF, Timer.OFF, 0, false, false);

  /** A first section that was lately occupied, with no delay left for it. */
  static final Delay RECENT = new Delay(Timer.OFF, Timer.HELD, 0, false, false);

  /** What an approach asks of an armed movement, from least to most. */
  enum Need {
    NOTHING,
    SOON,
    NOW
  }

  Delay next(Stretch approach, Scene scene, Predicate<Section> occupied, boolean armed) {
    if (!scene.now.isTrusted()) {
      return recent.isOn() ? RECENT : NONE;
    }
    Section first = approach.sections.get(0);
    if (approach.delayMillis == 0 || (!recent.isOn() && !timer.isOn() && !occupied.test(first))) {
      return this;
    }
    long occupiedNow = 0;
    boolean counted = false;
    for (int i = 0; i < approach.sections.size(); i++) {
      if (occupied.test(approach.sections.get(i))) {
        occupiedNow |= 1L << i;
        counted |= approach.counts(i, scene.now);
      }
    }
    Timer memory = scene.time.dropOut(recent, occupied.test(first), RECENT_MILLIS);
    if (timer.isRunning()) {
      // S4: a train that came in from the line is still there, even if it has vanished.
      boolean standsFor = outbound ? counted && armed : counted || approach.counts(0, scene.now);
      return new Delay(
          scene.time.tick(timer), memory, earlier & occupiedNow, outbound, held || standsFor);
    }
    if (recent.isOn() || !occupied.test(first) || !scene.entered(first)) {
      return new Delay(Timer.OFF, memory, 0, false, false);
    }
    boolean leaving = (occupiedNow & 2) != 0;
    return new Delay(
        scene.time.start(approach.delayMillis),
        memory,
        occupiedNow & ~1L,
        leaving,
        counted && (armed || !leaving));
  }

  Need need(Stretch approach, Station station, Predicate<Section> occupied) {
    for (int i = 0; i < approach.sections.size(); i++) {
      boolean delayed = timer.isRunning() && !approach.isNear(i) && (earlier & (1L << i)) == 0;
      if (!delayed && occupied.test(approach.sections.get(i)) && approach.counts(i, station)) {
        return Need.NOW;
      }
    }
    if (!held) {
      return Need.NOTHING;
    }
    return timer.isRunning() ? Need.SOON : Need.NOW;
  }
}
