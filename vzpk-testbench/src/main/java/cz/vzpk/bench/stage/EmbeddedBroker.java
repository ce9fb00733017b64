package cz.vzpk.bench.stage;

import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.SetupException;
import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Properties;

/** An MQTT broker inside this process, on loopback, for the demo and for tests. */
public final class EmbeddedBroker implements AutoCloseable {
  private static final String HOST = "127.0.0.1";

  private final Server server = new Server();
  private final BrokerAddress address;

  /** Starts it on that port, or on a free one for 0. */
  public EmbeddedBroker(int port) {
    try {
      address = new BrokerAddress(HOST, port == 0 ? freePort() : port);
      server.startServer(new MemoryConfig(configuration(address.port())));
    } catch (IOException | RuntimeException e) {
      throw new SetupException(
          HOST + ":" + port,
          StageText.EMBEDDED_BROKER_CANNOT_START.of(e),
          StageText.FREE_PORT_TRY_AGAIN.of());
    }
  }

  /**
   * Left to itself, Moquette listens on every address, reports to its makers and drops messages
   * over 8 kB.
   */
  static Properties configuration(int port) {
    Properties properties = new Properties();
    properties.setProperty("host", HOST);
    properties.setProperty("port", Integer.toString(port));
    properties.setProperty("websocket_port", "disabled");
    properties.setProperty("telemetry_enabled", "false");
    properties.setProperty("persistence_enabled", "false");
    properties.setProperty("allow_anonymous", "true");
    properties.setProperty("buffer_flush_millis", "0");
    properties.setProperty("netty.mqtt.message_size", "262144");
    return properties;
  }

  /** A loopback port that nobody listens on. */
  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Where it listens. */
  public BrokerAddress address() {
    return address;
  }

  @Override
  public void close() {
    server.stopServer();
  }
}
