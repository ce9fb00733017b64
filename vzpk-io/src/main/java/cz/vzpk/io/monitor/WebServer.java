package cz.vzpk.io.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.core.output.Health;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.process.SetupException;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import java.net.InetSocketAddress;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/**
 * The HTTP server of {@code --port}: {@code /metrics}, {@code /health}, and whatever pages are
 * added.
 */
public final class WebServer implements AutoCloseable {
  private static final int MOST_THREADS = 16;
  private static final long MOST_REQUEST_BYTES = 65_536;

  private final Javalin server;
  private final String host;

  /** Adds routes to the server. It is called on a thread that the controller does not wait for. */
  public interface Pages {
    /** No more routes. */
    Pages NONE = config -> {};

    /** Adds them. */
    void addTo(JavalinConfig config);
  }

  /** Starts it, or throws {@link SetupException}. */
  public WebServer(InetSocketAddress address, Monitor monitor, Pages pages) {
    host = address.getAddress().getHostAddress();
    server =
        Javalin.create(
            config -> {
              QueuedThreadPool threads = new QueuedThreadPool(MOST_THREADS, 2);
              threads.setName("vzpk-web");
              threads.setDaemon(true);
              config.jetty.threadPool = threads;
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              config.http.maxRequestSize = MOST_REQUEST_BYTES;
              config.routes.get(
                  "/metrics",
                  http ->
                      http.contentType("text/plain; version=0.0.4; charset=utf-8")
                          .result(monitor.metrics().getBytes(UTF_8)));
              config.routes.get(
                  "/health",
                  http -> {
                    Monitor.Report report = monitor.health();
                    http.status(report.worst() == Health.FAILURE ? 503 : 200)
                        .header("Cache-Control", "no-store")
                        .contentType("application/json")
                        .result(report.json().getBytes(UTF_8));
                  });
              pages.addTo(config);
            });
    try {
      server.start(host, address.getPort());
    } catch (RuntimeException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new SetupException(
          host + ":" + address.getPort(),
          MonitorText.WEB_SERVER_CANNOT_LISTEN.of(Text.of(cause)),
          MonitorText.FREE_PORT_GIVE_ANOTHER.of());
    }
  }

  /** Where it listens, like {@code http://127.0.0.1:8080}. */
  public String url() {
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port();
  }

  @Override
  public void close() {
    server.stop();
  }
}
