package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.Credentials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WiringCommandsTest {
  private static final Path BOREK = Path.of(Call.TABLES, "borek-vzpk2.yaml").toAbsolutePath();
  private static final String DRAFT = Call.of("wiring", BOREK).out();

  @TempDir Path folder;

  private Path edited(String regex, String replacement) throws IOException {
    assertThat(DRAFT).containsPattern(regex);
    return Files.writeString(folder.resolve("wiring.yaml"), DRAFT.replaceFirst(regex, replacement));
  }

  @Test
  void theDraftPassesTheCheckWhichListsEveryPin() throws IOException {
    Call call =
        Call.of(
            "bridge", "--check", edited("relays input 1\\b", "relays holding-register 7 bit 15"));
    assertThat(call.status()).as(call.out() + call.err()).isZero();
    assertThat(call.out())
        .containsPattern("coil 1 +energised for field VZPK2: stuj-off")
        .containsPattern("holding-register 7 bit 15 +closed for interlocking: szz ok")
        .contains("open for interlocking: signal S calling-on");
    assertThat(call.out().lines().filter(line -> line.startsWith("  ")).count())
        .isEqualTo(Pattern.compile("(coil|input|register) \\d").matcher(DRAFT).results().count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "format: 1 | format: 2 | format 1 only",
        "section 2K: | section 2k: | nearest known one is 'section 2K'",
        "section 2K: .* | \"\" | 'section 2K' is not wired",
        "posts1 coil 2 | posts1 coil 1 | already wired to stuj-off",
        "posts1 coil 2 | not posts1 coil 2 | cannot be inverted",
        "posts1 coil 2, readback: posts1 input 2 | posts1 coil 2 | lacks 'readback'",
        "posts1 coil 3 | relays coil 900 | on several modules",
        "posts1 input 2 | relays input 900 | on different modules",
        ", watchdog: .*?} | \"\" | no watchdog",
        "calling-on: not | calling-on: | broken wire would hide",
        "(section 2K: .free:) (.*),.* | $1 not $2} | broken wire would read as 'free'",
        "from 100 | from 0 | lower threshold",
        "debounce: 20 | debounce: 5000 | 0 to 250",
        "host: 127.0.0.1 | host: localhost | not an IP address",
        "name: bridge | name: szz | already a name",
        "receiver R1: .* | receiver R1: {topic: 'radio/#'} | will not do for a topic",
        "receiver R1: .* | receiver R1: {topic: vzpk/v1/borek/szz/VZPK2} | will not do for a topic"
      })
  void aWrongWiringFailsTheCheckAndIsNotRun(String regex, String replacement, String cause)
      throws IOException {
    Path file = edited(regex, replacement);
    Call call = Call.of("bridge", "--check", file);
    assertThat(call.status()).as(call.err()).isEqualTo(1);
    assertThat(call.out()).contains(cause).containsPattern("wiring.yaml:\\d+: error");
    Call.of("bridge", file).isUnusable(cause);
  }

  @Test
  void whatCannotBeUsedIsNamed() throws IOException {
    Call.of("bridge", "--check", folder.resolve("none.yaml")).isUnusable("no such file");
    Path file = edited("keys: keys", "keys: nowhere");
    Call.of("bridge", file).isUnusable("VZPK2.field.key", "missing");
    Call.of("broker", BOREK, "-o", folder, "--wiring", file, "--wiring", file)
        .isUnusable("two bridges");
    Call.of("broker", BOREK, "-o", folder, "--listen", "127.0.0.1\nallow_anonymous true")
        .isUnusable("not an IP address");
    Files.writeString(folder.resolve("mosquitto.conf"), "mine");
    Call.of("broker", BOREK, "-o", folder).isUnusable("not made by");
    assertThat(folder.resolve("mosquitto.conf")).hasContent("mine");
    Call.of("rekey", BOREK, "--data", folder, "--step", "swap").isUnusable("add, switch, drop");
  }

  @Test
  void credentialsThatDoNotFitAreRefusedBeforeAnythingStarts() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hunter2\n");
    Call.of("run", BOREK, "--data", folder, "--broker", "ssl://127.0.0.1")
        .isUnusable("needs the authority");
    Call.of("run", BOREK, "--data", folder, "--broker", "tcp://127.0.0.1", "--ca", secret)
        .isUnusable("not for TLS");
    Call wrong =
        Call.of("run", BOREK, "--data", folder, "--broker", "ssl://127.0.0.1", "--ca", secret);
    wrong.isUnusable("no readable certificate");
    assertThat(wrong.err()).doesNotContain("hunter2");
    assertThatThrownBy(
            () ->
                BrokerAddress.parse(
                    "tcp://broker.invalid",
                    new Credentials(null, null, null, "szz", secret),
                    "here"))
        .hasMessageContaining("in the clear");
  }
}
