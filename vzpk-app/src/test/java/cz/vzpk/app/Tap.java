package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.Connection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/**
 * Connections with the controller's and the bridge's own rights, and a tape of permissive
 * telegrams.
 */
final class Tap {
  private static final int MOST_TAPED = 20;

  private final Connection controller;
  private final Connection bridge;
  private final RelayRoom room;
  private final List<Map.Entry<String, byte[]>> leases = new CopyOnWriteArrayList<>();
  private final List<Map.Entry<String, byte[]>> volno = new CopyOnWriteArrayList<>();
  private final List<Map.Entry<String, byte[]>> permits = new CopyOnWriteArrayList<>();

  Tap(RelayRoom room) {
    this.room = room;
    controller =
        room.closer.add(
            new Connection(
                room.broker.as("controller"),
                List.of(),
                (topic, payload, retained) -> {},
                Log.NONE));
    bridge =
        room.closer.add(
            new Connection(
                room.broker.as("bridge"),
                room.wiring.links().stream().map(Address::topic).toList(),
                this::hear,
                Log.NONE));
  }

  private void hear(String topic, byte[] payload, boolean retained) {
    String text = new String(payload, UTF_8);
    boolean field = topic.contains("field");
    List<Map.Entry<String, byte[]>> own = field ? volno : permits;
    List<Map.Entry<String, byte[]>> tape = topic.contains("/guard-") ? leases : own;
    if (text.contains(field ? "\"aspect\":\"volno\"" : "\"permit S-4K\":\"on\"")) {
      tape.add(Map.entry(topic, payload));
      if (tape.size() > MOST_TAPED) {
        tape.remove(0);
      }
    }
  }

  boolean hasTape() {
    return !volno.isEmpty() && !permits.isEmpty();
  }

  /** The latest telegrams with Volno, and then those with a permit. */
  List<Map.Entry<String, byte[]>> tape() {
    return Stream.concat(volno.stream(), permits.stream()).toList();
  }

  Connection asController() {
    return connected(controller);
  }

  /** The guard's latest telegrams that lease Volno or a permit. */
  List<Map.Entry<String, byte[]>> leases() {
    return List.copyOf(leases);
  }

  Connection asGuard() {
    return connected(
        room.closer.add(
            new Connection(
                room.broker.as("guard"), List.of(), (topic, payload, retained) -> {}, Log.NONE)));
  }

  Connection asBridge() {
    return connected(bridge);
  }

  private static Connection connected(Connection connection) {
    await().pollDelay(Duration.ZERO).until(connection::isConnected);
    return connection;
  }
}
