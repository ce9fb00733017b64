package cz.vzpk.io.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.process.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the key file of one link holds: the key that signs and, during a change, one that is
 * accepted as well.
 *
 * @param role of that other key: {@code next}, {@code old}, or empty if there is none
 */
record KeyFile(String signing, String role, String other) implements Spoken {
  private static final String HEADING = "vzpk-key-1 ";
  private static final String DIGITS = "(\\p{XDigit}{" + 2 * LinkKey.BYTES + "})";
  private static final Pattern TEXT =
      Pattern.compile("\uFEFF?" + HEADING + DIGITS + "(?:\\s+(next|old) " + DIGITS + ")?\\s*");
  private static final int MOST_BYTES = 1_024;

  static String randomKey() {
    byte[] secret = new byte[LinkKey.BYTES];
    new SecureRandom().nextBytes(secret);
    return HexFormat.of().formatHex(secret);
  }

  static KeyFile read(Path file) {
    String text;
    try (InputStream in = Files.newInputStream(file)) {
      text = new String(in.readNBytes(MOST_BYTES), UTF_8);
    } catch (NoSuchFileException e) {
      throw new SetupException(
          file, MqttText.KEY_MISSING.of(), MqttText.MAKE_VZPK_KEYGEN_GIVING.of());
    } catch (IOException e) {
      throw new SetupException(
          file, MqttText.KEY_CANNOT_READ.of(e), MqttText.CHECK_PERMISSIONS.of());
    }
    Matcher key = TEXT.matcher(text);
    if (!key.matches()) {
      throw new SetupException(
          file, MqttText.NOT_KEY_HEX_DIGITS.of(HEADING), MqttText.COPY_AGAIN_LINK_OTHER.of());
    }
    return new KeyFile(
        key.group(1), requireNonNullElse(key.group(2), ""), requireNonNullElse(key.group(3), ""));
  }

  /**
   * Writes the file in one step. One that is there keeps its owner and mode, so its reader can
   * still read it.
   */
  void write(Path file) {
    try {
      Path folder = Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      // A temporary file is readable by its owner alone from the start.
      Path draft = Files.createTempFile(folder, ".key", "");
      try {
        Files.writeString(
            draft,
            HEADING + signing + "\n" + (role.isEmpty() ? "" : role + " " + other + "\n"),
            StandardOpenOption.WRITE,
            StandardOpenOption.SYNC);
        var access = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (access != null && Files.exists(file)) {
          var old = Files.readAttributes(file, PosixFileAttributes.class);
          access.setOwner(old.owner());
          access.setGroup(old.group());
          access.setPermissions(old.permissions());
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new SetupException(
          file, MqttText.KEY_CANNOT_WRITTEN.of(e), MqttText.CHECK_FOLDER_PERMISSIONS.of());
    }
  }

  LinkKey key() {
    return role.isEmpty()
        ? new LinkKey(HexFormat.of().parseHex(signing))
        : new LinkKey(HexFormat.of().parseHex(signing), HexFormat.of().parseHex(other));
  }

  /** How far a change has come, without a word of the keys. */
  @Override
  public Text spoken() {
    return role.isEmpty() ? MqttText.ONE_KEY.of() : MqttText.ALSO_ACCEPTS_KEY.of(role);
  }

  @Override
  public String toString() {
    return spoken().toString();
  }
}
