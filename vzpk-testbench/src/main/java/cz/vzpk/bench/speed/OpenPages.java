package cz.vzpk.bench.speed;

import cz.vzpk.io.process.SetupException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Asks of a controller what open pages of its panel do: the live stream, and each second what the
 * recorder has added.
 */
public final class OpenPages implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final Duration DIAGRAM = Duration.ofMinutes(2);
  private static final Pattern LAST_ENTRY = Pattern.compile("\"last\":(\\d+)");

  private final int count;
  private final List<WebSocket> streams = new CopyOnWriteArrayList<>();
  private final AtomicLong frames = new AtomicLong();
  private final AtomicLong traces = new AtomicLong();
  private final AtomicInteger lost = new AtomicInteger();
  private volatile boolean closed;

  /** That many, not yet opened. */
  public OpenPages(int count) {
    this.count = count;
  }

  /** How many there are. */
  public int count() {
    return count;
  }

  /** How many states they have been sent. */
  public long frames() {
    return frames.get();
  }

  /** How many times they have read the recording. */
  public long traces() {
    return traces.get();
  }

  /** How many of them have lost their stream. */
  public int lost() {
    return lost.get();
  }

  /** Opens them, on each of the crossings in turn. */
  void open(URI server, List<String> crossings) {
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    for (int i = 0; i < count; i++) {
      String query = "?crossing=" + crossings.get(i % crossings.size());
      try {
        streams.add(
            client
                .newWebSocketBuilder()
                .header("Origin", server.toString())
                .connectTimeout(PATIENCE)
                .buildAsync(
                    URI.create("ws://" + server.getAuthority() + "/panel/live" + query),
                    new Reader())
                .join());
      } catch (CompletionException e) {
        throw new SetupException(
            server,
            SpeedText.PAGE_CANNOT_OPENED.of(i + 1, e.getCause()),
            SpeedText.GIVE_FEWER_PAGES.of());
      }
      URI trace = server.resolve("/panel/trace" + query);
      Thread follower = new Thread(() -> follow(client, trace), "vzpk-page");
      follower.setDaemon(true);
      follower.start();
    }
  }

  private void follow(HttpClient client, URI trace) {
    String more = "&from=" + (System.currentTimeMillis() - DIAGRAM.toMillis());
    try {
      while (!closed) {
        HttpRequest request =
            HttpRequest.newBuilder(URI.create(trace + more)).timeout(PATIENCE).build();
        Matcher last =
            LAST_ENTRY.matcher(client.send(request, HttpResponse.BodyHandlers.ofString()).body());
        if (last.find()) {
          traces.incrementAndGet();
          more = "&after=" + last.group(1);
        }
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
      }
    } catch (IOException e) {
      noteLoss();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void noteLoss() {
    if (!closed) {
      lost.incrementAndGet();
    }
  }

  @Override
  public void close() {
    closed = true;
    streams.forEach(WebSocket::abort);
  }

  private final class Reader implements WebSocket.Listener {
    @Override
    public void onOpen(WebSocket stream) {
      ask(stream);
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket stream, CharSequence part, boolean last) {
      if (last) {
        frames.incrementAndGet();
        ask(stream);
      } else {
        stream.request(1);
      }
      return null;
    }

    @SuppressWarnings(
        "FutureReturnValueIgnored") // A failure closes the stream, and is counted then.
    private void ask(WebSocket stream) {
      stream.sendText("next", true).thenRun(() -> stream.request(1));
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket stream, int status, String reason) {
      noteLoss();
      return null;
    }

    @Override
    public void onError(WebSocket stream, Throwable error) {
      noteLoss();
    }
  }
}
