package cz.vzpk.bench.stage;

import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.rig.Rig;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** A rig in real time on a broker, with its controllers somewhere else on that broker. */
public final class LiveStage implements Stage {
  private static final long ACT_SECONDS = 10;

  private final MqttLoop loop;
  private final Rig rig;
  private final Runnable restart;

  /**
   * Starts the rig.
   *
   * @param restart kills the controllers and starts them again, without waiting for them
   */
  public LiveStage(
      List<Served> crossings, BrokerAddress broker, Path keys, Runnable restart, Log log) {
    this(crossings, Hardware.NONE, broker, keys, restart, log);
  }

  /** The same, with hardware in the place of some peers. */
  public LiveStage(
      List<Served> crossings,
      Hardware hardware,
      BrokerAddress broker,
      Path keys,
      Runnable restart,
      Log log) {
    this(crossings, hardware, new MqttLoop(broker, KeyRing.load(keys, crossings), log), restart);
  }

  /** The same, on a loop that has not been started. */
  public LiveStage(List<Served> crossings, Hardware hardware, MqttLoop loop, Runnable restart) {
    this.restart = restart;
    this.loop = loop;
    rig = new Rig(crossings, hardware, loop.network(), loop.nowMillis());
    crossings.forEach(
        crossing ->
            loop.readStatus(
                Address.status(crossing.table()),
                status -> rig.takeStatus(crossing.name(), status)));
    loop.start(rig.participants());
  }

  @Override
  public Rig rig() {
    return rig;
  }

  @Override
  public long nowMillis() {
    return loop.nowMillis();
  }

  @Override
  public void runUntil(long millis) {
    while (nowMillis() < millis) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis - nowMillis()));
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("stopped");
      }
    }
  }

  @Override
  public void act(LongConsumer action) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    loop.submit(
        now -> {
          action.accept(now);
          done.complete(null);
        });
    try {
      CompletableFuture.anyOf(done, loop.ended()).get(ACT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      throw new IllegalStateException("the test bench's loop has stopped: " + e, e);
    }
    if (!done.isDone()) {
      throw new CancellationException("stopped");
    }
  }

  @Override
  public boolean isInstant() {
    return false;
  }

  @Override
  public void restart() {
    restart.run();
  }

  @Override
  public void close() {
    loop.close();
  }
}
