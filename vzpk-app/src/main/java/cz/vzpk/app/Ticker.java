package cz.vzpk.app;

import cz.vzpk.core.text.Text;
import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Reports the progress of a long command, every few seconds. */
final class Ticker implements AutoCloseable {
  private static final long PERIOD_SECONDS = 10;

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> ticks;
  private final long startNanos = System.nanoTime();

  Ticker(PrintWriter err, Supplier<Text> progress) {
    ticks =
        timer.scheduleAtFixedRate(
            () -> err.println(progress.get()), PERIOD_SECONDS, PERIOD_SECONDS, TimeUnit.SECONDS);
  }

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  @Override
  public void close() {
    ticks.cancel(false);
    timer.shutdown();
  }
}
