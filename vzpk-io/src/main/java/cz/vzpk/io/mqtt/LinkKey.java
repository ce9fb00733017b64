package cz.vzpk.io.mqtt;

import java.security.GeneralSecurityException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The secret of one link, and during a change a second one that is accepted too. Not thread-safe.
 */
final class LinkKey {
  static final int BYTES = 32;

  private static final String ALGORITHM = "HmacSHA256";

  private final List<Mac> macs;

  /** The first secret signs. */
  LinkKey(byte[]... secrets) {
    macs = Stream.of(secrets).map(LinkKey::mac).toList();
  }

  private static Mac mac(byte[] secret) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(secret, ALGORITHM));
      return mac;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has " + ALGORITHM, e);
    }
  }

  byte[] sign(byte[] bytes, int from, int to) {
    return sign(macs.get(0), bytes, from, to);
  }

  private static byte[] sign(Mac mac, byte[] bytes, int from, int to) {
    mac.update(bytes, from, to - from);
    return mac.doFinal();
  }

  /** Whether the signature under any of its secrets passes a test. */
  boolean accepts(byte[] bytes, int from, int to, Predicate<byte[]> isGiven) {
    for (Mac mac : macs) {
      if (isGiven.test(sign(mac, bytes, from, to))) {
        return true;
      }
    }
    return false;
  }
}
