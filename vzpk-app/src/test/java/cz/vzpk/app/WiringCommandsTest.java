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

  private static final String PLAIN = Call.of("wiring", BOREK, "--modules", "mqtt").out();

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
        "posts1 coil 8 | relays coil 900 | on different modules",
        "unit: 1 | coilOffset: 65530 | 0 to 65527",
        "unit: 1 | onConnect: {register: 0x10000, value: 1} | 0 to 65535",
        "(button NOT: .pressed: .*),.* | $1} | lacks 'released'",
        "button VOP< 2: .* | \"\" | nothing takes it back",
        "posts1 input 2 | relays input 900 | on different modules",
        "watchdog: .* | \"\" | no watchdog",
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "loopback: .* | `` | nothing would prove",
        "di.n. | di | the same message would stand for posts1 input 0 and for posts1 input 1",
        "off: 0 | off: 1 | the same message",
        "io/posts1/get | io/posts1/state | another terminal, module or direction",
        "io/relays/state | io/posts1/state | another terminal, module or direction",
        "io/posts1/state | io/+/state | will not do for a topic",
        "input-register: .* | `` | posts1 input-register 0 is wired, and has no topic",
        "input-register: | registers: | nearest known one",
        "posts1 input 2 | posts1 coil 99 | cannot be read from a plain MQTT module",
        "(field: .di.n..) | $1, closed: 0 | the same payload",
        "poll: .* | input 3: {topic: io/posts1/state} | both bare and as JSON",
        "every: 200 | every: 2000 | 50 to 1000"
      })
  void wrongTopicsFailTheCheck(String regex, String replacement, String cause) throws IOException {
    Path file =
        Files.writeString(folder.resolve("wiring.yaml"), PLAIN.replaceFirst(regex, replacement));
    Call call = Call.of("bridge", "--check", file);
    assertThat(call.status()).as(call.err()).isEqualTo(1);
    assertThat(call.out()).contains(cause).containsPattern("wiring.yaml:\\d+: error");
  }

  @Test
  void theCheckPrintsTheRequestsAndTheTimeThatTheyLeave() throws IOException {
    Path file =
        edited("unit: 1", "coilOffset: 512\n    onConnect: [{register: 0x1121, value: 0xBECF}]");
    assertThat(Call.of("bridge", "--check", file).out())
        .contains(
            "on connecting: write 0xBECF to holding-register 0x1121\n"
                + "request: write coil 1 to 8\n"
                + "request: read coil 513 to 519\n",
            "a scan of 5 requests may take 166 ms, so each reply must come within 33 ms",
            "a scan of 4 requests may take 200 ms, so each reply must come within 50 ms");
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
