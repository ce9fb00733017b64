package cz.vzpk.io.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Rejection;
import cz.vzpk.io.link.Telegram;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one link's telegrams, for a tool that must see and send wrong ones too. For one
 * thread.
 */
public final class RawLink {
  private final KeyRing keys;
  private final Address outgoing;

  /** What a payload holds: a telegram, or the reason why it is none. */
  public record Opened(@Nullable Telegram telegram, @Nullable Rejection rejection) {}

  /** For the end that sends in that direction. */
  public RawLink(KeyRing keys, Address outgoing) {
    this.keys = keys;
    this.outgoing = outgoing;
  }

  /** A telegram's JSON, unsigned. */
  public static String body(Telegram telegram) {
    return new String(TelegramJson.write(telegram), UTF_8);
  }

  /** The payload with that body, rightly signed. */
  public byte[] seal(String body) {
    return Envelope.seal(body.getBytes(UTF_8), keys.of(outgoing));
  }

  /** Checks and reads a payload that has come from the other end. */
  public Opened open(byte[] payload) {
    try {
      return new Opened(Envelope.open(payload, outgoing.reversed(), keys.of(outgoing)), null);
    } catch (RejectedException e) {
      return new Opened(null, e.rejection);
    }
  }
}
