package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cz.vzpk.bench.stage.EmbeddedBroker;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("clause-3.20")
@Tag("integration")
class RecordingCommandsTest {
  @TempDir static Path killed;
  @TempDir Path folder;

  private static String health;

  @BeforeAll
  static void killADemo(@TempDir Path scratch) throws Exception {
    int port = EmbeddedBroker.freePort();
    List<String> words = new ArrayList<>(Main.self());
    words.add(1, "-Djava.io.tmpdir=" + scratch);
    words.addAll(List.of("demo", "--data", killed.toString(), "--port", Integer.toString(port)));
    Process demo =
        new ProcessBuilder(words)
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("demo.log").toFile())
            .start();
    try {
      await()
          .atMost(Duration.ofSeconds(60))
          .until(
              () ->
                  Call.of("log", killed, "--kind", "input").out().contains("section 1LK occupied"));
      try (InputStream in =
          URI.create("http://127.0.0.1:" + port + "/health").toURL().openStream()) {
        health = new String(in.readAllBytes(), UTF_8);
      }
    } finally {
      demo.destroyForcibly().waitFor();
    }
  }

  @Test
  void aKilledDemoLeavesARecordingThatVerifiesAndReplays() {
    assertThat(health).contains("\"health\":\"ready\"");
    Call verified = Call.of("log", killed, "--verify");
    assertThat(verified.out()).startsWith("intact: ");
    Call replayed = Call.of("replay", killed);
    assertThat(replayed.out()).containsPattern("identical: \\d\\d+ steps");
    assertThat(List.of(verified.status(), replayed.status())).containsOnly(0);
  }

  @Test
  void anEditedRowFailsBothCommands() throws Exception {
    for (String file : List.of("recorder.db", "recorder.db-wal")) {
      Files.copy(killed.resolve(file), folder.resolve(file));
    }
    try (var db = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("recorder.db"));
        var statement = db.createStatement()) {
      assertThat(statement.executeUpdate("UPDATE entry SET value = '4' WHERE kind = 'radio'"))
          .isOne();
    }
    for (Call call : List.of(Call.of("log", folder, "--verify"), Call.of("replay", folder))) {
      assertThat(call.status()).isOne();
      assertThat(call.out())
          .containsPattern("entry \\d+ has been changed")
          .contains("NOT INTACT")
          .doesNotContain("identical");
    }
  }

  @Test
  void theLogLeadsToTheStateAtAMoment() {
    String[] volno =
        Call.of("log", killed, "--kind", "output", "--zone", "Europe/Prague")
            .out()
            .lines()
            .filter(line -> line.contains("aspect volno"))
            .findFirst()
            .orElseThrow()
            .strip()
            .split(" +");
    for (String when : List.of(volno[0], volno[1] + " " + volno[2])) {
      Call call = Call.of("log", killed, "--at", when, "--format", "json");
      assertThat(call.status()).as(call.out()).isZero();
      assertThat(call.out()).contains("\"aspect\":\"volno\"", "\"section B2I\":\"free\"");
    }
    Call later = Call.of("log", killed, "--at", "2999-01-01");
    assertThat(later.status()).isOne();
    assertThat(later.out()).contains("NOT CERTAIN: the recording ends");
  }

  @Test
  void anExportedScenarioPassesAsATest() {
    assertThat(Call.of("replay", killed, "-o", folder.resolve("noon.scn")).status()).isZero();
    assertThat(Call.of("test", folder.resolve("noon.scn")).out()).contains("1 passed, 0 failed");
    assertThat(Call.of("replay", killed, "--table", Call.TABLES + "borek-vzpk2.yaml").out())
        .startsWith("0 differences");
  }

  @Test
  void badCallsAreExplained() throws IOException {
    Call.of("log", folder).isUnusable("there is no recording here");
    Call.of("log", killed, "--kind", "outptu").isUnusable("--kind", "output");
    Call.of("log", killed, "--crossing", "VZPK9").isUnusable("Choose from VZPK2");
    Call.of("log", killed, "--zone", "Praha").isUnusable("Europe/Prague");
    Call.of("log", killed, "--from", "2.1.2026", "--to", "1.1.2026").isUnusable("before --from");
    Call.of("log", killed, "--verify", "--from", "1.1.2026").isUnusable("no use with --verify");
    Call.of("replay", killed, "--to", "1.1.1999").isUnusable("no step");
    Call.of("replay", killed, "-o", folder.resolve("x.png")).isUnusable(".scn or .svg");
    Call.of("replay", killed, "--table", Call.TABLES + "rovna-vzpk.yaml")
        .isUnusable("Give a table of VZPK2");
    Call.of("demo", "--port", "70000").isUnusable("--port", "65535");
    Call.of("bench", "--crossings", "0").isUnusable("1 to 200");
    Files.writeString(folder.resolve("state"), "");
    Call.of("demo", "--data", folder).isUnusable("not a demo's");
  }
}
