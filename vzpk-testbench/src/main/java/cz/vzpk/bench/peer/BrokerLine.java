package cz.vzpk.bench.peer;

import cz.vzpk.bench.judge.Arrival;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.Connection;
import cz.vzpk.io.mqtt.RawLink;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.process.Uptime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A link's topics on a broker. It sends nothing where a controller may be at work. */
public final class BrokerLine implements PeerLine, AutoCloseable {
  private static final long CONNECT_MILLIS = 10_000;
  private static final long LISTEN_MILLIS = 1_500;

  private final LongSupplier clock = new Uptime();
  private final BlockingQueue<Arrival> arrivals = new ArrayBlockingQueue<>(10_000);
  private final Address outgoing;
  private final BrokerAddress broker;
  private final Connection connection;

  /** Starts connecting, for the controller's end of a link. */
  public BrokerLine(BrokerAddress broker, Address outgoing, Log log) {
    this.broker = broker;
    this.outgoing = outgoing;
    connection =
        new Connection(
            broker,
            List.of(outgoing.reversed().topic()),
            (topic, payload, retained) ->
                arrivals.offer(new Arrival(payload, retained, clock.getAsLong())),
            log);
  }

  /**
   * Waits for the broker, and then listens. A peer that echoes anything new has a controller
   * already.
   */
  public void awaitAlone(RawLink raw) {
    while (!connection.isConnected()) {
      if (nowMillis() >= CONNECT_MILLIS) {
        throw new SetupException(
            broker, PeerText.NO_CONNECTION.of(), PeerText.CHECK_ADDRESS_CREDENTIALS.of());
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
    List<Arrival> heard = new ArrayList<>();
    long until = nowMillis() + LISTEN_MILLIS;
    for (Arrival arrival = receive(until);
        arrival != null && nowMillis() < until;
        arrival = receive(until)) {
      heard.add(arrival);
    }
    List<Telegram> live =
        heard.stream()
            .filter(arrival -> !arrival.retained())
            .flatMap(arrival -> Stream.ofNullable(raw.open(arrival.payload()).telegram()))
            .toList();
    if (live.stream().map(Telegram::echoCounter).distinct().count() > 2) {
      throw new SetupException(
          outgoing.topic(), PeerText.IN_SERVICE.of(), PeerText.TEST_ONLY_PEER_OUT.of());
    }
    heard.stream().filter(Arrival::retained).forEach(arrivals::offer);
  }

  @Override
  public long nowMillis() {
    return clock.getAsLong();
  }

  @Override
  public void send(byte[] payload) {
    connection.publish(outgoing.topic(), payload);
  }

  @Override
  public @Nullable Arrival receive(long untilMillis) {
    try {
      return arrivals.poll(untilMillis - nowMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("stopped");
    }
  }

  @Override
  public void close() {
    connection.close();
  }
}
