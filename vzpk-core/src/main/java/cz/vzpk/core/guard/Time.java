package cz.vzpk.core.guard;

import java.math.BigDecimal;

/** The guard's waits, in milliseconds. */
final class Time {
  /** Two moments that no clock reads, and to which a wait can be added without overflow. */
  static final long NEVER = 1L << 61;

  static final long LONG_AGO = -NEVER;

  /** The most by which the two channels can hear one thing apart: a lease each way. */
  static final long SKEW = 2_000;

  /** A vehicle that has only lost shunt is taken to show again within this time. */
  static final long UNSEEN = 15_000;

  /** A section that is occupied again this soon may hold the same vehicle, anywhere. */
  static final long SAME_VEHICLE = 45_000;

  /** 3.14. */
  static final long AFTER_CALLING_ON = 600_000;

  private Time() {}

  /** A table's seconds. */
  static long of(BigDecimal seconds) {
    return seconds.movePointRight(3).longValue();
  }
}
