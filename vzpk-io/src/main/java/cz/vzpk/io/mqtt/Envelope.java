package cz.vzpk.io.mqtt;

import static java.nio.charset.StandardCharsets.US_ASCII;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Rejection;
import cz.vzpk.io.link.Telegram;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * The signature around a telegram. It is checked on the bytes as they came, before any is parsed.
 */
final class Envelope {
  static final int MOST_BYTES = 65_536;

  private static final byte[] HEAD = "{\"mac\":\"".getBytes(US_ASCII);
  private static final byte[] MIDDLE = "\",\"telegram\":".getBytes(US_ASCII);
  private static final int MAC_DIGITS = 64;
  private static final int BODY_AT = HEAD.length + MAC_DIGITS + MIDDLE.length;

  private Envelope() {}

  static byte[] seal(Telegram telegram, LinkKey key) {
    return seal(TelegramJson.write(telegram), key);
  }

  static byte[] seal(byte[] body, LinkKey key) {
    return ByteBuffer.allocate(BODY_AT + body.length + 1)
        .put(HEAD)
        .put(digits(key.sign(body, 0, body.length)))
        .put(MIDDLE)
        .put(body)
        .put((byte) '}')
        .array();
  }

  static Telegram open(byte[] payload, Address address, LinkKey key) throws RejectedException {
    if (payload.length > MOST_BYTES) {
      throw new RejectedException(Rejection.OVERSIZED);
    }
    int end = payload.length - 1;
    if (end <= BODY_AT
        || payload[end] != '}'
        || !has(payload, 0, HEAD)
        || !has(payload, BODY_AT - MIDDLE.length, MIDDLE)) {
      throw new RejectedException(Rejection.MALFORMED);
    }
    byte[] given = Arrays.copyOfRange(payload, HEAD.length, HEAD.length + MAC_DIGITS);
    if (!key.accepts(payload, BODY_AT, end, mac -> MessageDigest.isEqual(digits(mac), given))) {
      throw new RejectedException(Rejection.BAD_SIGNATURE);
    }
    Telegram telegram = TelegramJson.read(payload, BODY_AT, end);
    if (!telegram.address().equals(address)) {
      throw new RejectedException(Rejection.MISADDRESSED);
    }
    return telegram;
  }

  private static boolean has(byte[] payload, int at, byte[] part) {
    return Arrays.equals(payload, at, at + part.length, part, 0, part.length);
  }

  private static byte[] digits(byte[] mac) {
    return HexFormat.of().formatHex(mac).getBytes(US_ASCII);
  }
}
