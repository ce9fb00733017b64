package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.core.guard.Objection;
import cz.vzpk.core.output.Why;
import cz.vzpk.tables.source.FileSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds docs/conformance.md and docs/rules.md against the tests that exist. */
class ConformanceTest {
  private static final Map<String, Integer> CLAUSES =
      Map.of("1", 4, "2", 33, "3", 23, "4", 6, "5", 4, "B", 3);
  private static final Pattern TAG = Pattern.compile("@Tag\\(\"clause-([\\w.]+)\"\\)");

  /** What the scenarios and the test classes say that they cover. */
  private static final Set<String> COVERED = new HashSet<>();

  @BeforeAll
  static void findTests() throws IOException {
    for (Scenario scenario : new ScenarioReader().readAll(List.of(Path.of(Call.SCENARIOS)))) {
      COVERED.addAll(scenario.covers());
    }
    for (String module :
        List.of(
            "vzpk-core",
            "crossing-tables",
            "vzpk-radio",
            "vzpk-io",
            "vzpk-testbench",
            "vzpk-app")) {
      Path tests = Path.of("..", module, "src/test/java");
      for (Path file :
          Files.isDirectory(tests)
              ? FileSearch.find(tests, 10, List.of("test.java"))
              : List.<Path>of()) {
        TAG.matcher(Files.readString(file)).results().forEach(tag -> COVERED.add(tag.group(1)));
      }
    }
  }

  private static String part(String heading) throws IOException {
    return Files.readString(Path.of("../docs/conformance.md"))
        .split(heading + "\n")[1]
        .split("\n## ")[0];
  }

  private static List<String> clauses(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
  }

  @Test
  void everyNumberedClauseIsMetOrLeftToSomebody() throws IOException {
    assertThat(Set.copyOf(clauses(part("TS 1/2018-Z"), "\\b[1-5B]\\.\\d+")))
        .containsExactlyInAnyOrderElementsOf(
            CLAUSES.entrySet().stream()
                .flatMap(
                    chapter ->
                        IntStream.rangeClosed(1, chapter.getValue())
                            .mapToObj(n -> chapter.getKey() + "." + n))
                .toList());
  }

  @Test
  void aClauseThatTheSoftwareMeetsHasATestThatCoversIt() throws IOException {
    assertThat(clauses(part("TS 1/2018-Z").split("Others must")[0], "[1-5B]\\.\\d+"))
        .isNotEmpty()
        .isSubsetOf(COVERED);
  }

  @ParameterizedTest
  @CsvSource({"ETCS, on ETCS markers", "LS, on LS code"})
  void aSimulatedClauseHasAScenarioThatCoversIt(String document, String heading)
      throws IOException {
    String simulated = part(heading).split("\\*\\*Simulated:")[1].split("\n\n")[0];
    assertThat(clauses(simulated, "\\d+(\\.\\d+)+"))
        .isNotEmpty()
        .map(clause -> document + "-" + clause)
        .isSubsetOf(COVERED);
  }

  @Test
  void everyRuleOfTheGuardIsWrittenDown() throws IOException {
    assertThat(Files.readString(Path.of("../docs/guard.md")))
        .contains(
            Stream.of(Objection.Code.values()).map(code -> "| " + code.clause() + " |").toList());
  }

  @Test
  void everyRuleThatAReasonCitesIsWrittenDownAndHasScenarios() throws IOException {
    Set<String> written =
        Pattern.compile("\\*\\*([SPCVKED]\\d+)\\b")
            .matcher(Files.readString(Path.of("../docs/rules.md")))
            .results()
            .map(rule -> rule.group(1))
            .collect(Collectors.toSet());
    assertThat(written)
        .containsAll(
            Stream.of(Why.values())
                .map(
                    Why::rule) // The others are clauses of the standard, and the guard's own rules.
                .filter(rule -> !rule.contains(".") && !rule.startsWith("G"))
                .toList());
    written.remove("E7"); // No scenario can break the logic; ControllerTest does.
    written.remove("E9"); // Nor make a peer break the protocol; FieldAspectTest does.
    assertThat(COVERED).containsAll(written);
  }
}
