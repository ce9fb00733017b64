package cz.vzpk.app;

import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.Credentials;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * The options by which a command proves itself to its broker. No secret is among them, only its
 * file.
 */
final class CredentialOptions {
  @CommandLine.Option(
      names = "--ca",
      paramLabel = "FILE",
      description = "With ssl://: the authority that signed the broker's certificate, in PEM.")
  private @Nullable Path authority;

  @CommandLine.Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "This client's certificate, in PEM.")
  private @Nullable Path certificate;

  @CommandLine.Option(
      names = "--certificate-key",
      paramLabel = "FILE",
      description = "Its private key, in PEM.")
  private @Nullable Path key;

  @CommandLine.Option(
      names = "--user",
      paramLabel = "NAME",
      description = "This client's user on the broker.")
  private @Nullable String user;

  @CommandLine.Option(
      names = "--password-file",
      paramLabel = "FILE",
      description = "A file with that user's password.")
  private @Nullable Path passwordFile;

  BrokerAddress broker(String url) {
    return BrokerAddress.parse(
            url, new Credentials(authority, certificate, key, user, passwordFile), "--broker")
        .checked();
  }
}
