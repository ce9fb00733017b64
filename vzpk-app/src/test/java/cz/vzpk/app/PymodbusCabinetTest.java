package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.app.wiring.RigFile;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.bench.room.SimulatedCabinet;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.io.mqtt.Credentials;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.process.Uptime;
import cz.vzpk.io.wiring.RemoteUnit;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * The witnessed set in real time: {@code fat}, {@code run} and {@code bridge} as processes,
 * Mosquitto with TLS, and a pymodbus process for each module of the cabinet and of the rig.
 */
@Tag("thorough")
class PymodbusCabinetTest {
  private static final String PLAN = "../crossing-tables/plans/hlubocany.yaml";

  @TempDir Path folder;

  private final Closer closer = new Closer();
  private final Map<String, Pymodbus> modules = new ConcurrentHashMap<>();
  private final Uptime clock = new Uptime();
  private String table;
  private SimulatedCabinet cabinet;
  private Child controller;
  private Child bridge;

  @BeforeEach
  @SuppressWarnings("FutureReturnValueIgnored") // It ends with its executor.
  void build() throws IOException {
    Pymodbus.need();
    assertThat(Call.of("design", PLAN, "-o", folder).status()).isZero();
    table = folder.resolve("hlubocany-vzpk.yaml").toString();
    VirtualCabinet.draft(
        folder, List.of(table), PymodbusCabinetTest::onFreePorts, PymodbusCabinetTest::onFreePorts);
    Path wiring = folder.resolve("wiring.yaml");
    SecureBroker broker =
        closer.add(new SecureBroker(folder.resolve("tls"), "--wiring", wiring, table));
    broker.as("bridge");
    broker.as("monitor");
    Credentials own = broker.as("controller").credentials();
    broker.start();
    for (Path file : List.of(wiring, folder.resolve("rig.yaml"))) {
      Files.writeString(
          file,
          Files.readString(file)
              .replace(":8883", ":" + broker.port)
              .replace("readback: 300", "readback: 800")
              .replace("serials: {}", "serials: {VZPK: SIM-0001}"));
    }
    Harness harness = RigFile.read(folder.resolve("rig.yaml"), false).harness();
    KeyRing.generate(folder.resolve("keys"), harness.cabinet().crossings());
    cabinet =
        new SimulatedCabinet(
            harness, pins -> modules.values().forEach(module -> module.sense(pins)));
    for (RemoteUnit unit :
        Stream.concat(harness.cabinet().modules().stream(), harness.modules().stream()).toList()) {
      modules.put(
          unit.name(),
          new Pymodbus(List.of(unit), coils -> cabinet.write(coils, clock.getAsLong())));
      closer.add(modules.get(unit.name()).child);
    }
    ScheduledExecutorService time = Executors.newSingleThreadScheduledExecutor();
    closer.add((AutoCloseable) time::shutdownNow);
    time.scheduleAtFixedRate(
        () -> cabinet.write(Map.of(), clock.getAsLong()), 0, 100, TimeUnit.MILLISECONDS);
    controller =
        closer
            .add(
                Child.launched(
                    "run",
                    table,
                    "--data",
                    folder,
                    "--broker",
                    "ssl://127.0.0.1:" + broker.port,
                    "--ca",
                    own.authority(),
                    "--certificate",
                    own.certificate(),
                    "--certificate-key",
                    own.key()))
            .start();
    bridge = closer.add(Child.launched("bridge", wiring)).start();
    bridge.awaitLog(0, "starting with every coil off");
  }

  private static String onFreePorts(String text) {
    return Pattern.compile("port: \\d+")
        .matcher(text)
        .replaceAll(
            port -> {
              try {
                return "port: " + EmbeddedBroker.freePort();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  @AfterEach
  void close() throws IOException {
    closer.close();
    if (bridge != null) {
      Files.writeString(folder.resolve("bridge.log"), bridge.log());
    }
  }

  /** Runs {@code fat} to its end, and does what it asks. */
  private Call fat(String language, String... more) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("fat", table, "--site", PLAN, "--witnessed", "--lang", language));
    words.addAll(List.of("--rig", folder.resolve("rig.yaml"), "--report", folder.resolve("fat")));
    words.addAll(List.of(more));
    Process fat = Child.vzpk(words.toArray()).builder.start();
    closer.add((AutoCloseable) fat::destroyForcibly);
    PrintWriter keyboard = new PrintWriter(fat.getOutputStream(), true, UTF_8);
    StringBuilder out = new StringBuilder();
    fat.inputReader(UTF_8)
        .lines()
        .forEach(
            line -> {
              System.out.println(line);
              out.append(line).append('\n');
              if (line.startsWith(">>>")) {
                new Errand(line)
                    .run(
                        cabinet,
                        (module, unplugged) ->
                            modules.get(module).child.signal(unplugged ? "STOP" : "CONT"),
                        bridge::start,
                        controller::start);
                keyboard.println("y");
              }
            });
    return new Call(fat.onExit().join().exitValue(), out.toString(), "");
  }

  @Test
  @Timeout(value = 2, unit = TimeUnit.HOURS)
  void soundCabinetPasses() throws IOException {
    Call call = fat("en");
    // A busy machine starves a module's scan or the rig. Only that is a reason to go on.
    for (int i = 0; i < 2 && call.status() != 0 && isStarved(call.out()); i++) {
      call = fat("en", "--resume");
    }
    assertThat(call.status()).as("%s%s", call.out(), bridge.log()).isZero();
    assertThat(call.out()).endsWith(" passed, 0 failed\n").doesNotContain("not exercised");

    // Nothing is left to run, so this only prints the report again.
    assertThat(fat("cs", "--resume").status()).isZero();
    assertThat(AcceptancePapersTest.pages(folder.resolve("fat/report.pdf"), 1, 99))
        .contains("VYHOVĚLO", "SIM-0001", "Vytáhněte síťový kabel")
        .doesNotContainPattern(AcceptancePapersTest.ENGLISH);
  }

  private static boolean isStarved(String out) {
    return Stream.of(out.split("\nFAIL"))
        .skip(1)
        .allMatch(each -> each.contains("was out of service during"));
  }

  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES)
  void swappedInputsAreNamed() throws IOException {
    cabinet.swap("interlocking: section 1K free", "interlocking: section 2K free");
    Call call = fat("en");
    assertThat(call.status()).as(call.out()).isEqualTo(1);
    assertThat(call.out())
        .containsPattern(
            "The wires of 'section 1K free' \\(relays input \\d+\\) and 'section 2K free' .* are"
                + " swapped");
  }

  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES)
  void weldedRelayIsNamed() throws IOException {
    cabinet.hold("permit S-1 at VZPK", true);
    Call call = fat("en");
    assertThat(call.status()).as(call.out()).isEqualTo(1);
    assertThat(call.out())
        .containsPattern("The relay 'permit S-1 at VZPK' \\(relays coil \\d+\\) is up");
  }
}
