package cz.vzpk.bench.fat;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.prove.Bounds;
import cz.vzpk.bench.prove.Search;
import cz.vzpk.bench.rail.Happening;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.bench.soak.Soak;
import cz.vzpk.bench.stage.VirtualStage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small, seeded runs of fat, soak and prove on every example table. */
@Tag("integration")
class ExampleTablesTest {
  private static Scenario read(String name, Case each) {
    return new ScenarioReader()
        .parse(each.text(name + ".yaml"), Examples.TABLES.resolve("derived.scn"));
  }

  @ParameterizedTest
  @MethodSource("cz.vzpk.bench.Examples#someNames")
  void theAcceptanceTestPasses(String name, @TempDir Path folder) {
    assertThat(
            Suite.write(Examples.load(name), folder).parallelStream()
                .flatMap(ExampleTablesTest::faults))
        .isEmpty();
  }

  /** A time outside its printed criterion would contradict the verdict beside it. */
  private static Stream<String> faults(Suite.Entry entry) {
    Scenario scenario = entry.scenario();
    Result result =
        Player.play(scenario, new VirtualStage(scenario.crossings()), !entry.measures().isEmpty());
    return Stream.concat(
        result.failures().stream().map(failure -> failure.text(scenario.title())),
        entry.measures().stream()
            .filter(each -> !each.isMet(result.trace()))
            .map(each -> scenario.title() + ": " + each + each.in(result.trace())));
  }

  @ParameterizedTest
  @MethodSource("cz.vzpk.bench.Examples#names")
  void aShortSoakPasses(String name) {
    Soak.Outcome outcome = new Soak(Examples.load(name), 200, 1).run();
    assertThat(outcome.counterexample()).isNull();
    assertThat(outcome.tally().arrivals()).isGreaterThan(110);
  }

  @ParameterizedTest
  @MethodSource("cz.vzpk.bench.Examples#someNames")
  void oneTrainIsProved(String name) {
    Search.Outcome outcome =
        new Search(Examples.load(name).table(), new Bounds(1, 0, 0), 1_000_000).run();
    assertThat(outcome.counterexample()).isNull();
    assertThat(outcome.finished()).isTrue();
  }

  @Test
  void aSoakDoesAllThatARailwayDoes() {
    Soak loop = new Soak(Examples.load("dubina-vzpk"), 600, 1);

    assertThat(loop.run().counterexample()).isNull();
    assertThat(
            List.of(
                Happening.REVERSAL,
                Happening.SPLIT,
                Happening.JOIN,
                Happening.OVERRUN,
                Happening.DIVERSION))
        .allMatch(each -> loop.times(each) > 0);
    assertThat(loop.tosses()).isPositive();
    assertThat(loop.jams()).isLessThan(6);
  }

  @Test
  void casesPassOneAfterAnotherOnAControllerThatIsNeverRestarted() {
    String name = "lipnice-vzpk3";
    Visitor visitor = new Visitor(new VirtualStage(List.of(Examples.served(name))));
    for (Case each : Suite.derive(Examples.load(name).table())) {
      Scenario scenario = read(name, each);
      if (!scenario.restarts()) {
        assertThat(visitor.play(scenario).failures())
            .extracting(failure -> failure.text(each.title()))
            .isEmpty();
      }
    }
  }
}
