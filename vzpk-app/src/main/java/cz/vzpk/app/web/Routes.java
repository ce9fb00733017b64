package cz.vzpk.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.process.Uptime;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.websocket.WsConfig;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.jspecify.annotations.Nullable;

/**
 * The one way to add a route to the panel, so that none lacks the {@link Gate}, the limits or the
 * browser's protections.
 */
public final class Routes {
  private static final int MOST_CONNECTIONS = 256;
  private static final int MOST_BODY_BYTES = 4_096;
  private static final int REQUESTS_PER_SECOND = 200;

  /**
   * With the recording's few readers, well under the server's threads: slow senders leave some for
   * /health and /metrics.
   */
  private static final int MOST_POSTS_AT_ONCE = 4;

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html",
          "js",
          "text/javascript",
          "css",
          "text/css",
          "json",
          "application/json",
          "svg",
          "image/svg+xml");

  private final JavalinConfig config;
  private final Allowance requests =
      new Allowance(5 * REQUESTS_PER_SECOND, REQUESTS_PER_SECOND, new Uptime());
  private final Semaphore posts = new Semaphore(MOST_POSTS_AT_ONCE);

  /** On a server that is being set up. */
  public Routes(JavalinConfig config) {
    this.config = config;
    config.jetty.modifyServer(
        server -> server.addBean(new NetworkConnectionLimit(MOST_CONNECTIONS, server)));
    config.routes.exception(
        Refusal.class,
        (refusal, http) ->
            json(
                http.status(refusal.status()),
                Map.of("error", refusal.code(), "message", String.valueOf(refusal.getMessage()))));
  }

  /** Answers a question with JSON. */
  public void get(String path, Function<Context, Object> answer) {
    read(path, http -> json(http, answer.apply(http)));
  }

  /** Does what a small form asks for, and answers with JSON. */
  public void post(String path, Function<Context, Object> answer) {
    config.routes.post(
        path,
        http -> {
          admit(http, true);
          long length = http.req().getContentLengthLong();
          if (length < 0 || length > MOST_BODY_BYTES) {
            throw new Refusal(
                413,
                "too-large",
                "The body's length is not stated, or is over 4096 bytes. Send a shorter one.");
          }
          if (!String.valueOf(http.contentType()).startsWith("application/x-www-form-urlencoded")) {
            throw Refusal.badParameter("Content-Type", "application/x-www-form-urlencoded");
          }
          if (!posts.tryAcquire()) {
            throw Refusal.busy();
          }
          try {
            json(http, answer.apply(http));
          } finally {
            posts.release();
          }
        });
  }

  /** Offers a file to save. */
  public void download(String path, String name, Supplier<byte[]> content) {
    String spelled = Address.escape(name).replace("%2E", ".");
    read(
        path,
        http ->
            http.result(content.get())
                .contentType("application/octet-stream")
                .header("Content-Disposition", "attachment; filename*=UTF-8''" + spelled));
  }

  /** Serves a resource. */
  public void resource(String path, String resource) {
    read(path, http -> resource(http, resource));
  }

  /** Serves the resources that lie directly in a folder. */
  public void resources(String path, String folder) {
    read(
        path + "/{file}",
        http -> resource(http, folder + "/" + http.pathParam("file").replaceAll("[^a-z.-]", "_")));
  }

  /**
   * Offers a WebSocket.
   *
   * @param check may refuse a request before it becomes one
   */
  public void socket(String path, Consumer<Context> check, Consumer<WsConfig> socket) {
    config.routes.wsBeforeUpgrade(
        path,
        http -> {
          admit(http, true);
          check.accept(http);
        });
    config.routes.ws(path, socket);
  }

  /** A field of a form, which must be there. */
  public static String field(Context http, String name, int longest) {
    String value = http.formParam(name);
    if (value == null || value.length() > longest) {
      throw Refusal.badParameter(name, "at most " + longest + " characters");
    }
    return value;
  }

  /** A parameter that must be a whole number. */
  public static long number(String name, @Nullable String value) {
    if (value == null || !value.matches("\\d{1,15}")) {
      throw Refusal.badParameter(name, "a whole number of at most 15 digits");
    }
    return Long.parseLong(value);
  }

  private void read(String path, Handler handler) {
    config.routes.get(
        path,
        http -> {
          admit(http, false);
          handler.handle(http);
        });
  }

  private void admit(Context http, boolean acts) {
    http.header("Content-Security-Policy", POLICY)
        .header("X-Content-Type-Options", "nosniff")
        .header("Cross-Origin-Resource-Policy", "same-origin")
        .header("Cross-Origin-Opener-Policy", "same-origin")
        .header("Cache-Control", "no-store")
        .disableCompression();
    Gate.check(http.req().getRemoteAddr(), http::header, acts);
    if (!requests.take()) {
      throw Refusal.busy();
    }
  }

  private static void resource(Context http, String resource) throws IOException {
    String type = TYPES.get(resource.substring(resource.lastIndexOf('.') + 1));
    try (InputStream in = type == null ? null : Routes.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new Refusal(404, "not-found", "The panel has no such file. Reload the page.");
      }
      http.contentType(type + "; charset=utf-8").result(in.readAllBytes());
    }
  }

  private static void json(Context http, Object value) {
    http.contentType("application/json").result(Json.write(value).getBytes(UTF_8));
  }
}
