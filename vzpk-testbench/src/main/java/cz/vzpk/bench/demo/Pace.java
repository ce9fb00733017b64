package cz.vzpk.bench.demo;

import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.recorder.Recording;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * The demo's clock. It moves in steps, at a speed that can be changed, and counts the telegrams
 * that a step must wait for.
 */
final class Pace implements LongSupplier, MqttLoop.Watcher {
  /** Time that was lost to a busy computer is made up for, up to this much. */
  private static final long CATCH_UP_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

  private final AtomicInteger flying = new AtomicInteger();
  private volatile long originUtcMillis = System.currentTimeMillis();
  private volatile long nowMillis;
  private volatile int speed = 1;
  private long dueNanos = System.nanoTime();

  @Override
  public long getAsLong() {
    return nowMillis;
  }

  long utcMillis() {
    return originUtcMillis + nowMillis;
  }

  /**
   * An earlier demo may have run ahead of the wall clock, and a recording's time must not run
   * backwards.
   */
  void beginAfter(Path data) {
    long now = System.currentTimeMillis();
    try (Recording recording = new Recording(data)) {
      originUtcMillis = Math.max(now, recording.end().utcMillis() + 1_000);
    } catch (SetupException e) {
      originUtcMillis = now; // There is none, or the recorder will say what is wrong with it.
    }
  }

  /** Simulated seconds in a real one; 0 while paused. */
  int speed() {
    return speed;
  }

  void setSpeed(int times) {
    speed = times;
  }

  /** Waits for as long as the step takes at this speed, and makes it. */
  void stepTo(long millis) {
    dueNanos =
        Math.max(dueNanos, System.nanoTime() - CATCH_UP_NANOS)
            + TimeUnit.MILLISECONDS.toNanos(millis - nowMillis) / Math.max(1, speed);
    while (dueNanos - System.nanoTime() > 0) {
      rest(dueNanos - System.nanoTime());
    }
    nowMillis = millis;
  }

  static void rest(long nanos) {
    LockSupport.parkNanos(nanos);
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("stopped");
    }
  }

  @Override
  public void sent(Telegram telegram, long sinceCauseNanos) {
    flying.incrementAndGet();
  }

  @Override
  public void received(Telegram telegram, long arrivedNanos) {
    flying.updateAndGet(count -> Math.max(0, count - 1));
  }

  boolean isQuiet() {
    return flying.get() == 0;
  }

  /** Gives up the telegrams that are still on their way. */
  void forgetTelegrams() {
    flying.set(0);
  }
}
