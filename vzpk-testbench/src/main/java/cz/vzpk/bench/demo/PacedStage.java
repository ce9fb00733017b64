package cz.vzpk.bench.demo;

import cz.vzpk.bench.rig.Rig;
import cz.vzpk.bench.stage.LiveStage;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.io.controller.StationService;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;

/**
 * A live stage whose clock waits at each step for the broker and the disk. So time can run fast, or
 * on a busy computer, and no lease runs out.
 */
final class PacedStage implements Stage {
  static final long STEP_MILLIS = 100;
  private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
  private static final long GLANCE_NANOS = 200_000;

  private final LiveStage live;
  private final StationService controllers;
  private final Pace pace;

  PacedStage(LiveStage live, StationService controllers, Pace pace) {
    this.live = live;
    this.controllers = controllers;
    this.pace = pace;
  }

  @Override
  public Rig rig() {
    return live.rig();
  }

  @Override
  public long nowMillis() {
    return pace.getAsLong();
  }

  @Override
  public void runUntil(long millis) {
    while (nowMillis() < millis) {
      pace.stepTo(Math.min(millis, nowMillis() + STEP_MILLIS));
      settle();
    }
  }

  /** Lets both ends do what is due at this moment, and waits for what they send and store. */
  void settle() {
    long endNanos = System.nanoTime() + PATIENCE_NANOS;
    live.act(now -> {});
    boolean stored = pass();
    live.act(now -> {});
    while (!stored || !pace.isQuiet()) {
      if (System.nanoTime() - endNanos > 0) {
        pace.forgetTelegrams();
        return;
      }
      Pace.rest(stored ? GLANCE_NANOS : 5 * GLANCE_NANOS);
      stored = stored || pass();
    }
  }

  private boolean pass() {
    CompletableFuture<Boolean> stored = controllers.pass();
    CompletableFuture.anyOf(stored, controllers.ended()).join();
    if (!stored.isDone()) {
      throw new CancellationException("stopped");
    }
    return stored.join();
  }

  @Override
  public void act(LongConsumer action) {
    live.act(action);
  }

  @Override
  public boolean isInstant() {
    return false;
  }

  @Override
  public void restart() {
    live.restart();
  }

  @Override
  public void close() {
    live.close();
  }
}
