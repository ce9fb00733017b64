package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.form.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The command line as a Czech reader has it. */
class CzechCommandsTest {
  private static final String ENGLISH =
      "(?<![-\\p{L}'])(the|The|and|is|are|was|of|with|has|for|from|Usage|Default)(?![-\\p{L}'])";
  private static final Path BOREK = Path.of(Call.TABLES, "borek-vzpk2.yaml").toAbsolutePath();

  @TempDir Path folder;

  /** All that a call prints, which must hold no English. */
  private static String czech(Object... words) {
    Call call = Call.of(Stream.concat(Stream.of(words), Stream.of("--lang", "cs")).toArray());
    String printed = call.out() + call.err();
    assertThat(printed).doesNotContainPattern(ENGLISH).doesNotContainPattern("\\{\\d");
    return printed;
  }

  @Test
  void everyCommandAndOptionHasItsCzechAndNoEntryIsSpare() {
    CommandLine root = Main.commands();
    List<CommandSpec> commands = new ArrayList<>(List.of(root.getCommandSpec()));
    root.getSubcommands().values().forEach(each -> commands.add(each.getCommandSpec()));
    Map<String, String> entries = CzechHelp.entries();
    Set<String> needed = new TreeSet<>(Set.of("help.header"));
    for (CommandSpec command : commands) {
      needed.add(command.name() + ".description");
      for (ArgSpec arg : command.args()) {
        needed.add(CzechHelp.key(command, arg));
        if (arg.arity().max() > 0 && !arg.paramLabel().matches("N|URL|TEXT|cs\\|en")) {
          needed.add("label." + arg.paramLabel());
        }
      }
    }
    assertThat(entries.keySet()).containsExactlyInAnyOrderElementsOf(needed);
  }

  @Test
  void helpAndTheParsersComplaintsAreCzech() {
    assertThat(czech("--help")).contains("Použití: vzpk", "Příkazy:");
    assertThat(czech("help", "soak")).contains("TABULKA", "Výchozí: 10000.");
    assertThat(czech("soak")).startsWith("Chybí: TABULKA");
    assertThat(czech("soak", BOREK, "--trains", "x")).startsWith("--trains N nemůže být 'x'");
    assertThat(czech("saok")).contains("'saok'");
  }

  @Test
  void aFailedScenarioGivesTheControllersReasons() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.scn"),
            "scenario A\ntable " + BOREK + "\n1 section B2I occupied\n3 expect aspect not stuj\n");
    assertThat(czech("test", file)).contains("signál nikoli Stůj", "příčiny Stůj: úsek B2I");
    assertThat(Call.of("test", file).out())
        .contains("at 3 s: expected aspect not stuj, but it was stuj\n    causes of Stůj: section");
  }

  @Test
  void aBadScenarioIsExplained() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.scn"),
            "scenario A\ntable " + BOREK + "\n1 expect aspect x\n2 remote y\n3 restart z\n");
    assertThat(czech("test", file))
        .contains(
            "'x' není hodnota pro aspect",
            "'y' není tlačítko dálkového ovladače",
            "slovo 'z' přebývá");
  }

  @Test
  void soakSaysWhatItJudgedAndFound() {
    assertThat(czech("soak", BOREK, "--trains", 3, "--detail"))
        .contains("Posuzuje se:", "žádné selhání");
  }

  @Test
  void aRecordingIsReadInCzechWhicheverReleaseWroteIt() throws IOException {
    Files.copy(
        ReleasedFilesTest.RELEASE.resolve("data/commands/recorder.db"),
        folder.resolve("recorder.db"));
    Path table = ReleasedFilesTest.RELEASE.resolve("tables/borek-vzpk2.yaml");
    try (StoredStage stage =
        new StoredStage(Tables.load(table), folder, Instant.parse("2026-03-15T05:00:00Z"))) {
      stage.runUntil(5_000);
      stage.act(now -> stage.rig().panel().command("VZPK2", "command UZ", now));
      stage.runUntil(7_000);
    }
    for (String day : List.of("2026-03-14", "2026-03-15")) {
      assertThat(
              czech(
                  "log",
                  folder,
                  "--kind",
                  "output,fault,gap",
                  "--zone",
                  "UTC",
                  "--from",
                  day,
                  "--to",
                  day))
          .contains("signál Stůj", "dala povel UZ (K1)");
    }
    assertThat(czech("replay", folder)).contains("VZPK2: ", "shodných kroků");
    assertThat(czech("log", folder, "--at", "2999-01-01")).contains("dala povel UZ (K1)");
    Call json = Call.of("log", folder, "--kind", "all", "--format", "json");
    assertThat(Call.of("log", folder, "--kind", "all", "--format", "json", "--lang", "cs"))
        .isEqualTo(json);
    assertThat(json.out()).contains("the operator gave UZ (K1)").doesNotContain("said");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "['uz','']",
        "['uz'",
        "[]",
        "1e999999999",
        "['app.Main.X']",
        "['io.recorder.RecorderText.NEWER']"
      })
  void storedKeysCountOnlyIfTheyGiveTheRecordedEnglish(String keys) {
    String data = "{\"said\":\"" + keys.replace("'", "\\\"") + "\"}";
    Entry entry = new Entry(1, 0, 0, "VZPK", Kind.NOTE, "note", "", "as recorded", data);
    assertThat(Language.CS.say(entry.reasonText())).isEqualTo("as recorded");
  }
}
