package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.core.output.Why;
import cz.vzpk.tables.source.FileSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds docs/conformance.md and docs/rules.md against the tests that exist. */
class ConformanceTest {
  private static final Map<String, Integer> CLAUSES =
      Map.of("1", 4, "2", 33, "3", 23, "4", 6, "5", 4, "B", 3);
  private static final Pattern NAMED = Pattern.compile("`([\\w/-]+\\.scn|\\w+Test)`");
  private static final Pattern TAG = Pattern.compile("@Tag\\(\"clause-([\\w.]+)\"\\)");

  /** What each scenario and each test class says that it covers. */
  private static final Map<String, Set<String>> COVERS = new HashMap<>();

  @BeforeAll
  static void findTests() throws IOException {
    for (Scenario scenario : new ScenarioReader().readAll(List.of(Path.of(Call.SCENARIOS)))) {
      COVERS.put(
          Path.of(Call.SCENARIOS).relativize(Path.of(scenario.file())).toString(),
          Set.copyOf(scenario.covers()));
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
        COVERS.put(
            file.getFileName().toString().replace(".java", ""),
            TAG.matcher(Files.readString(file))
                .results()
                .map(tag -> tag.group(1))
                .collect(Collectors.toSet()));
      }
    }
  }

  private static List<String[]> rows() throws IOException {
    return Files.readAllLines(Path.of("../docs/conformance.md")).stream()
        .filter(line -> line.matches("\\| [1-5B]\\.\\d+ \\|.*"))
        .map(line -> line.substring(2).split(" *\\| *", -1))
        .toList();
  }

  @Test
  void everyNumberedClauseHasOneRow() throws IOException {
    assertThat(rows())
        .extracting(row -> row[0])
        .containsExactlyInAnyOrderElementsOf(
            CLAUSES.entrySet().stream()
                .flatMap(
                    chapter ->
                        IntStream.rangeClosed(1, chapter.getValue())
                            .mapToObj(n -> chapter.getKey() + "." + n))
                .toList());
  }

  @TestFactory
  Stream<DynamicTest> aClauseThatTheSoftwareMeetsNamesTestsThatCoverIt() throws IOException {
    return rows().stream()
        .map(
            row ->
                dynamicTest(
                    row[0],
                    () -> {
                      assertThat(row[2])
                          .containsPattern("^(Logic|Table check|Outside|No requirement)");
                      List<String> named =
                          NAMED.matcher(row[3]).results().map(test -> test.group(1)).toList();
                      if (row[2].contains("Logic") || row[2].contains("Table check")) {
                        assertThat(named).isNotEmpty();
                      }
                      named.forEach(test -> assertThat(COVERS.get(test)).as(test).contains(row[0]));
                    }));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ETCS", "LS"})
  void aSimulatedClauseNamesScenariosThatCoverIt(String document) throws IOException {
    Path page = Path.of("../docs/conformance-" + document.toLowerCase(Locale.ROOT) + ".md");
    assertThat(Files.readAllLines(page))
        .filteredOn(line -> line.contains("simulated |"))
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(NAMED.matcher(line).results().map(test -> test.group(1)))
                    .isNotEmpty()
                    .allSatisfy(
                        test ->
                            assertThat(COVERS.get(test))
                                .as(test)
                                .contains(document + "-" + line.split(" ", 3)[1])));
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
    assertThat(COVERS.values().stream().flatMap(Set::stream)).containsAll(written);
  }
}
