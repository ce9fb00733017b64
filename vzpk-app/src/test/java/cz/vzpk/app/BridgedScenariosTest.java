package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import cz.vzpk.app.wiring.WiringDraft;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.LoadedTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The example scenarios, with every peer behind a bridge. */
@Tag("integration")
class BridgedScenariosTest {
  /** The profile "campaign" plays them all. */
  private static final Set<String> SAMPLE =
      Set.of(
          "lamp-faults.scn", "barrier-cycle.scn", "prejezdnik-stuck.scn", "at-once-and-kept.scn");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> passThroughTheBridge() {
    return new ScenarioReader()
        .readAll(List.of(Path.of(Call.SCENARIOS))).stream()
            .filter(
                scenario ->
                    Boolean.getBoolean("vzpk.long")
                        || SAMPLE.contains(Path.of(scenario.file()).getFileName().toString()))
            .map(scenario -> dynamicTest(scenario.file(), () -> play(scenario)));
  }

  private void play(Scenario scenario) throws IOException {
    assumeTrue(
        scenario.statements().stream()
            .noneMatch(statement -> statement.text().contains("link panel")),
        "a wired panel that is cut off shows a failure, whatever the crossing's health");
    // The scenarios take turns.
    WiringDraft.Modules kind =
        scenario.title().length() % 2 == 0 ? WiringDraft.Modules.MODBUS : WiringDraft.Modules.MQTT;
    String text =
        VirtualBridge.draft(
            scenario.tables().stream().map(LoadedTable::file).toList(), kind, part -> true);
    Wiring wiring = VirtualBridge.read(folder, text);
    VirtualBridge bridged = new VirtualBridge(scenario.guarded() ? wiring.withGuard() : wiring);
    Result result = Player.play(scenario, bridged.stage, false);
    assertThat(result.failures().stream().map(failure -> failure.text(scenario.file())))
        .as("%s", bridged.log)
        .isEmpty();
  }
}
