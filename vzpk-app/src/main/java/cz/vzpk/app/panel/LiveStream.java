package cz.vzpk.app.panel;

import static java.util.Objects.requireNonNull;

import cz.vzpk.app.web.Json;
import cz.vzpk.app.web.Refusal;
import cz.vzpk.app.web.Routes;
import io.javalin.config.JavalinConfig;
import io.javalin.websocket.WsConfig;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Sends each open page its state. A page asks for one state at a time, and is answered at the next
 * tick with one that was made after it asked. So it can time the state's age by its own clock, as a
 * link does, and a page that is slow has nothing queued for it.
 */
final class LiveStream {
  static final int MOST_PAGES = 64;
  private static final long TICK_MILLIS = 200;
  private static final long SILENCE_MILLIS = 10_000;
  private static final int LONGEST_ASKING = 16;

  private final Function<@Nullable String, Watch> crossings;
  private final States states;
  private final LongSupplier uptime;
  private final Map<String, Page> pages = new ConcurrentHashMap<>();

  private static final class Page {
    final Session session;
    final Watch watch;
    final AtomicBoolean asking = new AtomicBoolean();
    volatile boolean sending;
    volatile long servedMillis;

    Page(Session session, Watch watch, long nowMillis) {
      this.session = session;
      this.watch = watch;
      servedMillis = nowMillis;
    }
  }

  LiveStream(Function<@Nullable String, Watch> crossings, States states, LongSupplier uptime) {
    this.crossings = crossings;
    this.states = states;
    this.uptime = uptime;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The ticks end with their executor.
  void addTo(JavalinConfig config, Routes routes) {
    ScheduledExecutorService ticker =
        Executors.newSingleThreadScheduledExecutor(
            task -> {
              Thread thread = new Thread(task, "vzpk-panel");
              thread.setDaemon(true);
              return thread;
            });
    config.events.serverStarted(
        () ->
            ticker.scheduleWithFixedDelay(
                this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS));
    config.events.serverStopping(
        () -> {
          ticker.shutdownNow();
          pages.values().forEach(page -> page.session.disconnect());
        });
    config.jetty.modifyWebSocketServletFactory(
        factory -> {
          factory.setMaxTextMessageSize(LONGEST_ASKING);
          factory.setMaxBinaryMessageSize(LONGEST_ASKING);
          factory.setMaxOutgoingFrames(LONGEST_ASKING);
        });
    routes.socket(
        "/panel/live",
        http -> {
          requireNonNull(crossings.apply(http.queryParam("crossing")));
          if (pages.size() >= MOST_PAGES) {
            throw new Refusal(
                503, "too-many-pages", MOST_PAGES + " pages are open already. Close one.");
          }
        },
        this::listen);
  }

  private void listen(WsConfig socket) {
    socket.onConnect(
        http -> {
          pages.put(
              http.sessionId(),
              new Page(
                  http.session, crossings.apply(http.queryParam("crossing")), uptime.getAsLong()));
          if (pages.size() > MOST_PAGES) {
            drop(http.sessionId());
          }
        });
    socket.onMessage(
        http -> {
          Page page = pages.get(http.sessionId());
          if (page != null && page.asking.getAndSet(true)) {
            drop(http.sessionId()); // It asks without waiting for its answers.
          }
        });
    socket.onBinaryMessage(http -> drop(http.sessionId()));
    socket.onPing(http -> drop(http.sessionId()));
    socket.onPong(http -> drop(http.sessionId()));
    socket.onClose(http -> pages.remove(http.sessionId()));
    socket.onError(http -> drop(http.sessionId()));
  }

  private void drop(String id) {
    Page page = pages.remove(id);
    if (page != null) {
      page.session.disconnect();
    }
  }

  private void tick() {
    long now = uptime.getAsLong();
    // Who is answered is settled before any state is made, so that none gets one from before it
    // asked.
    Map<String, Page> due = new HashMap<>();
    pages.forEach(
        (id, page) -> {
          if (!page.sending && page.asking.getAndSet(false)) {
            due.put(id, page);
          } else if (now - page.servedMillis > SILENCE_MILLIS) {
            drop(id);
          }
        });
    Map<Watch, String> texts = new HashMap<>();
    due.forEach(
        (id, page) -> {
          try {
            String text = texts.computeIfAbsent(page.watch, watch -> Json.write(states.of(watch)));
            page.sending = true;
            page.servedMillis = now;
            page.session.sendText(
                text, Callback.from(() -> page.sending = false, failure -> drop(id)));
          } catch (RuntimeException e) {
            LoggerFactory.getLogger(LiveStream.class)
                .warn("a page of the panel is dropped: {}", e.toString());
            drop(id);
          }
        });
  }
}
