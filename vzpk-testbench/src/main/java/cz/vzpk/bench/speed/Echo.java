package cz.vzpk.bench.speed;

import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.Connection;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A process that sends each message straight back from Paho's callback: the least that a controller
 * could take.
 */
public final class Echo {
  private Echo() {}

  /** Takes the broker and the two topics, and runs until its standard input ends. */
  public static void main(String[] args) throws IOException {
    AtomicReference<@Nullable Connection> self = new AtomicReference<>();
    Connection.Listener back =
        (topic, payload, retained) -> {
          Connection connection = self.get();
          if (connection != null) {
            connection.publish(args[2], payload);
          }
        };
    try (Connection connection =
        new Connection(BrokerAddress.parse(args[0]), List.of(args[1]), back, Log.NONE)) {
      self.set(connection);
      System.in.transferTo(OutputStream.nullOutputStream());
    }
  }
}
