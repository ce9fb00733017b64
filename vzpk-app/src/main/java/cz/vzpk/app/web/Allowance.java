package cz.vzpk.app.web;

import java.util.function.LongSupplier;

/** A budget that is spent by requests, and refilled by time. */
public final class Allowance {
  private final double most;
  private final double perMilli;
  private final LongSupplier clock;
  private double left;
  private long refilledMillis;

  /** Full, on a monotonic clock in milliseconds. */
  public Allowance(double most, double perSecond, LongSupplier clock) {
    this.most = most;
    this.perMilli = perSecond / 1_000;
    this.clock = clock;
    left = most;
    refilledMillis = clock.getAsLong();
  }

  /** Spends one unit if there is one. */
  public synchronized boolean take() {
    spend(0);
    boolean there = left >= 1;
    left -= there ? 1 : 0;
    return there;
  }

  /** Spends what has been used already, which may leave a debt; or, if negative, gives it back. */
  public synchronized void spend(double units) {
    long now = clock.getAsLong();
    left = Math.min(most, Math.min(most, left + (now - refilledMillis) * perMilli) - units);
    refilledMillis = now;
  }
}
