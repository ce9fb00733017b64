package cz.vzpk.bench.speed;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.Connection;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/** The measuring end of the echo. */
final class Pinger implements AutoCloseable {
  private static final long NOT_MEASURED = Long.MIN_VALUE;

  final String outTopic;
  final String backTopic;
  private final Connection connection;
  private final Queue<Long> nanos = new ConcurrentLinkedQueue<>();
  private final AtomicLong heard = new AtomicLong();

  Pinger(BrokerAddress broker, String station) {
    outTopic = new Address(station, "bench", "echo").topic();
    backTopic = new Address(station, "echo", "bench").topic();
    connection =
        new Connection(
            broker, List.of(backTopic), (topic, payload, retained) -> back(payload), Log.NONE);
  }

  private void back(byte[] payload) {
    long now = System.nanoTime();
    long dueNanos = payload.length < Long.BYTES ? NOT_MEASURED : ByteBuffer.wrap(payload).getLong();
    heard.incrementAndGet();
    if (dueNanos != NOT_MEASURED) {
      nanos.add(now - dueNanos);
    }
  }

  /** The message carries the time at which it was due, so one that goes late counts as slow. */
  void ping(int bytes, long dueNanos, boolean measured) {
    connection.publish(
        outTopic, ByteBuffer.allocate(bytes).putLong(measured ? dueNanos : NOT_MEASURED).array());
  }

  long heard() {
    return heard.get();
  }

  Latencies latencies() {
    return new Latencies(nanos);
  }

  @Override
  public void close() {
    connection.close();
  }
}
