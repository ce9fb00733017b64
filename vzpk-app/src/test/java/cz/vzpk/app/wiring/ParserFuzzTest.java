package cz.vzpk.app.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.scenario.Deed;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Mutated files must be read, or refused with a place, a cause and a remedy. A failure names its
 * seed.
 */
@Tag("integration")
class ParserFuzzTest {
  private static final int ROUNDS = Integer.getInteger("vzpk.fuzz", 150);
  private static final Path EXAMPLES = Path.of("../crossing-tables");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d.,-]+");
  private static final List<String> PIECES =
      List.of(
          "",
          "0",
          "-1",
          "65536",
          "99999999999999999999",
          "1e9",
          "0,5",
          "..",
          "not",
          "not not",
          "{",
          "}",
          "[]",
          "{}",
          ":",
          "~",
          "*a",
          "&a",
          "\"",
          "\"\\0\"",
          "\t",
          "\n",
          "#",
          "–",
          "Ž",
          "\u202e",
          "x".repeat(1_200),
          "../..",
          "%s");

  private static String mutated(String text, Random random) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int at = random.nextInt(lines.size());
    String line = lines.get(at);
    List<MatchResult> words = WORD.matcher(line).results().toList();
    List<MatchResult> others =
        WORD.matcher(lines.get(random.nextInt(lines.size())) + " x").results().toList();
    switch (words.isEmpty() ? 0 : random.nextInt(8)) {
      case 0 -> lines.add(random.nextInt(lines.size()), line);
      case 1 -> lines.set(at, "");
      case 2 -> lines.set(at, line.substring(0, random.nextInt(line.length())));
      default -> {
        var word = words.get(random.nextInt(words.size()));
        String piece =
            random.nextBoolean()
                ? PIECES.get(random.nextInt(PIECES.size()))
                : others.get(random.nextInt(others.size())).group();
        lines.set(at, line.substring(0, word.start()) + piece + line.substring(word.end()));
      }
    }
    return String.join("\n", lines) + "\n\n";
  }

  /** The parser tells whether it took the text without complaint. */
  private static void fuzz(String sound, Predicate<String> parser) {
    int taken = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      String text = sound;
      for (int edits = random.nextInt(3); edits >= 0; edits--) {
        text = mutated(text, random);
      }
      try {
        taken += parser.test(text) ? 1 : 0;
      } catch (BadInputException e) {
        assertThat(e.findings())
            .as("seed %d", seed)
            .isNotEmpty()
            .allSatisfy(
                finding ->
                    assertThat(List.of(finding.place().file(), finding.cause(), finding.remedy()))
                        .doesNotContain(""));
      } catch (SetupException e) {
        assertThat(e.getMessage()).as("seed %d", seed).matches("(?s).+: error: .+\\. .+");
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed + ": " + e, e);
      }
    }
    assertThat(taken).as("texts that were taken").isBetween(1, ROUNDS - 1);
  }

  @Test
  void scenarios() {
    Path file = EXAMPLES.resolve("scenarios/through-train.scn");
    ScenarioReader reader = new ScenarioReader();
    fuzz(
        TextFile.read(file),
        text -> {
          assertThat(reader.parse(text, file).statements())
              .anyMatch(statement -> statement.deed() instanceof Deed.Expect)
              .allMatch(statement -> statement.fromMillis() <= statement.toMillis());
          return true;
        });
  }

  @Test
  void forms(@TempDir Path folder) {
    Path file = folder.resolve("form.tsv");
    fuzz(
        TextFile.read(EXAMPLES.resolve("src/test/resources/form.tsv")),
        text -> {
          try {
            Files.writeString(file, text);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          List<Finding> findings = Tables.check(List.of(file)).get(0).findings();
          if (findings.stream().anyMatch(Finding::isError)) {
            throw new BadInputException(findings);
          }
          return true;
        });
  }

  @ParameterizedTest
  @EnumSource(WiringDraft.Modules.class)
  void wiring(WiringDraft.Modules kind) {
    List<LoadedTable> tables = List.of(Tables.load(EXAMPLES.resolve("tables/rovna-vzpk.yaml")));
    WiringReader reader = new WiringReader(paths -> tables);
    fuzz(
        WiringDraft.of(Scenario.served(tables), List.of("tables"), kind, part -> true),
        text -> {
          Wiring wiring = reader.parse(text, Path.of("wiring.yaml")).wiring();
          for (RemoteUnit module : wiring.modules()) {
            assertThat(wiring.outputs(module).stream().map(Output::coil)).doesNotHaveDuplicates();
            assertThat(wiring.outputs(module).isEmpty() || module.watchdog() != null).isTrue();
          }
          return !WiringList.of(wiring).isEmpty();
        });
  }
}
