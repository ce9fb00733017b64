package cz.vzpk.app.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.app.web.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("integration")
class PanelAccessTest {
  private static final String PASSWORD = "žluťoučký kůň";
  private static final String HASH = PasswordHash.of(PASSWORD, 100_000).text();

  private final AtomicLong now = new AtomicLong();
  private Path file;
  private Sessions sessions;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    file =
        Files.writeString(
            folder.resolve("operators"),
            "\uFEFF# Edited by hand\r\nvzpk-operators 1\r\n\r\nsměna 1   " + HASH + " \r\n");
    sessions = new Sessions(new Operators(file), now::get);
  }

  private static void refused(String code, Runnable action) {
    assertThatThrownBy(action::run)
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(code));
  }

  @Test
  void guessingIsStoppedEvenForTheRightPasswordUntilTimeHasPassed() {
    for (int i = 0; i < Sessions.GUESSES; i++) {
      refused("wrong-password", () -> sessions.signIn("směna 1", ""));
    }
    refused("too-many-attempts", () -> sessions.signIn("směna 1", PASSWORD));
    now.addAndGet(61_000);
    String token =
        sessions.signIn(" směna  1", Normalizer.normalize(PASSWORD, Normalizer.Form.NFD));
    assertThat(sessions.operator(token)).isEqualTo("směna 1");
  }

  @Test
  void aSessionEndsWhenIdleAndAfterItsLongestTime() {
    String idle = sessions.signIn("směna 1", PASSWORD);
    String busy = sessions.signIn("směna 1", PASSWORD);
    while (now.addAndGet(Sessions.IDLE_MILLIS - 1) < Sessions.LONGEST_MILLIS) {
      assertThat(sessions.operator(busy)).isEqualTo("směna 1");
      if (now.get() > Sessions.IDLE_MILLIS) {
        refused("signed-out", () -> sessions.operator(idle));
      }
    }
    refused("signed-out", () -> sessions.operator(busy));
  }

  @Test
  void aSessionEndsWithItsOperatorOrItsFile() throws IOException {
    String first = sessions.signIn("směna 1", PASSWORD);
    String second = sessions.signIn("směna 1", PASSWORD);
    new Operators(file).remove("směna 1");
    refused("signed-out", () -> sessions.operator(first));
    refused("wrong-password", () -> sessions.signIn("směna 1", PASSWORD));
    Files.delete(file);
    refused("operators-unreadable", () -> sessions.operator(second));
  }

  @ParameterizedTest
  @CsvSource({
    "vzpk-operators 2,                     :1: error: this release does not know",
    "a HASH,                               :1: error: an operators' file begins",
    "vzpk-operators 1|a secret,            :2: error: this is not a name and a hashed password",
    "vzpk-operators 1|a WEAK,              :2: error: this is not a name and a hashed password",
    "vzpk-operators 1|a HASH|b HASH|a HASH,:4: error: a is listed twice"
  })
  void aFileThatCannotBeUsedIsRefusedWithItsLine(String lines, String message) throws IOException {
    Files.writeString(
        file,
        lines
            .replace("|", "\n")
            .replace("HASH", HASH)
            .replace("WEAK", HASH.replace(":100000:", ":1:")));
    assertThatThrownBy(() -> new Sessions(new Operators(file), now::get))
        .hasMessageContaining(message)
        .hasMessageNotContaining("secret");
  }
}
