package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.replay.Replay;
import cz.vzpk.bench.replay.Span;
import cz.vzpk.io.recorder.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code replay} of recordings that were made before some rules were corrected. */
@Tag("clause-3.20")
class OlderRulesTest {
  private static final Path RECORDINGS = Path.of("src/test/resources/rules-revision-1");
  private static final String OLDER = "recorded by an older version: vzpk 0.1.0 with revision 1";

  @TempDir Path data;

  private void take(String name) throws IOException {
    Files.copy(RECORDINGS.resolve(name + ".db"), data.resolve("recorder.db"));
  }

  private Call replay(String... options) {
    return Call.of(
        Stream.concat(Stream.of("replay", data, "--zone", "UTC"), Stream.of(options)).toArray());
  }

  private void edit(String sql) throws SQLException {
    try (var db = DriverManager.getConnection("jdbc:sqlite:" + data.resolve("recorder.db"));
        var statement = db.createStatement()) {
      assertThat(statement.executeUpdate(sql)).isPositive();
    }
  }

  @Test
  void aCorrectedRuleIsShownWithItsReasonsAndTheReplayGoesOn() throws IOException {
    take("point-behind");
    Call call = replay();
    assertThat(call.status()).isOne();
    assertThat(call.out())
        .containsSubsequence(
            OLDER,
            "11:03:00.000+00:00  aspect: recorded idle, replayed stuj",
            "causes: recorded none, replayed a train approaches for L1-1TK (S3)",
            "17:01:40.000+00:00  aspect: recorded volno, replayed stuj",
            "1 checkpoint holds the memory of those rules",
            "OLDER RULES: the record is intact",
            "3 stretches; 31 steps the same")
        .doesNotContain("DIFFERENT", "NOT INTACT", "identical");
    try (Recording recording = new Recording(data)) {
      assertThat(Replay.of(recording, "VZPK", Span.ALL).difference().lines())
          .contains("aspect: recorded idle, replayed stuj");
    }
  }

  @Test
  void aSpanThatNoCorrectionTouchesIsIdentical() throws IOException {
    take("point-behind");
    Call call = replay("--from", "2026-03-14 11:04", "--to", "2026-03-14 12:00");
    assertThat(call.status()).as(call.out()).isZero();
    assertThat(call.out()).contains(OLDER).containsPattern("identical: \\d+ steps\n$");
  }

  @Test
  void aTimerThatOnlyTodaysRulesHaveShowsBetweenTheRecordedSteps() throws IOException {
    take("occupied-track");
    assertThat(replay().out())
        .contains("11:02:01.000+00:00  permit X79-1K: recorded on, replayed off");
    assertThat(Call.of("log", data, "--zone", "UTC", "--kind", "step").out())
        .contains("11:01:46.000")
        .doesNotContain("11:02:01.000");
  }

  @Test
  void aTableThatIsNowRefusedIsExplainedAndNotReplayed() throws IOException {
    take("refused-table");
    Call call = replay();
    assertThat(call.status()).isOne();
    assertThat(call.out())
        .containsSubsequence(
            OLDER, "today's checks refuse it", "signal Se5", "INCOMPLETE: 0 steps");
  }

  @Test
  void withABrokenChainNothingIsPutDownToTheRules() throws IOException, SQLException {
    take("point-behind");
    edit("UPDATE entry SET value = '4' WHERE kind = 'radio'");
    Call call = replay();
    assertThat(call.status()).isOne();
    assertThat(call.out())
        .containsSubsequence("has been changed", "DIFFERENT", "NOT INTACT")
        .doesNotContain("OLDER RULES", "today's rules decide");
  }

  /** The chain has no key, so the replay is told here that it holds. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          SET value = 'volno' WHERE name = 'aspect' AND mono = 301000 | freer than the recorded decision
          SET value = 'maybe' WHERE name = 'permit L1-1TK' AND mono = 201000 | freer than the recorded decision
          SET mono = 5 WHERE kind = 'step' AND name = 'command UZ' | time ran backwards
          """)
  void whatNoRulesAllowStaysABrokenRecord(String change, String line)
      throws IOException, SQLException {
    take("point-behind");
    edit("UPDATE entry " + change);
    try (Recording recording = new Recording(data)) {
      Replay.Review review = Replay.review(recording, "VZPK", Span.ALL, true);
      assertThat(review.otherRules().stretches()).isOne();
      assertThat(review.outcome().difference().lines()).singleElement().asString().contains(line);
    }
  }
}
