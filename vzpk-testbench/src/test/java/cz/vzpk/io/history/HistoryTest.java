package cz.vzpk.io.history;

import static cz.vzpk.bench.Recorded.NOON;
import static cz.vzpk.bench.Recorded.PRAGUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.bench.Recorded;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Filter;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.Recording;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("clause-3.20")
class HistoryTest {
  @TempDir Path folder;

  @Test
  void aMomentHasTheWholeStateAndItsCausesToTheMillisecond() {
    try (Recording recording = Recorded.play(Recorded.example("through-train.scn"), folder)) {
      History history = new History(recording, PRAGUE);
      Moment before = history.at("VZPK2", NOON + 22_999).orElseThrow();
      assertThat(before.outputs())
          .containsEntry("aspect", "idle")
          .containsEntry("permit Lc2-2aK", "on");
      assertThat(before.reasons()).doesNotContainKey("causes");
      Moment after = history.at("VZPK2", NOON + 23_000).orElseThrow();
      assertThat(after.outputs())
          .containsEntry("aspect", "stuj")
          .containsEntry("field-aspect", "stuj");
      assertThat(after.reasons()).containsEntry("causes", "a train approaches for Lc2-2aK (S3)");
      assertThat(after.inputs())
          .containsEntry("section 1LK", "occupied")
          .containsEntry("section V1", "free");
      assertThat(after.sinceUtcMillis()).containsEntry("section 1LK", NOON + 10_000);
      assertThat(after.doubt()).isEmpty();
      assertThat(history.after("VZPK2", after.entry())).contains(after);
      assertThat(history.at("VZPK2", NOON - Recorded.SETTLE_MILLIS - 1)).isEmpty();
      assertThat(history.at("VZPK2", NOON + 71_000).orElseThrow().doubt())
          .contains("ends at 2026-03-14 12:01:10");
    }
  }

  @Test
  void aFilterKeepsItsTimeCrossingAndKind() {
    try (Recording recording = Recorded.play(Recorded.example("through-train.scn"), folder)) {
      assertThat(
              Recorded.entries(
                  recording,
                  new Filter(NOON + 28_000, NOON + 34_000, Set.of("VZPK2"), Set.of(Kind.INPUT))))
          .extracting(Entry::name)
          .containsExactly("section V2", "section 1LK", "section V1");
      assertThat(Recorded.entries(recording, Filter.of("x') OR 1=1 --")))
          .isNotEmpty()
          .allMatch(entry -> entry.crossing().isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2026-03-14 12:00|2026-03-14T11:00:00Z",
        "2026-03-14T12:00:01.5|2026-03-14T11:00:01.500Z",
        "14. 7. 2026 9:05:01,25|2026-07-14T07:05:01.250Z",
        "14.3.2026|2026-03-14T22:59:59.999Z",
        "2026-10-25 02:30:00.000+01:00|2026-10-25T01:30:00Z",
        "2026-03-14T12:00Z|2026-03-14T12:00:00Z"
      })
  void timesAreReadAsPeopleTypeThem(String typed, Instant meant) {
    assertThat(PRAGUE.parse(typed, "--to", true)).isEqualTo(meant.toEpochMilli());
  }

  @ParameterizedTest
  @CsvSource({
    "2026-10-25 02:30,comes twice",
    "2026-03-29 02:30,skip",
    "30.2.2026,not a time",
    "yesterday,not a time",
    "'',not a time"
  })
  void aTimeThatIsNotOneMomentIsRefused(String typed, String cause) {
    assertThatThrownBy(() -> PRAGUE.parse(typed, "--at", false))
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll("--at", cause);
  }

  @Test
  void textFromOutsideStaysText() {
    Entry entry =
        new Entry(
            7,
            NOON + 5,
            9,
            "VZPK2",
            Kind.COMMAND,
            "command \"x\";\n\u001b[2J",
            "refused",
            "4/5",
            "{\"operator\":\"=1+Žluťoučký\"}");
    Map<Listing.Format, String> written = new EnumMap<>(Listing.Format.class);
    for (Listing.Format format : Listing.Format.values()) {
      StringWriter text = new StringWriter();
      Listing listing = new Listing(format, PRAGUE, new PrintWriter(text));
      listing.beginEntries();
      listing.entry(entry);
      written.put(format, text.toString());
    }
    assertThat(written.get(Listing.Format.CSV))
        .startsWith("\uFEFFentry;date;")
        .endsWith(
            "\r\n"
                + "7;14.03.2026;12:00:00;005;2026-03-14T11:00:00.005Z;9;\"VZPK2\";\"command\";\"command"
                + " \"\"x\"\";??[2J\";\"refused\";\"'=1+Žluťoučký\";\"'4/5\"\r\n");
    assertThat(written.get(Listing.Format.TEXT))
        .hasLineCount(1)
        .doesNotContain("\u001b")
        .contains("by =1+Žluťoučký: refused");
    assertThat(written.get(Listing.Format.JSON))
        .hasLineCount(1)
        .contains("{\"v\":1,\"entry\":7,\"time\":\"2026-03-14T12:00:00.005+01:00\"", "\\u001B");
  }
}
