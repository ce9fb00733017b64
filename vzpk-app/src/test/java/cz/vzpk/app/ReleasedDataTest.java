package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.tables.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data folders that release 0.1.0 left behind. The scenario of the same name made each. */
class ReleasedDataTest {
  private static final Path RELEASE = ReleasedFilesTest.RELEASE;
  private static final Instant NEXT_DAY = Instant.parse("2026-03-15T05:00:00Z");

  @TempDir Path data;

  /** Even a reader leaves files beside a recording, so nothing is opened in place. */
  private void copy(String name) throws IOException {
    Path frozen = RELEASE.resolve("data").resolve(name);
    try (Stream<Path> files = Files.walk(frozen)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, data.resolve(frozen.relativize(file)));
      }
    }
  }

  /** Starts today's controller, in a station that is at rest but for these reports. */
  private StoredStage start(String name, String table, String... reports) throws IOException {
    copy(name);
    StoredStage stage =
        new StoredStage(Tables.load(RELEASE.resolve("tables/" + table + ".yaml")), data, NEXT_DAY);
    stage.act(now -> Stream.of(reports).forEach(report -> set(stage, report, now)));
    pass(stage, 10);
    assertThat(stage.status()).containsEntry("health", "ready");
    return stage;
  }

  private static void set(StoredStage stage, String report, long now) {
    int cut = report.lastIndexOf(' ');
    stage.rig().szz().set(report.substring(0, cut), report.substring(cut + 1), now);
  }

  private static void report(StoredStage stage, String... reports) {
    for (String report : reports) {
      stage.act(now -> set(stage, report, now));
      pass(stage, 2);
    }
  }

  private static void pass(StoredStage stage, int seconds) {
    stage.runUntil(stage.nowMillis() + 1_000L * seconds);
  }

  private static Aspect askForVolno(StoredStage stage) {
    stage.act(now -> stage.rig().radio().transmit(List.of(Receiver.USUAL), 5, now));
    pass(stage, 2);
    return stage.rig().equipment(stage.rig().crossings().get(0).name()).aspect();
  }

  @Test
  void commandsStillStandAndTheirRecordGoesOn() throws IOException {
    try (StoredStage stage = start("commands", "borek-vzpk2")) {
      assertThat(stage.status())
          .containsEntry("aspect", "stuj")
          .containsEntry("uz", "on")
          .containsEntry("vop 4", "on")
          .containsEntry("vop 2", "off")
          .containsEntry("depart 2 odd", "on")
          .containsEntry("documented", "2");
      for (String command : List.of("ZUZ", "NUP 2", "VOP< 4")) {
        assertThat(askForVolno(stage)).as("before " + command).isNotEqualTo(Aspect.VOLNO);
        stage.act(now -> stage.rig().panel().command("VZPK2", "command " + command, now));
      }
      assertThat(askForVolno(stage)).isEqualTo(Aspect.VOLNO);
    }
    assertThat(data.resolve("VZPK2/documented.log"))
        .content()
        .startsWith(Files.readString(RELEASE.resolve("data/commands/VZPK2/documented.log")))
        .contains("\t3\ttest bench\tcommand NUP 2\t");
    Call verified = Call.of("log", data, "--verify");
    assertThat(verified.out()).as(verified.err()).startsWith("intact: ");
    assertThat(Call.of("log", data, "--kind", "command", "--zone", "UTC").out())
        .containsPattern("2026-03-14 .*documented as number 2")
        .containsPattern("2026-03-15 .*documented as number 3");
  }

  @Test
  void theBlockAfterCallingOnRunsItsTenMinutes() throws IOException {
    try (StoredStage stage = start("calling-on", "borek-vzpk2")) {
      pass(stage, 570);
      assertThat(askForVolno(stage)).isEqualTo(Aspect.IDLE);
      pass(stage, 30);
      assertThat(askForVolno(stage)).isEqualTo(Aspect.VOLNO);
    }
  }

  @Test
  void aTrainThatHasLostItsShuntKeepsStujUntilItHasPassed() throws IOException {
    try (StoredStage stage = start("demand", "borek-vzpk2", "route Lc2-2aK locked")) {
      pass(stage, 60);
      assertThat(askForVolno(stage)).isEqualTo(Aspect.STUJ);
      assertThat(stage.status().get("causes")).contains("Lc2-2aK");
      report(stage, "section 2K occupied", "section B2I occupied", "section 2aK occupied");
      report(stage, "section 2K free", "section B2I free", "route Lc2-2aK free");
      assertThat(askForVolno(stage)).isEqualTo(Aspect.VOLNO);
    }
  }

  @Test
  void aPassageInALoopIsFinishedByItsLastSteps() throws IOException {
    try (StoredStage stage =
        start(
            "loop",
            "dubina-vzpk",
            "section 1aK occupied",
            "section B1 occupied",
            "section 1K occupied")) {
      assertThat(stage.status().get("causes")).contains("X79-1K");
      report(stage, "section 1aK free", "section B1 free");
      pass(stage, 10);
      assertThat(askForVolno(stage)).isEqualTo(Aspect.VOLNO);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "commands, 449, bf977c4f7c6b64080580fea148f97b4569262fadfad2c75a5382638024d570f4",
    "loop, 244, 2499911cfedec2bcde23ea81004b81d4cf66074fd1a472ac53d24c97efa196bf"
  })
  void theChainEndsInTheHashThatTheReleaseGave(String name, int entries, String hash)
      throws IOException {
    copy(name);
    Call call = Call.of("log", data, "--verify");
    assertThat(call.status()).as(call.out() + call.err()).isZero();
    assertThat(call.out()).contains("entry " + entries + " has hash " + hash);
  }

  @Test
  void theLogTellsWhatHappened() throws IOException {
    copy("commands");
    assertThat(Call.of("log", data, "--zone", "UTC").out())
        .containsSubsequence(
            "version vzpk 0.1.0",
            "section 1LK occupied",
            "aspect stuj",
            "command NUP 2 by test bench: accepted: documented as number 1",
            "gap stopped",
            "permit L4-1TK on",
            "command DEPART 2 odd by test bench: accepted");
    Call moment = Call.of("log", data, "--at", "2026-03-14 11:00:22+00:00", "--format", "json");
    assertThat(moment.status()).as(moment.out() + moment.err()).isZero();
    assertThat(moment.out()).contains("\"aspect\":\"stuj\"", "\"section B2I\":\"occupied\"");
  }

  /** A replay from 05:00 begins at the start. Each other one begins at a checkpoint. */
  @ParameterizedTest
  @CsvSource({
    "commands, 05:00:00, 78",
    "commands, 11:00:02, 57",
    "commands, 17:05:24, 24",
    "loop, 05:00:00, 48",
    "loop, 11:00:01, 32"
  })
  void aReplayRepeatsEveryStep(String name, String from, int steps) throws IOException {
    copy(name);
    Call call = Call.of("replay", data, "--zone", "UTC", "--from", "2026-03-14 " + from);
    assertThat(call.status()).as(call.out() + call.err()).isZero();
    assertThat(call.out()).contains("identical: " + steps + " steps");
  }
}
