package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Boom;
import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.output.Why;

/**
 * E3, 2.11: the travel of one barrier.
 *
 * @param awayMillis how long it has been out of the position that it is driven to
 * @param whole whether that travel began at the other end, so that its time means something
 * @param arrived whether it has been in that position since the drive last changed
 */
record BoomWatch(
    Drive drive,
    long awayMillis,
    boolean whole,
    boolean arrived,
    boolean fast,
    boolean slow,
    boolean stuckUp,
    boolean stuckDown) {
  /** Times are taken at the controller's end of the link, so each limit is eased by one cycle. */
  private static final long LINK_MILLIS = 200;

  private static final long FASTEST_MILLIS = 5_000 - LINK_MILLIS;
  private static final long SLOWEST_MILLIS = 7_000 + LINK_MILLIS;
  private static final long HOPELESS_MILLIS = 10_000 + LINK_MILLIS;

  BoomWatch next(Drive driven, Boom boom, StepClock time) {
    if (driven == Drive.UNKNOWN) {
      return new BoomWatch(driven, StepClock.STOPPED, false, false, fast, slow, stuckUp, stuckDown);
    }
    boolean down = driven == Drive.DOWN;
    boolean there = boom == (down ? Boom.DOWN : Boom.UP);
    boolean turned = driven != drive;
    boolean timed = turned ? arrived : whole;
    if (there && arrived && !turned && awayMillis == StepClock.STOPPED) {
      return this;
    }
    long away = time.count(turned ? StepClock.STOPPED : awayMillis, true, HOPELESS_MILLIS);
    if (there) {
      return new BoomWatch(
          driven,
          StepClock.STOPPED,
          false,
          true,
          (down && timed) ? away < FASTEST_MILLIS : fast,
          (!down && timed) ? away >= SLOWEST_MILLIS : slow,
          stuckUp && !down,
          stuckDown && down);
    }
    boolean late = time.reached(away, SLOWEST_MILLIS);
    return new BoomWatch(
        driven,
        away,
        timed,
        arrived && !turned,
        fast,
        slow || (!down && late),
        stuckUp || (down && late),
        stuckDown || (!down && time.reached(away, HOPELESS_MILLIS)));
  }

  boolean isAt(Drive end) {
    return drive == end && awayMillis == StepClock.STOPPED;
  }

  void report(String name, Faults faults) {
    if (stuckUp) {
      faults.failure(Why.BARRIER_STUCK_UP.about(name));
    }
    if (stuckDown) {
      faults.failure(Why.BARRIER_STUCK_DOWN.about(name));
    }
    if (fast) {
      faults.emergency(Why.BARRIER_FAST.about(name));
    }
    if (slow) {
      faults.emergency(Why.BARRIER_SLOW.about(name));
    }
    if (drive == Drive.DOWN && arrived && !isAt(Drive.DOWN)) {
      faults.emergency(Why.BARRIER_LIFTED.about(name));
    }
  }

  void store(Fact fact) {
    fact.flag("fast", fast)
        .flag("slow", slow)
        .flag("stuck-up", stuckUp)
        .flag("stuck-down", stuckDown);
  }

  static BoomWatch restore(Fact fact) {
    return new BoomWatch(
        Drive.UNKNOWN,
        StepClock.STOPPED,
        false,
        false,
        fact.has("fast"),
        fact.has("slow"),
        fact.has("stuck-up"),
        fact.has("stuck-down"));
  }
}
