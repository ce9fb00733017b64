package cz.vzpk.io.recorder;

import java.time.Duration;

/**
 * How much a recording keeps. The oldest entries go when either limit is passed.
 *
 * @param age counted in running time, so that a wrong wall clock cannot wipe the recording
 */
public record Retention(Duration age, long bytes) {
  /** 400 days, and 4,000 MB. */
  public static final Retention USUAL = new Retention(Duration.ofDays(400), 4_000_000_000L);
}
