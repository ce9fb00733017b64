package cz.vzpk.bench.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.fat.Case;
import cz.vzpk.bench.fat.Suite;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.bench.soak.Soak;
import cz.vzpk.core.table.Words;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the example scenarios cannot show, since it needs another table. */
class NeighboursTest {
  private static final String COUNTERS = "axleCounters: [1K, 1aK, B1, V9, SK, 1TK]";
  private static final String SHORT_ROUTE =
      "  L1-1a: {kind: train, signal: L1, sections: [1aK]}\n  Se1-1K:";

  @TempDir Path folder;

  private Path olsany(String... fromAndTo) throws IOException {
    String text = Files.readString(Examples.TABLES.resolve("olsany-vzpk.yaml"));
    for (int i = 0; i < fromAndTo.length; i += 2) {
      assertThat(text).containsOnlyOnce(fromAndTo[i]);
      text = text.replace(fromAndTo[i], fromAndTo[i + 1]);
    }
    return Files.writeString(folder.resolve("t.yaml"), text);
  }

  private static Map<String, String> turns(Path table, String first) {
    LoadedTable loaded = Tables.load(table);
    return Turn.all(loaded.table(), loaded.neighbours()).stream()
        .filter(turn -> turn.first().name().equals(first))
        .collect(
            Collectors.toMap(
                turn -> turn.second().name(),
                turn -> Words.of(turn.position()) + (turn.releases() ? "" : " refused")));
  }

  private Scenario scenario(String statements) {
    return new ScenarioReader()
        .parse("scenario Test\ntable t.yaml\n" + statements, folder.resolve("t.scn"));
  }

  @Test
  void aSecondSignalStandsInOneOfThreePositions() throws IOException {
    assertThat(turns(olsany(), "L1-1TK"))
        .isEqualTo(
            Map.of("S1-1LK", "far-end", "Se1-1K", "level", "Se2-1K", "inside", "Se9-1K", "inside"));
    assertThat(turns(olsany(), "S-1K")).isEmpty();
  }

  @Test
  void theFarEndMustBeOfATrackWithoutPoints() throws IOException {
    assertThat(turns(olsany("withoutPoints: [1LK, 1K,", "withoutPoints: [1LK,"), "L1-1TK"))
        .containsOnlyKeys("Se1-1K", "Se2-1K", "Se9-1K");
  }

  @Test
  void severalSectionsWithoutPointsCountAsOne() throws IOException {
    Path table =
        olsany(
            "withoutPoints: [1LK,",
            "withoutPoints: [V1, 1LK,",
            "  L1: {km",
            "  Se0: {km: 62.850, direction: even, before: V1}\n  L1: {km",
            "  Se1-1K:",
            "  Se0-1L: {kind: shunt, signal: Se0, sections: [1LK]}\n  Se1-1K:");
    assertThat(turns(table, "L1-1TK")).containsEntry("Se0-1L", "far-end");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[1K, B1, V9, SK, 1TK]", "[1K, 1aK, V9, SK, 1TK]", "[1K, 1aK, B1, V9, SK]"})
  void oneTrackCircuitForbidsOnlyTheFarEnd(String counters) throws IOException {
    assertThat(turns(olsany(COUNTERS, "axleCounters: " + counters), "L1-1TK"))
        .containsEntry("S1-1LK", "far-end refused")
        .containsEntry("Se1-1K", "level")
        .containsEntry("Se2-1K", "inside");
  }

  @Test
  void theTrackBeforeTheFirstRouteNeedsNoAxleCounter() throws IOException {
    assertThat(turns(olsany(COUNTERS, "axleCounters: [1aK, B1, V9, SK, 1TK]"), "L1-1TK"))
        .containsEntry("S1-1LK", "far-end");
  }

  @Test
  void withTrackCircuitsARouteMayHoldNoPointAndNoCrossing() throws IOException {
    assertThat(turns(olsany(COUNTERS, "", "  Se1-1K:", SHORT_ROUTE), "L1-1a"))
        .containsEntry("S1-1LK", "far-end");
    assertThat(turns(olsany(COUNTERS, "levelCrossings: [1aK]", "  Se1-1K:", SHORT_ROUTE), "L1-1a"))
        .containsEntry("S1-1LK", "far-end refused");
    assertThat(
            turns(
                olsany(COUNTERS, "", "  Se1-1K:", SHORT_ROUTE, "1K, 1aK, B1, SK", "1K, B1, SK"),
                "L1-1a"))
        .containsEntry("S1-1LK", "far-end refused");
  }

  @Test
  @Tag("clause-2.1")
  void theVzpkAloneForbidsTheFarEnd() throws IOException {
    Path table =
        olsany(
            COUNTERS,
            "",
            "withoutPoints: [1LK,",
            "withoutPoints: [V9, 1LK,",
            "signal: L1, points: [9+], sections: [1aK, B1, V9, SK, 1TK]",
            "signal: L1, sections: [1aK, B1, V9, SK, 1TK]");
    assertThat(turns(table, "L1-1TK")).containsEntry("S1-1LK", "far-end refused");
    Case refused =
        Suite.derive(Tables.load(table).table(), Tables.load(table).neighbours()).stream()
            .filter(each -> each.title().startsWith("L1-1TK back by S1-1LK"))
            .findFirst()
            .orElseThrow();
    assertThat(refused.title()).endsWith("is not released");
    assertThat(Player.play(scenario(refused.body())).failures()).isEmpty();
    olsany();
    assertThat(Player.play(scenario(refused.body())).failures()).isNotEmpty();
  }

  @Test
  void theMapAndTheRestrictedRoutesAreData() throws IOException {
    olsany(
        "    stretches:",
        "    map: {calling-on: annulus, restricted: yellow}\n"
            + "    restrictedRoutes: [L-1K]\n"
            + "    stretches:");
    assertThat(
            Player.play(
                    scenario(
"""
1 section 1LK occupied
2 signal L calling-on
4 expect code 1LK annulus
5 route L-1K locked
5 signal L proceed
6 expect shows L restricted
6 expect code 1LK yellow
"""))
                .failures())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
announce Se1             | 'Se1' is no word that can follow 'announce'
fault distant S dark     | 'S' is no word that can follow 'fault distant'
section T1 busy          | 'busy' is no word that can follow 'section T1'
signal L dark            | 'dark' is no value of signal L
expect code V1 red       | 'V1' is no word that can follow 'code'
expect code T1 blue      | 'blue' is no value of code T1
train-radio L lost       | 'train-radio' is no statement
""")
  void aNeighbourThatTheTableLacksIsAnError(String statement, String cause) throws IOException {
    olsany();
    assertThatThrownBy(() -> scenario("1 " + statement + "\n2 expect aspect idle"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aSoakBringsEachNeighbourIntoPlay() {
    Soak coded = new Soak(Examples.load("olsany-vzpk"), 400, 1);
    assertThat(coded.run().counterexample()).isNull();
    assertThat(coded.neighbourTally().codedRuns()).isPositive();
    assertThat(coded.neighbourTally().releases()).isPositive();
    Soak marked = new Soak(Examples.load("vresna-vzpk"), 600, 1);
    assertThat(marked.run().counterexample()).isNull();
    assertThat(marked.neighbourTally().withdrawals()).isPositive();
  }
}
