package cz.vzpk.io.service;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.controller.StationService;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.monitor.Monitor;
import cz.vzpk.io.monitor.WebServer;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.process.Uptime;
import cz.vzpk.io.recorder.Recorder;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A station's controllers, its recorder and its web server. The controllers wait for neither of the
 * others.
 */
public final class RecordedStation implements AutoCloseable {
  private static final long RETRY_SECONDS = 5;

  private final Recorder recorder;
  private final StationService controllers;
  private final CompletableFuture<String> url = new CompletableFuture<>();
  private final CountDownLatch closing = new CountDownLatch(1);
  private @Nullable Thread web;

  /**
   * What to run beside the controllers.
   *
   * @param web where to serve HTTP; null for nowhere
   * @param logic gives what each controller steps, from its table's logic
   */
  public record Setup(
      Recorder.Setup recording,
      @Nullable InetSocketAddress web,
      WebServer.Pages pages,
      Function<Crossing, Logic> logic) {
    /** With nothing between the controllers and their logic. */
    public Setup(Recorder.Setup recording, @Nullable InetSocketAddress web, WebServer.Pages pages) {
      this(recording, web, pages, crossing -> crossing);
    }
  }

  /**
   * The clocks to run on, in milliseconds.
   *
   * @param watcher is shown the telegrams, for a clock that waits for them
   */
  public record Clocks(LongSupplier utc, LongSupplier monotonic, MqttLoop.Watcher watcher) {
    /** Those of this computer, from now. */
    public static Clocks real() {
      return new Clocks(System::currentTimeMillis, new Uptime(), MqttLoop.Watcher.NONE);
    }
  }

  /**
   * Starts it all, and returns as soon as the controllers run.
   *
   * @param journals told all that the recorder is
   * @param log for the controllers and their links
   * @param sideLog for the recorder and the web server
   */
  public RecordedStation(
      Setup setup,
      BrokerAddress broker,
      Path keys,
      Function<Served, Journal> journals,
      Log log,
      Log sideLog) {
    this(setup, Clocks.real(), broker, keys, journals, log, sideLog);
  }

  /** The same, on other clocks. */
  public RecordedStation(
      Setup setup,
      Clocks clocks,
      BrokerAddress broker,
      Path keys,
      Function<Served, Journal> journals,
      Log log,
      Log sideLog) {
    List<Served> crossings = List.copyOf(setup.recording().tables().keySet());
    KeyRing ring = KeyRing.ofControllers(keys, crossings);
    LongSupplier clock = clocks.monotonic();
    recorder = new Recorder(setup.recording(), clocks.utc(), clock, sideLog);
    InetSocketAddress address = setup.web();
    Monitor monitor = address == null ? null : new Monitor(crossings, recorder, clock);
    MqttLoop loop =
        new MqttLoop(
            broker,
            ring,
            log,
            clock,
            monitor == null ? clocks.watcher() : both(monitor, clocks.watcher()));
    controllers =
        new StationService(
            crossings,
            setup.logic(),
            loop,
            setup.recording().folder(),
            crossing -> {
              Journal both = recorder.journal(crossing).and(journals.apply(crossing));
              return monitor == null ? both : both.and(monitor.journal(crossing));
            },
            log);
    // Only now is it certain that no other controller runs these crossings from this folder.
    recorder.start();
    if (address == null || monitor == null) {
      url.complete("");
      return;
    }
    web =
        new Thread(
            () -> {
              awaitRecorder();
              monitor.open(loop.network().rejections(), setup.recording().version());
              if (broker.tls()) {
                monitor.watch(loop.expiry());
              }
              serve(address, monitor, setup.pages(), sideLog);
            },
            "vzpk-monitor");
    web.setDaemon(true);
    web.setUncaughtExceptionHandler(
        (thread, e) -> {
          url.completeExceptionally(e);
          sideLog.line(ServiceText.WEB_SERVER_STOPPED.of(e));
        });
    web.start();
  }

  private static MqttLoop.Watcher both(MqttLoop.Watcher first, MqttLoop.Watcher second) {
    return new MqttLoop.Watcher() {
      @Override
      public void sent(Telegram telegram, long sinceCauseNanos) {
        first.sent(telegram, sinceCauseNanos);
        second.sent(telegram, sinceCauseNanos);
      }

      @Override
      public void received(Telegram telegram, long arrivedNanos) {
        first.received(telegram, arrivedNanos);
        second.received(telegram, arrivedNanos);
      }
    };
  }

  /** Its controllers. */
  public StationService controllers() {
    return controllers;
  }

  /** Loading the two one after the other leaves a processor to the links as they come up. */
  private void awaitRecorder() {
    try {
      recorder.flush(Duration.ofSeconds(2));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A port that is taken is no reason to stop a crossing, so it is tried again for ever. */
  private void serve(InetSocketAddress address, Monitor monitor, WebServer.Pages pages, Log log) {
    try {
      do {
        monitor.catchUp();
        try (WebServer server = new WebServer(address, monitor, pages)) {
          log.line(ServiceText.SERVING_METRICS_HEALTH.of(server.url()));
          url.complete(server.url());
          while (!closing.await(1, TimeUnit.SECONDS)) {
            monitor.catchUp();
          }
        } catch (SetupException e) {
          url.completeExceptionally(e);
        }
      } while (!closing.await(RETRY_SECONDS, TimeUnit.SECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * The web server's first try: its URL, or a {@link SetupException}, after which it goes on
   * trying. With no server the URL is empty.
   */
  public CompletableFuture<String> url() {
    return url;
  }

  /** Tells of a first try that fails, without waiting for it. */
  @SuppressWarnings("FutureReturnValueIgnored") // The listener is all that is wanted of it.
  public void onWebRefused(Consumer<Throwable> listener) {
    url.exceptionally(
        refusal -> {
          listener.accept(refusal);
          return "";
        });
  }

  /** Completes when the controllers have stopped; exceptionally if their loop broke. */
  public CompletableFuture<Void> ended() {
    return controllers.ended();
  }

  /** Stops the controllers, and then lets the recorder finish. */
  @Override
  public void close() {
    closing.countDown();
    controllers.close();
    recorder.close();
    try {
      if (web != null) {
        web.join(1_000);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
