package cz.vzpk.io.recorder;

import static cz.vzpk.bench.Recorded.NOON;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.Recorded;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.source.TextFile;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("clause-3.20")
class RecordingTest {
  @TempDir Path folder;

  private final LoadedTable table = Examples.load("borek-vzpk2");

  @Test
  void keepsVolnoRadioCommandsFaultsLinksStartsAndTheTable() {
    Scenario scenario =
        Examples.scenario(
            """
            1 radio 5
            2 radio 2
            3 command UZ
            4 fault lamp P1 1 broken
            7 command NOT
            8 command NOP
            9 link szz down
            12 restart
            15 expect aspect stuj
            """);
    try (Recording recording = Recorded.play(scenario, folder)) {
      assertThat(RecorderTest.lines(recording, Kind.RADIO)).containsExactly("radio 5", "radio 2");
      assertThat(RecorderTest.lines(recording, Kind.OUTPUT))
          .anyMatch(line -> line.startsWith("aspect volno Volno was asked for"))
          .contains("aspect stuj the operator gave UZ (K1)");
      assertThat(RecorderTest.lines(recording, Kind.FAULT))
          .anyMatch(line -> line.matches("fault begins .*P1.* is broken.*"));
      assertThat(RecorderTest.lines(recording, Kind.LINK)).contains("link szz up", "link szz down");
      assertThat(recording.all(Kind.COMMAND))
          .extracting(
              entry -> entry.name() + "/" + entry.value() + "/" + entry.details().get("operator"))
          .containsExactly(
              "command UZ/accepted/test bench",
              "command NOT/confirm/test bench",
              "command NOT/accepted/test bench",
              "command NOP/refused/test bench");
      assertThat(RecorderTest.lines(recording, Kind.START))
          .containsExactly(
              "version vzpk test", "table " + table.fingerprint(), "table " + table.fingerprint());
      Entry asked = recording.all(Kind.RADIO).get(0);
      assertThat(List.of(asked.utcMillis() - NOON, asked.monoMillis() - Recorded.SETTLE_MILLIS))
          .containsOnly(1_000L);
      assertThat(
              recording.table(recording.baseline("VZPK2", asked.number()).orElseThrow()).content())
          .isEqualTo(TextFile.bytes(Path.of(table.file())));
    }
  }

  @Test
  void keepsAnnouncementsAndTheirFailure() {
    Scenario scenario =
        new ScenarioReader()
            .parse(
                "scenario Test\n"
                    + "table rovna-vzpk.yaml\n"
                    + "1 route S-1K locked\n"
                    + "2 section 2TK occupied\n"
                    + "3 radio 5\n"
                    + "9 info failed\n"
                    + "8 expect display S-1K on\n12 expect display S-1K off",
                Examples.TABLES.resolve("test.scn"));
    try (Recording recording = Recorded.play(scenario, folder)) {
      assertThat(RecorderTest.lines(recording, Kind.ANNOUNCEMENT))
          .anyMatch(line -> line.contains("S-1K"));
      assertThat(recording.all(Kind.FAULT))
          .anyMatch(
              entry ->
                  entry.utcMillis() == NOON + 9_000
                      && entry.value().equals("begins")
                      && entry.reason().contains("4.3"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          UPDATE entry SET value = 'volno' WHERE number = 6                   | entry 6 has been changed
          UPDATE entry SET utc = utc + 1 WHERE number = 40                    | entry 40 has been changed
          UPDATE entry SET mono = mono + 1 WHERE number = 40                  | entry 40 has been changed
          UPDATE entry SET kind = 'nothing' WHERE number = 40                 | entry 40 has been changed
          UPDATE entry SET crossing = 'VZPK1' WHERE number = 40               | entry 40 has been changed
          UPDATE entry SET reason = 'mine' WHERE number = 6                   | entry 6 has been changed
          UPDATE entry SET data = '{' WHERE number = 3                        | entry 3 has been changed
          UPDATE entry SET name = concat(name, value), value = '' WHERE number = 6 | entry 6 has been changed
          UPDATE entry SET hash = x'' WHERE number = 6                        | entry 6 has been changed
          DELETE FROM entry WHERE number = 40                                 | entry 40 is missing
          DELETE FROM entry WHERE number < 10                                 | entries 1 to 9 are missing
          DELETE FROM entry WHERE number > 99                                 | entries 100 to
          DELETE FROM entry                                                   | entries 1 to
          INSERT INTO entry VALUES (0, 0, 0, '', 'note', '', '', '', '', x'') | entry 0 has been added
          UPDATE table_file SET content = x'00'                               | has been changed or removed
          """)
  void anEditShows(String sql, String finding) throws SQLException {
    try (Recording recording = Recorded.play(Recorded.example("through-train.scn"), folder)) {
      assertThat(recording.verify().breaks()).isEmpty();
    }
    Recorded.edit(folder, sql);
    try (Recording recording = new Recording(folder)) {
      assertThat(recording.verify().breaks()).first().asString().contains(finding);
    }
  }

  @Test
  void keepsTheInputsThatStoppedTheLogic() {
    Served served = Examples.served("borek-vzpk2");
    Recorder recorder =
        new Recorder(
            Recorded.setup(folder, List.of(table), Retention.USUAL), () -> NOON, () -> 0, Log.NONE);
    Function<Crossing, Logic> fragile =
        logic ->
            (state, inputs, event, now) -> {
              if (inputs.toString().contains("B2I=occupied")) {
                throw new IllegalStateException("broken");
              }
              return logic.step(state, inputs, event, now);
            };
    try (recorder;
        VirtualStage stage = new VirtualStage(List.of(served), fragile, recorder::journal)) {
      stage.runUntil(1_000);
      stage.act(now -> stage.rig().szz().set("section B2I", "occupied", now));
      recorder.start();
    }
    try (Recording recording = new Recording(folder)) {
      assertThat(RecorderTest.lines(recording, Kind.NOTE))
          .anyMatch(line -> line.contains("broken"))
          .anyMatch(line -> line.contains("section B2I=occupied"));
    }
  }
}
