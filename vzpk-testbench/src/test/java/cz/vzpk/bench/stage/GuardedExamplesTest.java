package cz.vzpk.bench.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.fat.Suite;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The examples, with the second channel. */
@Tag("integration")
class GuardedExamplesTest {
  @TempDir Path folder;

  @Test
  void theGuardsOwnCasesPassWithItAndFailWithoutIt() {
    List<Scenario> cases =
        Suite.write(Examples.load("lhota-vzpk2"), null, true, folder).stream()
            .map(Suite.Entry::scenario)
            .filter(scenario -> scenario.covers().contains("E10"))
            .toList();
    assertThat(cases).anyMatch(Scenario::plantsFault).anyMatch(Scenario::restarts);
    for (Scenario scenario : cases) {
      assertThat(failures(Player.play(scenario))).as(scenario.title()).isEmpty();
      VirtualStage alone = new VirtualStage(Scenario.served(scenario.tables()));
      assertThat(Player.play(scenario, alone, false).failures())
          .as("%s, with no guard", scenario.title())
          .anyMatch(failure -> !failure.expected().startsWith("guard"));
    }
  }

  @TestFactory
  @Tag("thorough")
  Stream<DynamicTest> stujComesNoLater() {
    return new ScenarioReader()
        .readAll(List.of(Examples.SCENARIOS)).stream()
            .filter(scenario -> !scenario.guarded())
            .map(scenario -> dynamicTest(scenario.file(), () -> compare(scenario)));
  }

  private static void compare(Scenario scenario) {
    List<Result.Sample> guarded = aspects(scenario.withGuard());
    List<Result.Sample> alone = aspects(scenario);
    for (Result.Sample change : Stream.concat(alone.stream(), guarded.stream()).toList()) {
      if (after(change, alone).equals("stuj")) {
        assertThat(after(change, guarded))
            .as("with the guard, at %d ms", change.atMillis())
            .isEqualTo("stuj");
      }
    }
  }

  /** The aspect of a change's crossing in a trace, once all of that moment has happened. */
  private static String after(Result.Sample change, List<Result.Sample> trace) {
    return trace.stream()
        .filter(
            each ->
                each.crossing().equals(change.crossing()) && each.atMillis() <= change.atMillis())
        .reduce((earlier, later) -> later)
        .orElseThrow()
        .value();
  }

  private static List<Result.Sample> aspects(Scenario scenario) {
    return Player.play(scenario, new VirtualStage(scenario.crossings()), true).trace().stream()
        .filter(sample -> sample.output().equals("aspect"))
        .toList();
  }

  private static List<String> failures(Result result) {
    return result.failures().stream().map(failure -> failure.text("case")).toList();
  }
}
