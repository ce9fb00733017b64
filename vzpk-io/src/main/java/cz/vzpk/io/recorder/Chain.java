package cz.vzpk.io.recorder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** The hash that binds each entry to all before it. Not thread-safe. */
final class Chain {
  private final MessageDigest sha = sha256();
  private final ByteBuffer eight = ByteBuffer.allocate(Long.BYTES);

  /** What stands for the hash before the first entry. */
  static byte[] origin() {
    return new byte[32];
  }

  byte[] next(byte[] previous, Entry entry) {
    sha.update(previous);
    number(entry.number());
    number(entry.utcMillis());
    number(entry.monoMillis());
    for (String text :
        List.of(
            entry.crossing(),
            entry.kind().word(),
            entry.name(),
            entry.value(),
            entry.reason(),
            entry.data())) {
      byte[] bytes = text.getBytes(UTF_8);
      number(bytes.length);
      sha.update(bytes);
    }
    return sha.digest();
  }

  private void number(long value) {
    sha.update(eight.putLong(0, value).array());
  }

  static String hex(byte[] hash) {
    return HexFormat.of().formatHex(hash);
  }

  static String digest(byte[] content) {
    return hex(sha256().digest(content));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
