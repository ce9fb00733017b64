package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import cz.vzpk.app.wiring.WiringDraft;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Scenarios in real time, through {@code vzpk bridge} and a Modbus server that is not ours. */
@Tag("integration")
class PymodbusScenariosTest {
  private static final List<String> SHORT = List.of("live/volno-and-stuj.scn");
  private static final List<String> LONG =
      List.of(
          "live/volno-and-stuj.scn",
          "lamp-faults.scn",
          "barrier-cycle.scn",
          "equipment/source-replaced.scn",
          "permits/at-once-and-kept.scn",
          "loop/prejezdnik-stuck.scn",
          "relay/test-box.scn");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> pass() {
    return new ScenarioReader()
            .readAll(
                (Boolean.getBoolean("vzpk.long") ? LONG : SHORT)
                    .stream().map(name -> Path.of(Call.SCENARIOS, name)).toList())
            .stream()
            .map(scenario -> dynamicTest(scenario.file(), () -> play(scenario)));
  }

  private void play(Scenario scenario) throws IOException {
    try (RelayRoom room =
        new RelayRoom(
            Files.createTempDirectory(folder, "room"),
            scenario.tables().get(0).file(),
            WiringDraft.Modules.MODBUS)) {
      room.open();
      Result result = Player.play(scenario, room.stage, false);
      assertThat(result.failures().stream().map(failure -> failure.text(scenario.file())))
          .as("%s", room.logs())
          .isEmpty();
    }
  }
}
