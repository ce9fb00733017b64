package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.tables.Tables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The panel of {@code vzpk run}: who may reach it, and who may give commands. */
@Tag("integration")
class PanelServiceTest {
  private static final String BOREK = Call.TABLES + "borek-vzpk2.yaml";
  private static final String PASSWORD = "příliš žluťoučký";

  @TempDir static Path data;
  private static EmbeddedBroker broker;
  private static Child run;
  private static String url;

  private static Call typing(String input, Object... words) {
    InputStream usual = System.in;
    System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
    try {
      return Call.of(words);
    } finally {
      System.setIn(usual);
    }
  }

  @BeforeAll
  static void start() {
    Call.of("keygen", BOREK, "--data", data);
    assertThat(typing(PASSWORD + "\r\n", "operator", data.resolve("operators"), "směna 1").out())
        .isEqualTo("added směna 1\n");
    broker = new EmbeddedBroker(0);
    run =
        Child.vzpk(
                "run",
                BOREK,
                "--broker",
                broker.address(),
                "--data",
                data,
                "--port",
                0,
                "--operators",
                data.resolve("operators"))
            .scratchIn(data);
    url = Http.panelOf(run.start());
  }

  @AfterAll
  static void stop() {
    run.close();
    broker.close();
  }

  private static String command(String url, String text) {
    return "crossing=VZPK2&stamp="
        + Http.get(url + "/panel/state").member("stamp")
        + "&command="
        + text;
  }

  @Test
  @ExtendWith(Browser.Shared.class)
  void anOperatorSignsInAndIsRecordedByName(Browser browser) {
    browser.open(url);
    browser.read("#desk-note", "Sign in to give commands");
    assertThat(browser.has("#simulation, #desk:enabled")).isFalse();
    browser.click("#sign-in");
    browser.element("#operator").sendKeys("směna 1");
    browser.element("#password").sendKeys(PASSWORD + "\n");
    browser.click("[data-command=NOT]");
    browser.read("#confirmation[open]", "No train will start Stůj", "under the name směna 1");
    browser.click("#confirm");
    browser.read("#answer", "documented as number 1");
    assertThat(data.resolve("VZPK2/documented.log"))
        .content()
        .contains("\t1\tsměna 1\tcommand NOT\t");

    String bearer =
        "Authorization: Bearer "
            + browser.driver.executeScript("return JSON.parse(sessionStorage.operator).token");
    String path = url + "/panel/command";
    Http.post(path, command(url, "UZ"), bearer).is(200, "\"refused\"", "opened by NOT");
    Http.post(path, command(url, "NUP 2&confirmation=guessed"), bearer)
        .is(200, "\"answer\":\"confirm\"");
    Http.post(path, command(url, "NUP 9"), bearer).is(400, "no such track", "2, 4");
    Http.post(path, "crossing=VZPK2&command=ZNOT&stamp=old:1", bearer).is(409, "stale");
    Http.post(path, command(url, "ZNOT"), bearer, "Origin: http://example.test")
        .is(403, "foreign-origin");
    Http.post(path, command(url, "ZNOT"), bearer, "Origin:").is(403, "foreign-origin");
    Http.post(url + "/panel/sign-out", "", bearer).is(200);
    Http.post(path, command(url, "ZNOT"), bearer).is(401, "signed-out");
    assertThat(Http.get(url + "/panel/state").body())
        .contains("\"why\":\"opened\"", "\"documented\":1");
  }

  @Test
  void noSimulationExists() {
    Http.get(url + "/panel/simulation").is(404);
    Http.post(url + "/panel/simulation", "action=radio").is(404);
    Http.get(url + "/panel/simulation/files/simulation.js").is(404);
    Http.get(url + "/panel/files/..%2Fsimulation%2Fsimulation.js").is(404);
  }

  @Test
  void anotherHostNameGetsTheMetricsAndNoPanel() {
    Http.get(url + "/metrics", "Host: relay-room.test").is(200, "vzpk_health");
    for (String path :
        List.of(
            "/", "/panel/state", "/panel/station", "/panel/trace?from=0", "/panel/files/main.js")) {
      Http.get(url + path, "Host: relay-room.test").is(403, "foreign-host");
    }
    Http.get(url + "/", "Host: localhost:8000")
        .is(200, "Content-Security-Policy: default-src 'none'");
  }

  @Test
  void badRequestsAreToldWhatIsWrong() {
    Http.post(url + "/panel/sign-in", "name=" + "x".repeat(5_000)).is(413, "4096 bytes");
    Http.post(url + "/panel/sign-in", "name=a").is(400, "'password'");
    Http.post(url + "/panel/sign-in", "{}", "Content-Type: application/json")
        .is(400, "Content-Type");
    Http.get(url + "/panel/moment?at=yesterday").is(400, "'at'");
    Http.get(url + "/panel/state?crossing=VZPK9").is(404, "no-crossing");
    Browser.eventually(() -> Http.get(url + "/panel/moment?at=1").is(200, "unrecorded"));
  }

  @Test
  void theOperatorsFileHoldsNoPasswordAndIsItsOwnersAlone(@TempDir Path folder) throws IOException {
    Path file =
        Files.copy(
            data.resolve("operators"),
            folder.resolve("operators"),
            StandardCopyOption.COPY_ATTRIBUTES);
    assertThat(Files.readString(file))
        .matches(
            "vzpk-operators 1\nsměna 1\tpbkdf2-sha256:600000:\\p{XDigit}{32}:\\p{XDigit}{64}\n");
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(Call.of("operator", file).out()).isEqualTo("směna 1\n");
    typing("short\n", "operator", file, "směna 2").isUnusable("10 to 200 characters");
    Call.of("operator", file, "a\u0007b").isUnusable("cannot be an operator's name");
    Call.of("operator", file, "směna 2", "--remove").isUnusable("no operator 'směna 2'");

    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    assertThat(Call.of("operator", file, "směna 1", "--remove").status()).isZero();
    assertThat(file).hasContent("vzpk-operators 1");
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    Call.of("run", BOREK, "--broker", broker.address(), "--data", folder, "--operators", file)
        .isUnusable("Add --port");
    Call.of(
            "run",
            BOREK,
            "--broker",
            broker.address(),
            "--data",
            folder,
            "--port",
            0,
            "--operators",
            BOREK)
        .isUnusable("begins with 'vzpk-operators 1'");
  }

  @Test
  void withoutOperatorsNobodyCommandsAndAStalledControllerShowsNoState(@TempDir Path folder) {
    try (PanelStand stand =
        new PanelStand(Scenario.served(List.of(Tables.load(Path.of(BOREK)))), folder)) {
      Http.post(stand.url() + "/panel/command", command(stand.url(), "UZ")).is(403, "read-only");
      Http.post(stand.url() + "/panel/sign-in", "name=a&password=b").is(403, "no-operators");
      Browser.eventually(
          () -> Http.get(stand.url() + "/panel/state").is(200, "\"aspect\":\"idle\""));
      stand.stall();
      Browser.eventually(
          () ->
              assertThat(Http.get(stand.url() + "/panel/state").body())
                  .contains("\"running\":false")
                  .doesNotContain("aspect"));
    }
  }

  private static CompletableFuture<WebSocket> stream(
      HttpClient client, String origin, WebSocket.Listener listener) {
    return client
        .newWebSocketBuilder()
        .header("Origin", origin)
        .buildAsync(URI.create(url.replace("http", "ws") + "/panel/live"), listener);
  }

  @Test
  void streamsAreForThePanelsOwnPageAndAreLimitedInNumber() {
    HttpClient client = HttpClient.newHttpClient();
    WebSocket.Listener deaf = new WebSocket.Listener() {};
    assertThatThrownBy(() -> stream(client, "http://example.test", deaf).join())
        .hasCauseInstanceOf(WebSocketHandshakeException.class);

    CompletableFuture<String> state = new CompletableFuture<>();
    List<WebSocket> open = new ArrayList<>();
    open.add(
        stream(
                client,
                url,
                new WebSocket.Listener() {
                  @Override
                  public CompletionStage<?> onText(
                      WebSocket socket, CharSequence text, boolean last) {
                    state.complete(text.toString());
                    return null;
                  }
                })
            .join());
    try {
      assertThatThrownBy(
              () ->
                  IntStream.range(0, 200).forEach(i -> open.add(stream(client, url, deaf).join())))
          .hasCauseInstanceOf(WebSocketHandshakeException.class);
      // Those that never ask hold up nobody who does.
      open.get(0).sendText("next", true).join();
      assertThat(state).succeedsWithin(Duration.ofSeconds(60)).asString().contains("\"stamp\"");
    } finally {
      open.forEach(WebSocket::abort);
    }
  }
}
