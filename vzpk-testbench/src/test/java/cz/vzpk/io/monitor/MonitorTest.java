package cz.vzpk.io.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.Recorded;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.core.input.Source;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Rejection;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.recorder.Recorder;
import cz.vzpk.io.recorder.Retention;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitorTest {
  private static final Path RULES = Path.of("../docs/alerts.yml");

  @TempDir Path folder;

  private final Rejections rejections = new Rejections(Log.NONE);
  private VirtualStage stage;
  private Monitor monitor;
  private Served served;

  private void play(Scenario scenario) {
    served = scenario.crossings().get(0);
    stage =
        new VirtualStage(
            scenario.crossings(), logic -> logic, crossing -> monitor.journal(crossing));
    Recorder unstarted =
        new Recorder(
            Recorded.setup(folder, scenario.tables(), Retention.USUAL),
            stage::nowMillis,
            stage::nowMillis,
            Log.NONE);
    monitor = new Monitor(scenario.crossings(), unstarted, stage::nowMillis);
    assertThat(Player.play(scenario, stage, false).failures()).isEmpty();
    monitor.open(rejections, "vzpk test");
    monitor.watch(
        new MqttLoop(new BrokerAddress("127.0.0.1", 1), KeyRing.load(folder, List.of()), Log.NONE)
            .expiry());
  }

  private void order(String aspect, long nanos) {
    monitor.sent(
        new Telegram(
            Address.to(Source.FIELD, served.table()),
            "",
            1,
            "",
            "",
            0,
            0,
            Map.of("aspect", aspect),
            List.of()),
        nanos);
  }

  private double metric(String name, String... labels) {
    List<String> lines =
        monitor
            .metrics()
            .lines()
            .filter(
                line ->
                    line.startsWith(name + "{")
                        && Stream.of(labels).allMatch(label -> line.contains('"' + label + '"')))
            .toList();
    assertThat(lines).hasSize(1);
    return Double.parseDouble(lines.get(0).substring(lines.get(0).lastIndexOf(' ')));
  }

  @Test
  void aTrainsWarningIsMeasuredFromTheProvenLamps() {
    play(Recorded.example("through-train.scn"));
    assertThat(metric("vzpk_train_warning_seconds_sum", "2")).isEqualTo(28.2);
    assertThat(metric("vzpk_short_warnings_total", "2")).isZero();
    assertThat(metric("vzpk_warning_seconds_count")).isOne();
    assertThat(metric("vzpk_warning_seconds_sum")).isEqualTo(36.2);
    assertThat(monitor.metrics()).doesNotContain("vzpk_faults_total");
  }

  @Test
  void troubleIsCounted() {
    play(
        Examples.scenario(
            "1 section B4I occupied\n"
                + "2 fault lamp P1 1 broken\n"
                + "3 command NOP\n"
                + "5 link szz down\n"
                + "8 expect health failure"));
    rejections.add(Address.to(Source.SZZ, served.table()).reversed(), Rejection.BAD_SIGNATURE, 0);
    assertThat(metric("vzpk_short_warnings_total", "4")).isOne();
    assertThat(metric("vzpk_faults_total", "element-broken")).isOne();
    assertThat(metric("vzpk_commands_total", "refused")).isOne();
    assertThat(metric("vzpk_link_losses_total", "szz")).isOne();
    assertThat(metric("vzpk_link_age_seconds", "szz")).isBetween(3.0, 3.2);
    assertThat(metric("vzpk_link_age_seconds", "field")).isLessThanOrEqualTo(0.2);
    assertThat(metric("vzpk_rejected_telegrams_total", "szz", "bad-signature")).isOne();
  }

  @Test
  void barrierTravelAndReactionAreTimed() {
    play(Recorded.example("barrier-cycle.scn"));
    assertThat(metric("vzpk_barrier_travel_seconds_sum", "Z1", "down")).isEqualTo(6);
    assertThat(metric("vzpk_barrier_travel_seconds_sum", "Z2", "up")).isEqualTo(6);
    List.of("stuj", "idle", "stuj", "stuj").forEach(aspect -> order(aspect, 2_000_000));
    assertThat(metric("vzpk_reaction_seconds_sum")).isEqualTo(0.002);
  }

  @Test
  void healthFailsOnceLeasesAreNoLongerRenewed() throws Exception {
    play(Examples.scenario("1 expect health ready"));
    order("idle", 0);
    try (WebServer server =
        new WebServer(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            monitor,
            config -> config.routes.get("/more", http -> http.result("page")))) {
      assertThat(get(server, "/health"))
          .isEqualTo(
              "200 {\"v\":1,\"crossings\":{\"VZPK2\":{\"health\":\"ready\",\"aspect\":\"idle\",\"faults\":[]}},\"health\":\"ready\"}\n");
      stage.runUntil(stage.nowMillis() + 1_000);
      assertThat(get(server, "/health")).startsWith("503").contains("not renewing", "stuj");
      assertThat(get(server, "/metrics"))
          .contains("vzpk_health{crossing=\"VZPK2\",health=\"failure\",station=\"borek\"} 1.0");
      assertThat(get(server, "/more")).isEqualTo("200 page");
      InetSocketAddress taken =
          new InetSocketAddress(
              InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort());
      assertThatThrownBy(() -> new WebServer(taken, monitor, WebServer.Pages.NONE))
          .hasMessageContaining("cannot listen");
    }
  }

  private static String get(WebServer server, String path) throws Exception {
    var response =
        HttpClient.newHttpClient()
            .send(
                HttpRequest.newBuilder(URI.create(server.url() + path)).build(),
                HttpResponse.BodyHandlers.ofString());
    return response.statusCode() + " " + response.body();
  }

  @Test
  void theRulesAndTheManualNameTheMetricsThatExist() throws IOException {
    play(Recorded.example("barrier-cycle.scn"));
    String metrics = monitor.metrics();
    assertThat(Pattern.compile("vzpk_\\w+").matcher(Files.readString(RULES)).results())
        .isNotEmpty()
        .allMatch(name -> metrics.contains("\n" + name.group() + "{"));
    String manual = Files.readString(RULES.resolveSibling("alarms.md"));
    assertThat(
            metrics
                .lines()
                .filter(line -> line.startsWith("# TYPE"))
                .map(line -> line.split(" ")[2].replaceFirst("_max$", "")))
        .allMatch(name -> manual.contains("`" + name.replaceFirst("^vzpk_", "") + "`"));
  }

  @Test
  @Tag("integration")
  void promtoolAcceptsTheRulesAndTheMetricsAndEachRuleFires() throws Exception {
    assumeTrue(
        "true".equals(System.getenv("CI"))
            || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(dir -> Files.isExecutable(Path.of(dir, "promtool"))),
        "promtool is not installed");
    play(Recorded.example("barrier-cycle.scn"));
    Path cases = Path.of("src/test/resources/alerts-test.yml");
    for (String words : List.of("check metrics", "check rules " + RULES, "test rules " + cases)) {
      Process promtool =
          new ProcessBuilder(("promtool " + words).split(" "))
              .redirectErrorStream(true)
              .redirectInput(
                  Files.writeString(folder.resolve("metrics"), monitor.metrics()).toFile())
              .start();
      String said = new String(promtool.getInputStream().readAllBytes(), UTF_8);
      assertThat(promtool.waitFor()).as(said).isZero();
    }
    String tested = Files.readString(cases);
    assertThat(Pattern.compile("alert: (\\w+)").matcher(Files.readString(RULES)).results())
        .allMatch(alert -> tested.contains('"' + alert.group(1) + '"'));
  }
}
