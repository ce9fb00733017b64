package cz.vzpk.io.broker;

import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import java.nio.file.Path;

/**
 * The {@code mosquitto.conf} of a station.
 *
 * @param folder where it will stand, with {@code acl}, {@code ca.crt}, {@code broker.crt} and
 *     {@code broker.key}
 * @param passwords whether clients give a password, from {@code passwords} there, rather than a
 *     certificate
 */
public record MosquittoConfiguration(Path folder, String listen, int port, boolean passwords) {
  /** Refuses what Mosquitto would read as anything else than was meant. */
  public MosquittoConfiguration {
    if (!folder.toString().matches("[^\\p{C}]*[^\\p{C}\\s]")) {
      throw new SetupException(
          Log.harmless(folder.toString()),
          BrokerText.MOSQUITTO_CANNOT_NAME_FOLDER.of(),
          BrokerText.USE_ONE_NO_CONTROL.of());
    }
    if (!listen.matches("[0-9]{1,3}(\\.[0-9]{1,3}){3}|\\p{XDigit}{0,4}:[\\p{XDigit}:.]{1,40}")) {
      throw new SetupException(
          "--listen",
          BrokerText.NOT_IP_ADDRESS.of(Log.harmless(listen)),
          BrokerText.WRITE_LIKE.of());
    }
    if (port < 1 || port > 65_535) {
      throw new SetupException("--port", BrokerText.OUT_RANGE.of(port), BrokerText.GIVE_PORT.of());
    }
  }

  /** Its text. */
  public String text() {
    Path home = folder.toAbsolutePath().normalize();
    return String.join(
        "\n",
        "# Made by 'vzpk broker'. Put additions in conf.d, which it leaves alone.",
        "",
        "# An old telegram is worth less than none, so nothing is kept and little is queued.",
        "persistence false",
        "max_queued_messages 1000",
        "max_queued_bytes 1000000",
        "message_size_limit 65536",
        "max_packet_size 70000",
        "set_tcp_nodelay true",
        "",
        "allow_anonymous false",
        "acl_file " + home.resolve("acl"),
        "",
        "listener " + port + " " + listen,
        "max_connections 1000",
        "tls_version tlsv1.2",
        "certfile " + home.resolve("broker.crt"),
        "keyfile " + home.resolve("broker.key"),
        passwords
            ? "password_file " + home.resolve("passwords")
            : "cafile "
                + home.resolve("ca.crt")
                + "\nrequire_certificate true\nuse_identity_as_username true",
        "",
        "include_dir " + home.resolve("conf.d"),
        "");
  }
}
