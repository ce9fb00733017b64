package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.stage.LiveStage;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.controller.StationService;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.Connection;
import cz.vzpk.io.mqtt.Credentials;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.process.Closer;
import cz.vzpk.tables.Tables;
import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The generated configuration, in a real Mosquitto. */
@Tag("integration")
class SecureBrokerTest {
  private static final String BOREK = Call.TABLES + "borek-vzpk2.yaml";
  private static final String ROOT = "vzpk/v1/borek/";

  @TempDir Path folder;
  private final Closer closer = new Closer();
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final List<String> heard = new CopyOnWriteArrayList<>();

  @AfterEach
  void close() {
    closer.close();
  }

  private static void until(Callable<Boolean> condition) {
    await().atMost(Duration.ofSeconds(30)).pollInterval(Duration.ofMillis(10)).until(condition);
  }

  private SecureBroker broker(Object... words) throws IOException {
    return closer.add(new SecureBroker(folder.resolve("tls"), words));
  }

  private Connection connect(BrokerAddress address, String... topics) {
    Connection connection =
        closer.add(
            new Connection(
                address,
                List.of(topics),
                (topic, payload, retained) ->
                    heard.add(new String(payload, UTF_8) + " on " + topic),
                log::add));
    until(connection::isConnected);
    return connection;
  }

  private void isRefused(BrokerAddress address, String cause) {
    List<String> own = new CopyOnWriteArrayList<>();
    try (Connection connection =
        new Connection(address, List.of(), (topic, payload, retained) -> {}, own::add)) {
      until(() -> own.stream().anyMatch(line -> line.contains(cause)));
      assertThat(own).noneMatch(line -> line.startsWith("connected"));
      log.addAll(own);
    }
  }

  @Test
  void noPeerCanWriteAsAnother() throws IOException {
    SecureBroker broker = broker(BOREK);
    broker.start();
    List<String> peers = List.of("szz", "field-VZPK2", "radio", "panel");
    Map<String, String> writers = new LinkedHashMap<>();
    peers.forEach(
        peer ->
            writers.putAll(
                Map.of(ROOT + peer + "/VZPK2", peer, ROOT + "VZPK2/" + peer, "controller")));
    Map<String, Connection> clients = new LinkedHashMap<>();
    Stream.concat(peers.stream(), Stream.of("controller", "monitor"))
        .forEach(user -> clients.put(user, connect(broker.as(user), "#")));
    // Messages keep their order, so one that may pass, sent last, shows that all before it were
    // judged.
    clients.forEach(
        (user, client) ->
            writers.keySet().stream()
                .sorted(Comparator.comparing(topic -> writers.get(topic).equals(user)))
                .forEach(
                    topic -> assertThat(client.publish(topic, user.getBytes(UTF_8))).isTrue()));
    until(() -> heard.size() >= writers.size());
    clients.get("controller").publish(ROOT + "VZPK2/status", "controller".getBytes(UTF_8));
    writers.put(ROOT + "VZPK2/status", "controller");
    until(() -> heard.size() >= writers.size());
    assertThat(heard)
        .containsExactlyInAnyOrderElementsOf(
            writers.entrySet().stream()
                .map(each -> each.getValue() + " on " + each.getKey())
                .toList());
  }

  @Test
  void eachSideNeedsTheRightCertificate() throws IOException {
    SecureBroker broker = broker(BOREK);
    SecureBroker other = new SecureBroker(folder.resolve("other"), BOREK);
    broker.start();
    Credentials own = broker.as("szz").credentials();
    Credentials foreign = other.as("szz").credentials();
    connect(broker.as("szz"));
    isRefused(new BrokerAddress("localhost", broker.port, true, own), "localhost found");
    isRefused(new BrokerAddress("127.0.0.1", broker.port, true, foreign), "PKIX");
    isRefused(
        new BrokerAddress(
            "127.0.0.1",
            broker.port,
            true,
            new Credentials(own.authority(), foreign.certificate(), foreign.key(), null, null)),
        "no connection");
    isRefused(
        new BrokerAddress(
            "127.0.0.1",
            broker.port,
            true,
            new Credentials(own.authority(), null, null, null, null)),
        "no connection");
    assertThatThrownBy(
            () ->
                new BrokerAddress(
                        "127.0.0.1",
                        broker.port,
                        true,
                        new Credentials(
                            own.authority(), own.certificate(), foreign.key(), null, null))
                    .checked())
        .hasMessageContaining("not the key");
  }

  @Test
  void aPasswordComesFromItsFileEachTimeAndReachesNoLog() throws IOException {
    SecureBroker broker = broker(BOREK, "--passwords");
    Tool.run(
        "mosquitto_passwd",
        "-U",
        Files.writeString(broker.file("passwords"), "szz:right-secret\n"));
    broker.start();
    Path file = Files.writeString(folder.resolve("password"), "wrong-secret\n");
    Connection connection =
        closer.add(
            new Connection(
                new BrokerAddress(
                    "127.0.0.1",
                    broker.port,
                    true,
                    new Credentials(broker.file("ca.crt"), null, null, "szz", file)),
                List.of(),
                (topic, payload, retained) -> {},
                log::add));
    until(() -> log.toString().contains("Not authorized"));
    Files.writeString(file, "\uFEFFright-secret\r\n");
    until(connection::isConnected);
    assertThat(log.toString()).doesNotContain("-secret");
  }

  @Test
  void keysChangeWhileVolnoSoundsAndNoLinkDrops() throws IOException {
    SecureBroker broker = broker(BOREK);
    Files.writeString(broker.file("acl"), "\nuser rig\ntopic vzpk/#\n", StandardOpenOption.APPEND);
    broker.start();
    List<Served> crossings = Scenario.served(List.of(Tables.load(Path.of(BOREK))));
    Path near = folder.resolve("keys");
    Path far = Files.createDirectory(folder.resolve("far"));
    Set<Path> files = KeyRing.generate(near, crossings).keySet();
    Path szz = near.resolve("VZPK2.szz.key");
    String first = Files.readString(szz).strip().substring("vzpk-key-1 ".length());
    copy(files, far);
    closer.add(
        new StationService(
            crossings, broker.as("controller"), folder, near, served -> Journal.NONE, log::add));
    Stage stage = closer.add(new LiveStage(crossings, broker.as("rig"), far, () -> {}, log::add));
    assertThat(stage.runUntil(stage.rig()::isSettled, 30_000)).isTrue();
    stage.act(now -> stage.rig().radio().transmit(List.of(Receiver.USUAL), 5, now));
    assertThat(
            stage.runUntil(now -> stage.rig().equipment("VZPK2").aspect() == Aspect.VOLNO, 30_000))
        .isTrue();
    Set<Aspect> given = ConcurrentHashMap.newKeySet();
    stage.act(now -> stage.rig().observe(at -> given.add(stage.rig().equipment("VZPK2").aspect())));
    int changes = 0;
    for (String step : List.of("add", "switch", "drop")) {
      assertThat(Call.of("rekey", BOREK, "--data", folder, "--step", step).status()).isZero();
      awaitChanges(changes += files.size());
      copy(files, far);
      awaitChanges(changes += files.size());
    }
    assertThat(given).containsOnly(Aspect.VOLNO);
    assertThat(Files.readString(szz) + log).doesNotContain(first).doesNotContain("signature");
  }

  private void awaitChanges(int count) {
    until(() -> log.stream().filter(line -> line.contains("has changed")).count() == count);
  }

  private static void copy(Set<Path> files, Path to) throws IOException {
    for (Path file : files) {
      Files.copy(file, to.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** The two last fragments of docs/installing.md, with only their paths and ports changed. */
  @Test
  void statusReachesADispatcherAndNothingComesBack() throws IOException {
    SecureBroker station = broker(BOREK);
    SecureBroker centre = closer.add(new SecureBroker(folder.resolve("centre"), BOREK));
    String[] fragments =
        Files.readString(Path.of("../docs/installing.md"))
            .split("## A line of stations")[1]
            .split("```\\w*\n", -1);
    centre.as("borek");
    station.as("monitor");
    Path forwarder =
        Files.writeString(
            folder.resolve("forwarder.conf"),
            "user "
                + System.getProperty("user.name")
                + "\n"
                + fragments[1]
                    .replace("/run/vzpk-line", folder.toString())
                    .replace("/etc/vzpk-line/station", station.folder.toString())
                    .replace("/etc/vzpk-line", centre.folder.toString())
                    .replace(":8883", ":" + station.port)
                    .replace(":18883", ":" + centre.port));
    Files.writeString(centre.file("acl"), fragments[3] + "\nuser intruder\ntopic #\n");
    centre.start();
    connect(centre.as("dispatcher"), "#");
    station.start();
    closer.add(new Child(List.of(Tool.program("mosquitto"), "-c", forwarder.toString()))).start();
    Connection controller = connect(station.as("controller"), "#");
    Connection intruder = connect(centre.as("intruder"));
    Runnable round =
        () -> {
          intruder.publish(ROOT + "szz/VZPK2", "forged".getBytes(UTF_8));
          controller.publish(ROOT + "VZPK2/szz", "vital".getBytes(UTF_8));
          controller.publish(ROOT + "VZPK2/status", "plain".getBytes(UTF_8));
        };
    until(
        () -> {
          round.run();
          return heard.size() > 10;
        });
    assertThat(heard).containsOnly("plain on " + ROOT + "VZPK2/status");
    centre.process.signal("STOP");
    connect(station.as("szz"), "#");
    round.run();
    until(() -> heard.contains("vital on " + ROOT + "VZPK2/szz"));
  }

  @Test
  void anIpv6AddressConnectsIsCheckedAndCertificatesNearTheirEndAreNamed() throws IOException {
    assumeTrue(
        NetworkInterface.getByInetAddress(InetAddress.getByName("::1")) != null,
        "this computer has no IPv6 loopback");
    SecureBroker broker = broker(BOREK, "--listen", "::1");
    broker.start();
    BrokerAddress address =
        BrokerAddress.parse("ssl://[::1]:" + broker.port, broker.as("szz").credentials(), "here");
    isRefused(address, "No subject alternative names matching");
    broker.certify("broker", "-addext", "subjectAltName=IP:::1");
    broker.start();
    MqttLoop loop = closer.add(new MqttLoop(address, KeyRing.load(folder, List.of()), log::add));
    loop.start(List.of());
    until(
        () ->
            loop.expiry().end("broker").isPresent()
                && log.stream().anyMatch(line -> line.startsWith("connected")));
    assertThat(log).anyMatch(line -> line.contains("the client's certificate ends in 1 days"));
  }
}
