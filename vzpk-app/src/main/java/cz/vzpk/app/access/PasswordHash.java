package cz.vzpk.app.access;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/**
 * What is kept of a password: PBKDF2 with HMAC-SHA256.
 *
 * @param salt in hex, like the hash
 */
record PasswordHash(int rounds, String salt, String hash) {
  static final int USUAL_ROUNDS = 600_000;
  private static final int FEWEST_ROUNDS = 100_000;
  private static final int MOST_ROUNDS = 5_000_000;
  private static final int SALT_BYTES = 16;
  private static final int HASH_BITS = 256;
  private static final Pattern TEXT =
      Pattern.compile("pbkdf2-sha256:(\\d{1,7}):([0-9a-f]{32}):([0-9a-f]{64})");
  private static final SecureRandom RANDOM = new SecureRandom();

  /** One that no password matches, and that takes as long to try as any. */
  static final PasswordHash NOBODY = new PasswordHash(USUAL_ROUNDS, "00".repeat(SALT_BYTES), "");

  static PasswordHash of(String password, int rounds) {
    String salt = randomHex(SALT_BYTES);
    return new PasswordHash(rounds, salt, derive(password, salt, rounds));
  }

  static Optional<PasswordHash> parse(String text) {
    return Optional.of(TEXT.matcher(text))
        .filter(Matcher::matches)
        .map(
            parts ->
                new PasswordHash(Integer.parseInt(parts.group(1)), parts.group(2), parts.group(3)))
        .filter(parsed -> parsed.rounds >= FEWEST_ROUNDS && parsed.rounds <= MOST_ROUNDS);
  }

  static String randomHex(int bytes) {
    byte[] random = new byte[bytes];
    RANDOM.nextBytes(random);
    return HexFormat.of().formatHex(random);
  }

  String text() {
    return "pbkdf2-sha256:" + rounds + ":" + salt + ":" + hash;
  }

  boolean matches(String password) {
    return MessageDigest.isEqual(
        derive(password, salt, rounds).getBytes(US_ASCII), hash.getBytes(US_ASCII));
  }

  private static String derive(String password, String salt, int rounds) {
    // A terminal and a browser may compose an accented letter differently.
    char[] letters = Normalizer.normalize(password, Normalizer.Form.NFC).toCharArray();
    try {
      PBEKeySpec spec = new PBEKeySpec(letters, HexFormat.of().parseHex(salt), rounds, HASH_BITS);
      return HexFormat.of()
          .formatHex(
              SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                  .generateSecret(spec)
                  .getEncoded());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java has no PBKDF2", e);
    }
  }
}
