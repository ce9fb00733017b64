package cz.vzpk.bench.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import cz.vzpk.bench.Examples;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ExampleScenariosTest {
  /** Read once: mutation testing asks for each test by itself, thousands of times. */
  private static final List<Scenario> SCENARIOS =
      new ScenarioReader().readAll(List.of(Examples.SCENARIOS));

  @TestFactory
  Stream<DynamicTest> everyScenarioPasses() {
    return SCENARIOS.stream()
        .map(
            scenario ->
                dynamicTest(
                    scenario.file(),
                    () ->
                        assertThat(Player.play(scenario).failures())
                            .extracting(failure -> failure.text(scenario.file()))
                            .isEmpty()));
  }
}
