package cz.vzpk.io.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Rejection;
import cz.vzpk.io.link.Telegram;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Mutated telegrams, each from a seed of its own. */
class TelegramFuzzTest {
  private static final Address LINK = new Address("borek", "szz", "VZPK2");
  private static final LinkKey KEY = new LinkKey(new byte[LinkKey.BYTES]);
  private static final Telegram SOUND =
      new Telegram(
          LINK,
          "s1",
          7,
          "t",
          "s2",
          3,
          2,
          Map.of("section Ž", "free"),
          List.of(
              new Telegram.Note(4, Map.of("event", "command UZ")), new Telegram.Note(5, Map.of())));
  private static final List<String> PIECES =
      List.of(
          "{",
          "}",
          "[",
          "]",
          "\"",
          ",",
          ":",
          "null",
          "-1",
          "1e999",
          "99999999999999999999",
          "\\u0000",
          "\\ud800",
          "\0\0",
          "[".repeat(50),
          "\"id\":0,");
  private static final int ROUNDS = 50 * Integer.getInteger("vzpk.fuzz", 400);

  private static byte[] mutated(byte[] bytes, Random random) {
    int at = random.nextInt(bytes.length);
    int rest = Math.min(bytes.length, at + random.nextInt(random.nextBoolean() ? 2 : 20));
    byte[] piece =
        random.nextBoolean()
            ? PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8)
            : new byte[] {(byte) random.nextInt()};
    return ByteBuffer.allocate(at + piece.length + bytes.length - rest)
        .put(bytes, 0, at)
        .put(piece)
        .put(bytes, rest, bytes.length - rest)
        .array();
  }

  @Test
  void aBodyIsRefusedOrReadAsATelegramThatKeepsTheRules() {
    int read = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      byte[] body = TelegramJson.write(SOUND);
      for (int edits = random.nextInt(3); edits >= 0; edits--) {
        body = mutated(body, random);
      }
      try {
        Telegram telegram = TelegramJson.read(body, 0, body.length);
        read++;
        assertThat(telegram.counter()).isPositive();
        assertThat(telegram.session().length()).isBetween(1, 64);
        assertThat(telegram.events().stream().map(Telegram.Note::id).toList())
            .isSorted()
            .doesNotHaveDuplicates();
        byte[] again = TelegramJson.write(telegram);
        assertThat(TelegramJson.read(again, 0, again.length)).isEqualTo(telegram);
      } catch (RejectedException e) {
        assertThat(e.rejection).isEqualTo(Rejection.MALFORMED);
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed + ": " + new String(body, UTF_8), e);
      }
    }
    assertThat(read).as("bodies that were read").isBetween(ROUNDS / 100, ROUNDS / 2);
  }

  @Test
  void noChangeToASignedPayloadIsBelieved() {
    byte[] sealed = Envelope.seal(SOUND, KEY);
    for (int seed = 0; seed < ROUNDS / 10; seed++) {
      byte[] payload = mutated(sealed, new Random(seed));
      if (!Arrays.equals(payload, sealed)) {
        assertThatThrownBy(() -> Envelope.open(payload, LINK, KEY), "seed %d", seed)
            .isInstanceOf(RejectedException.class);
      }
    }
  }
}
