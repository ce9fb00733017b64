package cz.vzpk.io.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Rejection;
import cz.vzpk.io.link.Telegram;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvelopeTest {
  private static final Address ADDRESS = new Address("borek", "szz", "VZPK2");
  private static final LinkKey KEY =
      new LinkKey(
          HexFormat.of()
              .parseHex("000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f"));
  private static final Telegram TELEGRAM =
      new Telegram(
          ADDRESS,
          "s",
          Long.MAX_VALUE,
          "t",
          "e",
          3,
          2,
          Map.of("section \"Ž\"", "free"),
          List.of(new Telegram.Note(4, Map.of("event", "command UZ"))));
  private static final String HEAD =
      "{\"v\":1,\"station\":\"borek\",\"from\":\"szz\",\"to\":\"VZPK2\",\"session\":\"s\",";

  private static byte[] signed(String json) {
    byte[] body = json.getBytes(UTF_8);
    return ("{\"mac\":\""
            + HexFormat.of().formatHex(KEY.sign(body, 0, body.length))
            + "\",\"telegram\":"
            + json
            + "}")
        .getBytes(UTF_8);
  }

  private static Rejection rejection(byte[] payload) {
    RejectedException thrown =
        catchThrowableOfType(RejectedException.class, () -> Envelope.open(payload, ADDRESS, KEY));
    return thrown == null ? null : thrown.rejection;
  }

  @Test
  void aTelegramComesBackWhole() throws RejectedException {
    assertThat(Envelope.open(Envelope.seal(TELEGRAM, KEY), ADDRESS, KEY)).isEqualTo(TELEGRAM);
  }

  @Test
  void theWorkedExampleOfTheProtocolIsValid() throws Exception {
    String example =
        Files.readAllLines(Path.of("../docs/protocol.md")).stream()
            .map(String::strip)
            .filter(line -> line.matches("\\{\"mac\":\"\\p{XDigit}{64}.*"))
            .findFirst()
            .orElseThrow();
    Telegram telegram =
        Envelope.open(example.getBytes(UTF_8), new Address("borek", "radio", "VZPK2"), KEY);
    assertThat(telegram.events().get(0).get("event")).isEqualTo("radio 5");
    assertThat(new String(Envelope.seal(telegram, KEY), UTF_8)).isEqualTo(example);
  }

  @Test
  void everyChangedByteAndEveryCutIsFound() {
    byte[] good = Envelope.seal(TELEGRAM, KEY);
    for (int i = 0; i < good.length; i++) {
      byte[] changed = good.clone();
      changed[i] ^= 1;
      assertThat(rejection(changed)).isIn(Rejection.MALFORMED, Rejection.BAD_SIGNATURE);
      assertThat(rejection(Arrays.copyOf(good, i)))
          .isIn(Rejection.MALFORMED, Rejection.BAD_SIGNATURE);
    }
  }

  @Test
  void anotherKeyAnotherTopicAndTooManyBytesAreTold() {
    assertThat(rejection(Envelope.seal(TELEGRAM, new LinkKey(new byte[32]))))
        .isEqualTo(Rejection.BAD_SIGNATURE);
    assertThat(rejection(signed(HEAD.replace("borek", "lhota") + "\"counter\":1}")))
        .isEqualTo(Rejection.MISADDRESSED);
    assertThat(rejection(signed(HEAD + "\"counter\":1,\"x\":\"" + "x".repeat(70_000) + "\"}")))
        .isEqualTo(Rejection.OVERSIZED);
  }

  @Test
  void membersOfALaterVersionAreSkipped() {
    assertThat(rejection(signed(HEAD + "\"counter\":1,\"later\":{\"a\":[1]}}"))).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"counter\":0}",
        "\"counter\":-1}",
        "\"counter\":1.5}",
        "\"counter\":\"1\"}",
        "\"counter\":99999999999999999999}",
        "\"counter\":1,\"counter\":2}",
        "\"counter\":1,\"state\":[]}",
        "\"counter\":1,\"state\":{\"a\":\"x\",\"a\":\"y\"}}",
        "\"counter\":1,\"events\":[1]}",
        "\"counter\":1,\"events\":[{}]}",
        "\"counter\":1,\"events\":[{\"id\":2},{\"id\":1}]}",
        "\"counter\":1}{}",
        "\"counter\":1",
        "\"counter\":1,\"x\":[[[[[[[[[[]]]]]]]]]]}"
      })
  void aWellSignedTelegramCanStillBeMalformed(String rest) {
    assertThat(rejection(signed(HEAD + rest))).isEqualTo(Rejection.MALFORMED);
  }

  @Test
  void anotherVersionIsMalformed() {
    assertThat(rejection(signed(HEAD.replace("\"v\":1", "\"v\":2") + "\"counter\":1}")))
        .isEqualTo(Rejection.MALFORMED);
  }

  @Test
  void aValueThatIsNoStringSpoilsOnlyItsOwnEntry() throws RejectedException {
    byte[] payload =
        signed(
            HEAD
                + "\"counter\":1,\"state\":{\"volts\":24,\"x\":{\"szz\":[1]},\"szz\":\"ok\"},"
                + "\"events\":[{\"id\":1,\"at\":17,\"operator\":null,\"input\":\"szz\"}]}");
    Telegram telegram = Envelope.open(payload, ADDRESS, KEY);
    assertThat(telegram.state())
        .containsEntry("szz", "ok")
        .containsEntry("volts", "(not a string)");
    assertThat(telegram.events()).containsExactly(new Telegram.Note(1, Map.of("input", "szz")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"szz", "field-VZPK2"})
  void theProtocolsOtherExamplesAreRightlySigned(String peer) throws Exception {
    String example =
        Files.readAllLines(Path.of("../docs/protocol.md")).stream()
            .filter(line -> line.contains("\"from\":\"" + peer))
            .findFirst()
            .orElseThrow()
            .strip();
    assertThat(
            Envelope.open(example.getBytes(UTF_8), new Address("borek", peer, "VZPK2"), KEY)
                .state())
        .isNotEmpty();
  }
}
