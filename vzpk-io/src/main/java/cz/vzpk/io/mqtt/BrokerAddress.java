package cz.vzpk.io.mqtt;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import java.net.URI;
import java.net.URISyntaxException;

/** Where an MQTT broker listens, and how it is approached. */
public record BrokerAddress(String host, int port, boolean tls, Credentials credentials) {
  private static final int USUAL_PORT = 1883;
  private static final int USUAL_TLS_PORT = 8883;

  /** A broker with no TLS that lets anyone in. */
  public BrokerAddress(String host, int port) {
    this(host, port, false, Credentials.NONE);
  }

  /** Reads the address of a broker that needs no credentials. */
  public static BrokerAddress parse(String url) {
    return parse(url, Credentials.NONE, "--broker");
  }

  /**
   * Reads {@code tcp://HOST[:PORT]} or {@code ssl://HOST[:PORT]}; {@code mqtt://} and {@code
   * mqtts://} mean the same. It checks that the credentials fit the address, and reads none of
   * their files.
   *
   * @param place where the address was written
   */
  public static BrokerAddress parse(String url, Credentials credentials, Object place) {
    Text remedy = MqttText.WRITE_LIKE_TCP_SSL.of();
    if (url.contains("@") || url.contains("?")) {
      throw new SetupException(place, MqttText.ADDRESS_HOLDS_USER_PASSWORD.of(), remedy);
    }
    try {
      URI uri = new URI(url);
      boolean plain = "tcp".equals(uri.getScheme()) || "mqtt".equals(uri.getScheme());
      boolean tls = "ssl".equals(uri.getScheme()) || "mqtts".equals(uri.getScheme());
      if ((plain || tls)
          && uri.getHost() != null
          && uri.getPort() != 0
          && uri.getPort() <= 65_535
          && uri.getPath().length() <= 1) {
        int usual = tls ? USUAL_TLS_PORT : USUAL_PORT;
        return new BrokerAddress(
                uri.getHost(), uri.getPort() < 0 ? usual : uri.getPort(), tls, credentials)
            .fitting(place);
      }
    } catch (URISyntaxException e) {
      throw new SetupException(
          place, MqttText.NOT_ADDRESS.of(Log.harmless(url), e.getReason()), remedy);
    }
    throw new SetupException(place, MqttText.NOT_ADDRESS_BROKER.of(Log.harmless(url)), remedy);
  }

  private BrokerAddress fitting(Object place) {
    if (tls && credentials.authority() == null) {
      throw new SetupException(
          place, MqttText.TLS_NEEDS_AUTHORITY_SIGNED.of(), MqttText.GIVE_CERTIFICATE_CA_FILE.of());
    }
    if (!tls && (credentials.authority() != null || credentials.certificate() != null)) {
      throw new SetupException(
          place, MqttText.CERTIFICATES_GIVEN_BUT_ADDRESS.of(), MqttText.BEGIN_SSL.of());
    }
    if ((credentials.certificate() == null) != (credentials.key() == null)) {
      throw new SetupException(
          place, MqttText.CLIENT_CERTIFICATE_KEY_GO.of(), MqttText.GIVE_BOTH_FILES.of());
    }
    if ((credentials.user() == null) != (credentials.passwordFile() == null)) {
      throw new SetupException(place, MqttText.USER_PASSWORD_FILE_GO.of(), MqttText.GIVE_BOTH.of());
    }
    if (!tls
        && credentials.user() != null
        && !host.matches("localhost|127(\\.\\d{1,3}){3}|\\[::1]")) {
      throw new SetupException(
          place, MqttText.PASSWORD_WOULD_CROSS_NETWORK.of(), MqttText.USE_SSL.of());
    }
    return this;
  }

  /** Reads the files of its credentials once, so that a faulty one is refused at the start. */
  public BrokerAddress checked() {
    if (tls) {
      PemFiles.context(credentials);
    }
    if (credentials.passwordFile() != null) {
      credentials.password();
    }
    return this;
  }

  @Override
  public String toString() {
    return (tls ? "ssl://" : "tcp://") + host + ":" + port;
  }
}
