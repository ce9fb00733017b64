package cz.vzpk.bench.replay;

import static cz.vzpk.bench.Recorded.NOON;
import static cz.vzpk.bench.Recorded.PRAGUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.Recorded;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.Recording;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("clause-3.20")
class ReplayTest {
  @TempDir Path folder;

  private Recording train() {
    return Recorded.play(Recorded.example("through-train.scn"), folder);
  }

  private static CrossingTable borek(String from, String to) {
    return Tables.parse(
            TextFile.read(Examples.TABLES.resolve("borek-vzpk2.yaml")).replace(from, to),
            "other.yaml")
        .table();
  }

  private Result playExport(Recording recording, String crossing, Span span, StringBuilder text)
      throws IOException {
    ScenarioExport.Exported exported =
        ScenarioExport.of(recording, crossing, span, PRAGUE, table -> "copy.yaml");
    Files.write(folder.resolve("copy.yaml"), exported.table().content());
    text.append(exported.text());
    return Player.play(new ScenarioReader().parse(exported.text(), folder.resolve("export.scn")));
  }

  @Test
  @Tag("integration")
  void exampleScenariosReplayIdentically() {
    List<Scenario> scenarios = Examples.someScenarios();
    for (int i = 0; i < scenarios.size(); i++) {
      try (Recording recording = Recorded.play(scenarios.get(i), folder.resolve("data" + i))) {
        long steps = 0;
        for (String crossing : recording.crossings()) {
          Replay.Outcome outcome = Replay.of(recording, crossing, Span.ALL);
          assertThat(outcome.difference()).as(scenarios.get(i).file()).isNull();
          steps += outcome.steps();
        }
        assertThat(steps).isPositive().isEqualTo(recording.all(Kind.STEP).size());
        assertThat(recording.all(Kind.FAULT))
            .as("the simulated peers keep to the protocol in %s", scenarios.get(i).file())
            .noneMatch(fault -> fault.reason().endsWith("(E9)"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          UPDATE entry SET value = 'free' WHERE name = 'section 1LK' AND mono = 11000 | 11000 | volno-withheld: recorded delay-running Lc2-2aK
          UPDATE entry SET mono = 23999 WHERE kind = 'step' AND data LIKE '%approach Lc2%' AND mono = 24000 | 23999 | aspect: recorded stuj, replayed idle
          UPDATE entry SET value = 'volno' WHERE name = 'aspect' AND mono = 24000 | 24000 | aspect: recorded volno, replayed stuj
          """)
  void theFirstDifferenceIsNamed(String sql, long atMillis, String line) throws SQLException {
    train().close();
    Recorded.edit(folder, sql);
    try (Recording recording = new Recording(folder)) {
      Replay.Difference difference = Replay.of(recording, "VZPK2", Span.ALL).difference();
      assertThat(difference.entry().monoMillis()).isEqualTo(atMillis);
      assertThat(difference.lines()).anyMatch(each -> each.startsWith(line));
    }
  }

  @Test
  void aWaitingRepeaterIsRecordedAndReplayed() throws SQLException {
    String waits = "repeater-waits OX76";
    try (Recording recording = Recorded.play(Recorded.example("loop/repeater-waits.scn"), folder)) {
      assertThat(recording.all(Kind.OUTPUT))
          .filteredOn(entry -> entry.name().equals(waits))
          .extracting(Entry::value)
          .containsExactly("on", "off");
    }
    Recorded.edit(
        folder,
        "UPDATE entry SET data = replace(data, 'waits OX76', 'waits OX7') WHERE kind = 'step'");
    try (Recording recording = new Recording(folder)) {
      assertThat(Replay.of(recording, "VZPK", Span.ALL).difference().lines())
          .contains(waits + ": recorded none, replayed on");
    }
  }

  @Test
  void theFieldsAspectIsNotRecordedUnderTheNameOfTheOrder() {
    try (Recording recording = train()) {
      assertThat(recording.all(Kind.INPUT))
          .extracting(entry -> entry.name() + " " + entry.value())
          .contains("reported-aspect stuj")
          .doesNotContain("aspect stuj");
      assertThat(recording.baseline("VZPK2", Long.MAX_VALUE).orElseThrow().rules())
          .isEqualTo(Crossing.RULES_REVISION);
    }
  }

  @Test
  void anotherTableShowsJustWhatItWouldHaveChanged() {
    try (Recording recording = train()) {
      List<WhatIf.Contrast> contrasts = new ArrayList<>();
      assertThat(
              WhatIf.of(recording, borek("# The example", "# An example"), Span.ALL, contrasts::add)
                  .steps())
          .isPositive();
      assertThat(contrasts).isEmpty();
      WhatIf.of(recording, borek("t_zvs: 13", "t_zvs: 5"), Span.ALL, contrasts::add);
      assertThat(contrasts)
          .containsExactly(
              new WhatIf.Contrast(
                  NOON + 15_000,
                  8_000,
                  "aspect",
                  "idle",
                  "stuj",
                  "a train approaches for Lc2-2aK (S3)"));
      assertThat(WhatIf.of(recording, borek("1TK", "3TK"), Span.ALL, contrast -> {}).unrecorded())
          .contains("section 3TK");
    }
  }

  @Test
  void aSpanThatBeginsUnderATrainIsExportedFromTheRestBeforeIt() throws IOException {
    try (Recording recording = train()) {
      StringBuilder text = new StringBuilder();
      assertThat(
              playExport(recording, "VZPK2", new Span(NOON + 45_000, NOON + 55_000), text)
                  .failures())
          .isEmpty();
      assertThat(text)
          .contains("11 section 1LK occupied\n", "25..55 expect aspect stuj\n")
          .doesNotContain("B2I free");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "barrier-cycle.scn",
        "lamp-faults.scn",
        "interlocking-silent.scn",
        "wagons-left.scn",
        "calling-on-free-approach.scn"
      })
  void anExportPasses(String file) throws IOException {
    try (Recording recording = Recorded.play(Recorded.example(file), folder)) {
      StringBuilder text = new StringBuilder();
      assertThat(playExport(recording, "VZPK2", Span.ALL, text).failures())
          .as("%s", text)
          .isEmpty();
    }
  }

  @Test
  void aDiagramHasTheSpanAndNothingElse() throws Exception {
    try (Recording recording = train()) {
      String svg =
          DiagramExport.svg(recording, "VZPK2", new Span(NOON + 20_000, NOON + 45_000), PRAGUE);
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(Files.writeString(folder.resolve("d.svg"), svg).toFile())
                  .getDocumentElement()
                  .getTagName())
          .isEqualTo("svg");
      assertThat(svg)
          .contains(
              "2026-03-14 12:00:20.000+01:00", "stuj from 3 s", "section 1LK", "occupied from 0 s")
          .doesNotContain("section B2I", "reported-aspect");
      assertThatThrownBy(
              () ->
                  DiagramExport.svg(
                      recording, "VZPK2", new Span(NOON + 900_000, NOON + 990_000), PRAGUE))
          .hasMessageContaining("nothing of VZPK2");
    }
  }
}
