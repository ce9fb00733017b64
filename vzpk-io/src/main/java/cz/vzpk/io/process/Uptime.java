package cz.vzpk.io.process;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** A monotonic clock in milliseconds, which starts at zero. */
public final class Uptime implements LongSupplier {
  private final long originNanos = System.nanoTime();

  @Override
  public long getAsLong() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - originNanos);
  }
}
