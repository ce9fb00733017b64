package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cz.vzpk.app.bridge.BridgeService;
import cz.vzpk.app.wiring.LoopbackWiring;
import cz.vzpk.app.wiring.WiringFile;
import cz.vzpk.bench.room.ModbusModule;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.io.modbus.Space;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.plain.Outlet;
import cz.vzpk.io.plain.TopicRegisters;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped wirings, against modules that have the habits of the real ones. */
class ExampleWiringsTest {
  private static final Path EXAMPLES = Path.of(Call.TABLES).resolveSibling("wirings");
  private static final String SCENARIO = Call.SCENARIOS + "/live/volno-and-stuj.scn";

  @TempDir Path folder;
  private final List<String> log = new CopyOnWriteArrayList<>();

  private static Wiring example(String name) {
    return WiringFile.read(EXAMPLES.resolve(name + ".yaml")).wiring();
  }

  @ParameterizedTest
  @ValueSource(strings = {"wago-750", "beckhoff-bk", "kincony-kc868", "advantech-adam"})
  void eachPassesAScenarioWithACommand(String name) {
    VirtualBridge bridge = new VirtualBridge(example(name));
    Result result =
        Player.play(
            new ScenarioReader().readAll(List.of(Path.of(SCENARIO))).get(0), bridge.stage, false);
    assertThat(result.failures()).as("%s", bridge.log).isEmpty();
    assertThat(EXAMPLES.resolve(name + ".yaml")).content(UTF_8).contains("UNTRIED ON REAL DEVICES");
  }

  /**
   * Written out as the makers describe them, since the simulated modules only mirror the wiring.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "kincony-kc868 | KC868_A16/000000000001/STATE | ,\"input#\":{\"value\":@} |"
            + " KC868_A16/000000000001/SET {\"output3\":{\"value\":true}}",
        "advantech-adam | Advantech/000000000001/data | ,\"di#\":@ | Advantech/000000000001/ctl/do3"
            + " {\"v\":true}"
      })
  void theMessagesAreThoseOfTheRealFamilies(String name, String topic, String input, String order)
      throws IOException {
    Wiring wiring = example(name);
    TopicRegisters registers =
        new TopicRegisters(
            wiring,
            wiring.modules().get(0),
            new Outlet() {
              @Override
              public boolean isConnected() {
                return true;
              }

              @Override
              public void publish(String to, String payload) {
                log.add(to + " " + payload);
              }
            });
    String inputs =
        IntStream.rangeClosed(1, 16)
            .mapToObj(n -> input.replace("#", "" + n).replace("@", "" + (n == 2)))
            .collect(Collectors.joining());
    registers.message(
        topic, ("{\"s\":1,\"adc1\":{\"value\":2610}" + inputs + "}").getBytes(UTF_8), false, 0);
    registers.write(3, new boolean[] {true});
    registers.written(0);
    assertThat(registers.read(Space.INPUT, 1, 3)).containsExactly(0, 1, 0);
    assertThat(log).contains(order);
  }

  /**
   * Runs a bridge over TCP against the example's first coupler alone, until its log has that part.
   */
  private void bridge(String name, UnaryOperator<String> edit, long delayMillis, String part)
      throws Exception {
    try (Closer closer = new Closer()) {
      String text =
          Files.readString(EXAMPLES.resolve(name + ".yaml"))
              .replaceFirst("(?s)  relays:.*?(field VZPK2:.*?)interlocking:.*", "$1");
      List<String> table =
          List.of(Path.of(Call.TABLES, "borek-vzpk2.yaml").toAbsolutePath().toString());
      BrokerAddress broker = closer.add(new EmbeddedBroker(0)).address();
      RemoteUnit unit =
          VirtualBridge.read(
                  folder, LoopbackWiring.of(text, table, broker, EmbeddedBroker::freePort))
              .modules()
              .get(0);
      AtomicReference<ModbusModule> module = new AtomicReference<>();
      // Only its loopback is wired.
      module.set(
          closer.add(
              new ModbusModule(
                  unit,
                  coils ->
                      coils.forEach(
                          (coil, level) ->
                              module
                                  .get()
                                  .sense(
                                      coil.equals(unit.loopback().coil())
                                          ? Map.of(unit.loopback().readback().pin(), level)
                                          : Map.of())))));
      Cable cable = closer.add(new Cable(unit.port()));
      cable.delay(delayMillis, 0);
      KeyRing.generate(
          folder.resolve("keys"),
          VirtualBridge.read(
                  folder, LoopbackWiring.of(edit.apply(text), table, broker, cable::port))
              .crossings());
      log.clear();
      BridgeService.start(WiringFile.read(folder.resolve("wiring.yaml")), closer, log::add);
      await()
          .atMost(Duration.ofSeconds(30))
          .untilAsserted(() -> assertThat(log).anyMatch(line -> line.contains(part)));
    }
  }

  @Test
  @Tag("integration")
  void aLatchedCouplerWorksOnlyAfterItsWritesAndASlowOneIsToldItsBudget() throws Exception {
    bridge(
        "beckhoff-bk",
        text -> text.replaceAll("onConnect: .*", ""),
        0,
        "function 15 with exception 4");
    bridge("beckhoff-bk", text -> text, 45, "each reply must come within 33 ms");
  }

  @Test
  @Tag("integration")
  void theShippedProgramsAloneServeBorekOverPlainModules() {
    Call call = Call.of("test", "--live", "--modules", "mqtt", SCENARIO);
    assertThat(call.status()).as(call.out() + call.err()).isZero();
  }
}
