package cz.vzpk.core.crossing;

/** The time since the last step. It moves timers, and finds the next deadline among them. */
final class StepClock {
  /** The value of a stopwatch that stands. */
  static final long STOPPED = -1;

  private final long elapsedMillis;
  private long nextMillis = Long.MAX_VALUE;

  StepClock(long elapsedMillis) {
    this.elapsedMillis = elapsedMillis;
  }

  Timer start(long millis) {
    wakeIn(millis);
    return new Timer(millis);
  }

  Timer tick(Timer timer) {
    if (!timer.isRunning()) {
      return timer;
    }
    return timer.leftMillis() > elapsedMillis
        ? start(timer.leftMillis() - elapsedMillis)
        : Timer.EXPIRED;
  }

  /**
   * A relay slow to pick up: it expires once the condition has held for the time without a break.
   */
  Timer pickUp(Timer timer, boolean condition, long millis) {
    if (!condition) {
      return Timer.OFF;
    }
    return timer.isRunning() || timer.isExpired() ? tick(timer) : start(millis);
  }

  /** A relay slow to drop: it is on while the condition holds, and for the time after. */
  Timer dropOut(Timer timer, boolean condition, long millis) {
    if (condition) {
      return Timer.HELD;
    }
    Timer next = timer.equals(Timer.HELD) ? start(millis) : tick(timer);
    return next.isRunning() ? next : Timer.OFF;
  }

  /**
   * A stopwatch: how long the condition has held without a break, counted no further than the cap.
   */
  long count(long millis, boolean condition, long capMillis) {
    if (!condition) {
      return STOPPED;
    }
    return millis == STOPPED ? 0 : Math.min(capMillis, millis + elapsedMillis);
  }

  /** Whether a stopwatch has reached a mark. If it is on its way, the mark becomes a deadline. */
  boolean reached(long millis, long markMillis) {
    if (millis == STOPPED) {
      return false;
    }
    wakeIn(markMillis - millis);
    return millis >= markMillis;
  }

  private void wakeIn(long millis) {
    if (millis > 0) {
      nextMillis = Math.min(nextMillis, millis);
    }
  }

  long deadline(long nowMillis) {
    return nextMillis == Long.MAX_VALUE ? Long.MAX_VALUE : nowMillis + nextMillis;
  }
}
