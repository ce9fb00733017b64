package cz.vzpk.io.mqtt;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Rejection;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Switchboard;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.link.Wire;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.Uptime;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs participants in real time on one thread, with their links on a broker. */
public final class MqttLoop implements AutoCloseable {
  private static final int MOST_WAITING = 2_000;
  private static final int CROWDED = 100;
  private static final long BEHIND_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private static final long GIVE_WAY_NANOS = 700_000;
  private static final long BETWEEN_GIVING_WAY_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private final LongSupplier clock;
  private final Watcher watcher;
  private final BrokerAddress broker;
  private final KeyRing keys;
  private final Expiry expiry;
  private final Log log;
  private final Network network;
  private final Map<String, Inlet> inbound = new HashMap<>();
  private final Map<Address, String> topics = new HashMap<>();
  private final Map<String, Consumer<Map<String, String>>> statusReaders = new HashMap<>();
  private final BlockingQueue<LongConsumer> inbox = new ArrayBlockingQueue<>(MOST_WAITING);
  private final Thread thread = new Thread(this::run, "vzpk-loop");
  private final CompletableFuture<Void> ended = new CompletableFuture<>();

  private final AtomicBoolean woken = new AtomicBoolean();

  private Switchboard board = new Switchboard(List.of());
  private @Nullable Connection connection;

  /** When what the loop is now working on came in, or fell due. */
  private long causeNanos;

  /** A direction on which this loop receives, and how many of its telegrams are in the inbox. */
  private record Inlet(Address address, AtomicInteger waiting) {}

  /** Is shown what goes out, on the loop's thread. It must never block. */
  public interface Watcher {
    /** Nobody watches. */
    Watcher NONE = (telegram, sinceCauseNanos) -> {};

    /**
     * A telegram is signed and goes out, this long after the arrival or the deadline that led to
     * it.
     */
    void sent(Telegram telegram, long sinceCauseNanos);

    /** A telegram with a good signature came from the broker, at that {@link System#nanoTime}. */
    default void received(Telegram telegram, long arrivedNanos) {}
  }

  /** Prepares a loop. Nothing runs until {@link #start}. */
  public MqttLoop(BrokerAddress broker, KeyRing keys, Log log) {
    this(broker, keys, log, new Uptime(), Watcher.NONE);
  }

  /** The same, on a monotonic clock in milliseconds that others share, and with a watcher. */
  public MqttLoop(
      BrokerAddress broker, KeyRing keys, Log log, LongSupplier clock, Watcher watcher) {
    this.clock = clock;
    this.watcher = watcher;
    this.broker = broker;
    this.keys = keys;
    this.expiry = new Expiry(broker.credentials());
    this.log = log;
    this.network = new Network(new Publisher(), new Rejections(log), new SecureRandom());
  }

  /** What its participants open their links on. */
  public Network network() {
    return network;
  }

  /** Whether it can sign for a link. */
  public boolean hasKey(Address address) {
    return keys.has(address);
  }

  /** When the certificates of its connection end. */
  public Expiry expiry() {
    return expiry;
  }

  /** Its monotonic clock, which starts at zero. */
  public long nowMillis() {
    return clock.getAsLong();
  }

  /** Before the start: asks for a crossing's plain status, on the loop's thread. */
  public void readStatus(Address address, Consumer<Map<String, String>> reader) {
    statusReaders.put(address.topic(), reader);
  }

  /** Starts the participants, with or without a broker. */
  public void start(List<? extends Participant> participants) {
    board = new Switchboard(participants);
    board
        .addresses()
        .forEach(address -> inbound.put(address.topic(), new Inlet(address, new AtomicInteger())));
    connection =
        new Connection(
            broker,
            Stream.concat(inbound.keySet().stream(), statusReaders.keySet().stream()).toList(),
            this::arrived,
            expiry,
            log);
    keys.follow(ended, log);
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * Runs a task on the loop's thread, giving it the time, and then lets every participant look
   * again. Tells whether there was room for it.
   */
  public boolean submit(LongConsumer task) {
    return inbox.offer(
        now -> {
          task.accept(now);
          board.wakeAll();
        });
  }

  /** Lets every participant look again, because something has changed that came by no link. */
  public void wake() {
    if (woken.compareAndSet(false, true) && !submit(now -> woken.set(false))) {
      woken.set(false);
    }
  }

  /** How many bytes a telegram has on the wire. */
  public static int size(Telegram telegram) {
    return Envelope.seal(telegram, new LinkKey(new byte[LinkKey.BYTES])).length;
  }

  /** Completes when the loop has stopped; exceptionally if it broke. */
  public CompletableFuture<Void> ended() {
    return ended;
  }

  private void arrived(String topic, byte[] payload, boolean retained) {
    long arrivedNanos = System.nanoTime();
    Inlet inlet = inbound.get(topic);
    Consumer<Map<String, String>> reader = statusReaders.get(topic);
    if (inlet != null) {
      if (retained || payload.length > Envelope.MOST_BYTES) {
        network
            .rejections()
            .add(inlet.address(), retained ? Rejection.RETAINED : Rejection.OVERSIZED, nowMillis());
        return;
      }
      inlet.waiting().incrementAndGet();
      if (!inbox.offer(now -> deliver(inlet, payload, arrivedNanos, now))) {
        inlet.waiting().decrementAndGet();
        network.rejections().add(inlet.address(), Rejection.OVERFLOW, nowMillis());
      }
    } else if (reader != null && payload.length <= Envelope.MOST_BYTES) {
      inbox.offer(now -> reader.accept(TelegramJson.readStatus(payload)));
    }
  }

  private void deliver(Inlet inlet, byte[] payload, long arrivedNanos, long now) {
    Address address = inlet.address();
    // A loop that has fallen behind would read only stale telegrams from then on, and never catch
    // up.
    // The newer one holds the whole state and every unacknowledged event, so this is a mere loss.
    boolean superseded = inlet.waiting().decrementAndGet() > 0;
    if (superseded && inbox.size() > CROWDED && System.nanoTime() - arrivedNanos > BEHIND_NANOS) {
      network.rejections().add(address, Rejection.OVERFLOW, now);
      return;
    }
    causeNanos = arrivedNanos;
    try {
      Telegram telegram = Envelope.open(payload, address, keys.of(address));
      watcher.received(telegram, arrivedNanos);
      board.deliver(telegram, now);
    } catch (RejectedException e) {
      network.rejections().add(address, e.rejection, now);
    }
  }

  private void run() {
    try {
      while (!Thread.currentThread().isInterrupted()) {
        long now = nowMillis();
        causeNanos = System.nanoTime();
        long wait = Math.min(Link.CYCLE_MILLIS, Math.max(now, board.advance(now)) - now);
        LongConsumer task = inbox.poll(wait, TimeUnit.MILLISECONDS);
        if (task != null) {
          task.accept(nowMillis());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error e) {
      // With the loop gone no lease is renewed, so every field gives Stůj by itself.
      ended.completeExceptionally(e);
    }
    ended.complete(null);
  }

  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join(Link.LEASE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (connection != null) {
      connection.close();
    }
  }

  private final class Publisher implements Wire {
    private long gaveWayNanos = System.nanoTime();

    /**
     * Paho's sender, the broker and the bridge need a core each in turn, and would otherwise share
     * them with our storing, logging and indicating. Many Stůj at once do not wait for one another.
     */
    @Override
    public void giveWay() {
      if (System.nanoTime() - gaveWayNanos > BETWEEN_GIVING_WAY_NANOS && inbox.isEmpty()) {
        LockSupport.parkNanos(GIVE_WAY_NANOS);
        gaveWayNanos = System.nanoTime();
      }
    }

    @Override
    public void send(Telegram telegram) {
      byte[] payload = Envelope.seal(telegram, keys.of(telegram.address()));
      watcher.sent(telegram, System.nanoTime() - causeNanos);
      publish(telegram.address(), payload);
    }

    @Override
    public void status(Address address, Map<String, String> status) {
      publish(address, TelegramJson.writeStatus(status));
    }

    private void publish(Address address, byte[] payload) {
      if (connection != null) {
        connection.publish(topics.computeIfAbsent(address, Address::topic), payload);
      }
    }
  }
}
