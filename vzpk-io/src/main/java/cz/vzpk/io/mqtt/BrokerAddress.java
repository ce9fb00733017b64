package cz.vzpk.io.mqtt;

import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import java.net.URI;
import java.net.URISyntaxException;

/** Where an MQTT broker listens. */
public record BrokerAddress(String host, int port) {
  private static final int USUAL_PORT = 1883;

  /** Reads {@code tcp://HOST[:PORT]}; {@code mqtt://} means the same. */
  public static BrokerAddress parse(String url) {
    String remedy = "Write it like tcp://127.0.0.1:1883";
    if (url.contains("@")) {
      throw new SetupException(
          "--broker", "the address holds a user or a password, which others could read", remedy);
    }
    try {
      URI uri = new URI(url);
      boolean plain = "tcp".equals(uri.getScheme()) || "mqtt".equals(uri.getScheme());
      if (plain
          && uri.getHost() != null
          && uri.getPort() != 0
          && uri.getPort() <= 65_535
          && uri.getPath().length() <= 1) {
        return new BrokerAddress(uri.getHost(), uri.getPort() < 0 ? USUAL_PORT : uri.getPort());
      }
    } catch (URISyntaxException e) {
      throw new SetupException(
          "--broker",
          "'" + Log.harmless(url) + "' is not an address (" + e.getReason() + ")",
          remedy);
    }
    throw new SetupException(
        "--broker", "'" + Log.harmless(url) + "' is not the address of a broker", remedy);
  }

  @Override
  public String toString() {
    return "tcp://" + host + ":" + port;
  }
}
