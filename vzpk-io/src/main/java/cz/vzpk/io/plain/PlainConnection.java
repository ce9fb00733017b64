package cz.vzpk.io.plain;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.Connection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A connection for plain topics, whose listeners can be made before it is opened. */
public final class PlainConnection implements Outlet, AutoCloseable {
  private final Set<String> topics = new TreeSet<>();
  private final List<Connection.Listener> listeners = new ArrayList<>();
  private volatile @Nullable Connection connection;

  /** Before it is opened: adds topics, and a listener that is given the messages of all topics. */
  public void listen(Collection<String> more, Connection.Listener listener) {
    topics.addAll(more);
    listeners.add(listener);
  }

  /** Starts connecting, and returns at once. */
  public void open(BrokerAddress broker, Log log) {
    connection =
        new Connection(
            broker,
            topics,
            (topic, payload, retained) ->
                listeners.forEach(listener -> listener.message(topic, payload, retained)),
            log);
  }

  @Override
  public boolean isConnected() {
    Connection open = connection;
    return open != null && open.isConnected();
  }

  @Override
  public void publish(String topic, String payload) {
    Connection open = connection;
    if (open != null) {
      open.publish(topic, payload.getBytes(UTF_8));
    }
  }

  @Override
  public void close() {
    Connection open = connection;
    if (open != null) {
      open.close();
    }
  }
}
