package cz.vzpk.io.mqtt;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.process.SetupException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a client shows a broker, and what it trusts. Secrets stay in their files, which are read for
 * each connection, so a renewed one needs no restart.
 *
 * @param authority the certificates, in PEM, of those who may vouch for the broker
 * @param certificate this client's own, in PEM
 * @param key its private key, in PEM
 */
public record Credentials(
    @Nullable Path authority,
    @Nullable Path certificate,
    @Nullable Path key,
    @Nullable String user,
    @Nullable Path passwordFile) {
  /** An anonymous client. */
  public static final Credentials NONE = new Credentials(null, null, null, null, null);

  private static final int LONGEST_PASSWORD = 1_000;

  /** The first line of the password file. */
  char[] password() {
    Path file = requireNonNull(passwordFile);
    String password = PemFiles.text(file).lines().findFirst().orElse("");
    if (password.isEmpty() || password.length() > LONGEST_PASSWORD) {
      throw new SetupException(
          file, MqttText.FIRST_LINE_NOT_PASSWORD.of(), MqttText.WRITE_PASSWORD_THERE_ALONE.of());
    }
    return password.toCharArray();
  }
}
