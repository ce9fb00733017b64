package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import cz.vzpk.tables.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Shows that fat, soak and prove can fail. Each fault is planted in the core's source. It is given
 * to one of the three, or with -Dthorough to all.
 */
@Tag("integration")
class PlantedFaultsTest {
  private static final String BOREK = Call.TABLES + "borek-vzpk2.yaml";
  private static final List<String> TOOLS = List.of("fat", "soak", "prove");

  /** The tools that do not find a fault on Borek within these bounds. The others must. */
  private static final Map<String, List<String>> MISSED_BY =
      Map.of(
          "a restart forgets calling-on",
          List.of("soak"),
          "an unknown point leads away",
          List.of("soak", "prove"));

  /**
   * The tool that finds a fault, but has no scenario to fail. The first breaks the independence
   * that a proof rests on. The second is met as a break in Stůj between two commands of one
   * millisecond.
   */
  private static final Map<String, String> NOT_REPLAYED_BY =
      Map.of(
          "a second train's demand is dropped", "prove", "VOP> works in front of a train", "soak");

  @TempDir Path folder;

  /**
   * The fault; its usual tool; the bounds of prove; the cases of fat; the file; the right code; the
   * wrong code.
   */
  static final List<Arguments> FAULTS =
      List.of(
          arguments(
              "a delay is 4 s too long",
              "prove",
              "100",
              "Lc2-2aK from L-2K",
              "ApproachRule",
              "movePointRight(3).longValue()",
              "movePointRight(3).longValue() + 4_000"),
          arguments(
              "a second train's demand is dropped",
              "soak",
              "200",
              "does not end",
              "RouteMovement",
              "case WARNING -> isGivenUp(run, scene, departure) ?",
              "case WARNING -> scene.plan.table.layout().tracks().stream().anyMatch(t ->"
                  + " !t.equals(run.way.track()) && scene.cleared(t.section())) ?"),
          arguments(
              "t_ns is halved",
              "prove",
              "100",
              "starts from Lc2",
              "Run",
              "= Timer.millis(movement.signalDelay());",
              "= Timer.millis(movement.signalDelay()) / 2;"),
          arguments(
              "whenFree holds when occupied",
              "soak",
              "100",
              "starts from Lc2",
              "Grant",
              "free != null && claim.demand()",
              "free != null && false"),
          arguments(
              "a vanished train has passed",
              "fat",
              "101",
              "vanishes",
              "RouteMovement",
              "case WARNING -> isGivenUp(run, scene, departure) ?",
              "case WARNING -> !due && scene.now.isWayFree(run) ?"),
          arguments(
              "calling-on gives no Stůj",
              "prove",
              "100",
              "PN-S-4K from",
              "CallingOn",
              "(demand || train) && !over",
              "false"),
          arguments(
              "NOT works in front of a train",
              "fat",
              "110",
              "refused while",
              "Refusals",
              "if (!station.isTrusted()) { return null;",
              "if (station != null) { return null;"),
          arguments(
              "VOP> works in front of a train",
              "soak",
              "110",
              "refused while",
              "Refusals",
              "found.isEmpty() ? null",
              "found != null ? null"),
          arguments(
              "a release ends nothing",
              "soak",
              "101",
              "vanishes",
              "RouteMovement",
              "return scene.now.isShut(run) || isForcedOff(run, scene);",
              "return false;"),
          arguments(
              "a restart forgets calling-on",
              "fat",
              "101",
              "a restart forgets",
              "CallingOn",
              "fact.has(\"demand\")",
              "fact.has(\"demand\") && false"),
          arguments(
              "an unknown section is free",
              "fat",
              "101",
              "unknown",
              "Station",
              "names.of(section)) == Occupancy.FREE",
              "names.of(section)) != Occupancy.OCCUPIED"),
          arguments(
              "an unknown point leads away",
              "fat",
              "101",
              "unknown",
              "Station",
              "== (plus ? Position.PLUS : Position.MINUS)",
              "!= (plus ? Position.MINUS : Position.PLUS)"),
          arguments(
              "calling-on blocks Volno for ever",
              "prove",
              "100",
              "NUP ends the block",
              "CallingOn",
              "(released || timer.isExpired())",
              "false"));

  /** Runs a tool, insists that it fails, and gives the scenario that it blames. */
  private Path blamed(
      Function<Object[], Call> vzpk, String tool, Object table, String only, String bounds) {
    Path saved = folder.resolve(tool + ".scn");
    Call call =
        vzpk.apply(
            switch (tool) {
              case "fat" ->
                  new Object[] {tool, table, "--report", folder.resolve("report"), "--only", only};
              case "soak" -> new Object[] {tool, table, "--trains", 100_000, "-o", saved};
              default ->
                  new Object[] {
                    tool,
                    table,
                    "--trains",
                    bounds.charAt(0),
                    "--commands",
                    bounds.charAt(1),
                    "--faults",
                    bounds.charAt(2),
                    "-o",
                    saved
                  };
            });
    assertThat(call.status()).as(tool + ": " + call.out() + call.err()).isEqualTo(1);
    assertThat(call.out()).doesNotContain("proved within");
    return tool.equals("fat")
        ? Path.of(
            Pattern.compile("FAIL  (.*?\\.scn)")
                .matcher(call.out())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1))
        : saved;
  }

  /** Three of the first five use a tool each. */
  static List<Arguments> faults() {
    return Boolean.getBoolean("thorough") ? FAULTS : FAULTS.subList(2, 5);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aPlantedFaultIsFoundWithAScenario(
      String fault,
      String usual,
      String bounds,
      String only,
      String file,
      String code,
      String wrong)
      throws IOException {
    try (Mutant mutant = Mutant.of(file, code, wrong, folder)) {
      for (String tool : Boolean.getBoolean("thorough") ? TOOLS : List.of(usual)) {
        if (MISSED_BY.getOrDefault(fault, List.of()).contains(tool)) {
          continue;
        }
        Path scenario = blamed(mutant::call, tool, BOREK, only, bounds);
        if (!tool.equals(NOT_REPLAYED_BY.get(fault))) {
          Call again = mutant.call("test", scenario);
          assertThat(again.out())
              .as(tool + " on: " + fault + again.err())
              .endsWith("0 passed, 1 failed\n");
        }
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
dark is stop | dark lamps | Station | -> heard ? inputs | -> heard && inputs.get(names.of(signal)) == Showing.DARK ? Showing.STOP : heard ? inputs
NOT works in front of an authority | 202 s | RouteMovement | authority.cleared() && !isSpent() | false
""")
  void aFaultInReadingAMarkerIsFound(
      String fault, String only, String file, String code, String wrong) throws IOException {
    try (Mutant mutant = Mutant.of(file, code, wrong, folder)) {
      // Dark lamps harm nobody in traffic unless the route's report fails too, which is a second
      // fault.
      for (String tool :
          Boolean.getBoolean("thorough") && fault.startsWith("NOT") ? TOOLS : List.of("fat")) {
        Call again =
            mutant.call(
                "test", blamed(mutant::call, tool, Call.TABLES + "vresna-vzpk.yaml", only, "111"));
        assertThat(again.out())
            .as(tool + " on: " + fault + again.err())
            .endsWith("0 passed, 1 failed\n");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fat", "soak", "prove"})
  void aTableThatForgetsAnApproachPassesItsArithmeticButNoTool(String tool) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("unsafe.yaml"),
            Files.readString(Path.of(BOREK))
                .replaceFirst(".*name: A2.*\n", "")
                // A shunting route from nearer than the table allows for.
                .replace(
                    "DL: {km: 11.942, direction: odd}",
                    "DL: {km: 12.100, direction: odd, before: DK}")
                .replace("  V1: [", "  DK: [12.080, 12.100]\n  V1: [")
                .replace(
                    "DL-4K: {kind: train, signal: DL, points: [4/5+], sections: [V4, 4K]}",
                    "DL-4K: {kind: shunt, signal: DL, points: [4/5+], sections: [4K]}"));
    assertThat(Tables.load(table).fingerprint())
        .isNotEqualTo(Tables.load(Path.of(BOREK)).fingerprint());
    assertThat(Call.of("test", blamed(Call::of, tool, table, "from DL-4K", "100")).out())
        .contains("expected aspect stuj")
        .endsWith("0 passed, 1 failed\n");
  }
}
