package cz.vzpk.app;

import cz.vzpk.app.access.Access;
import cz.vzpk.app.panel.Panel;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.monitor.Monitor;
import cz.vzpk.io.monitor.WebServer;
import cz.vzpk.io.recorder.Recorder;
import cz.vzpk.io.recorder.Retention;
import cz.vzpk.tables.layout.Railway;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A read-only panel in this process, on controllers that stand at rest in virtual time. */
final class PanelStand implements AutoCloseable {
  private final ScheduledExecutorService cycle = Executors.newSingleThreadScheduledExecutor();
  private final WebServer server;

  PanelStand(List<Served> crossings, Path data) {
    this(crossings, data, null);
  }

  PanelStand(List<Served> crossings, Path data, @Nullable Railway plan) {
    Panel panel =
        new Panel(
            crossings,
            data,
            System::currentTimeMillis,
            Access.READ_ONLY,
            Panel.Addition.NONE,
            plan);
    VirtualStage stage = new VirtualStage(crossings, crossing -> crossing, panel::journal);
    stage.runUntil(5_000);
    cycle.scheduleWithFixedDelay(
        () -> stage.runUntil(stage.nowMillis() + 500), 0, 100, TimeUnit.MILLISECONDS);
    Recorder unstarted =
        new Recorder(
            new Recorder.Setup(data, "test", Retention.USUAL, Map.of()),
            () -> 0,
            () -> 0,
            Log.NONE);
    server =
        new WebServer(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            new Monitor(crossings, unstarted, () -> 0),
            panel);
  }

  String url() {
    return server.url();
  }

  /** Stops the controllers, and leaves the server running. */
  void stall() {
    cycle.shutdownNow();
  }

  @Override
  public void close() {
    stall();
    server.close();
  }
}
