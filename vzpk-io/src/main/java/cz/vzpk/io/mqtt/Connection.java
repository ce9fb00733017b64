package cz.vzpk.io.mqtt;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/**
 * A connection to the broker that is made again for ever. Paho's own reconnection skips a failed
 * first attempt and does not subscribe again, so each attempt here has a fresh client. Nothing is
 * buffered meanwhile: an old telegram is worth less than none.
 */
public final class Connection implements AutoCloseable {
  private static final long WAIT_MILLIS = 2_000;
  private static final long RETRY_MILLIS = 250;
  private static final int KEEP_ALIVE_SECONDS = 3;
  private static final int REFUSED = 0x80;
  private static final int MOST_TROUBLES = 10;
  private static final long EXPIRY_SECONDS = 30;

  private final BrokerAddress broker;
  private final String[] topics;
  private final Listener listener;
  private final Log log;
  private final Thread keeper = new Thread(this::keep, "vzpk-connection");

  // A ping timer that follows the wall clock would drop the connection when that clock is set back.
  private final ScheduledExecutorService pings =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "vzpk-ping");
            thread.setDaemon(true);
            return thread;
          });

  private volatile @Nullable MqttAsyncClient client;
  private volatile boolean closed;
  private final Expiry expiry;
  private long nextExpiryNanos = System.nanoTime();
  private List<Text> warned = List.of();

  /**
   * The causes that have been logged in this outage. They may take turns, and must not flood the
   * log.
   */
  private final Set<Text> troubles = new HashSet<>();

  /** Takes messages on Paho's thread, where it must neither wait nor throw. */
  public interface Listener {
    /** Takes one message. */
    void message(String topic, byte[] payload, boolean retained);
  }

  /** Starts connecting, and returns at once. */
  public Connection(BrokerAddress broker, Collection<String> topics, Listener listener, Log log) {
    this(broker, topics, listener, new Expiry(broker.credentials()), log);
  }

  Connection(
      BrokerAddress broker, Collection<String> topics, Listener listener, Expiry expiry, Log log) {
    this.expiry = expiry;
    this.broker = broker;
    this.topics = topics.toArray(String[]::new);
    this.listener = listener;
    this.log = log;
    keeper.setDaemon(true);
    keeper.start();
  }

  /**
   * Whether it is connected and subscribed. Only a link's echo proves that messages get through.
   */
  public boolean isConnected() {
    return client != null;
  }

  /** Publishes at QoS 0, not retained, and tells whether the message was taken. It never waits. */
  public boolean publish(String topic, byte[] payload) {
    MqttAsyncClient current = client;
    try {
      return current != null && current.publish(topic, payload, 0, false) != null;
    } catch (MqttException e) {
      return false;
    }
  }

  private void keep() {
    try {
      while (!closed) {
        warnOfExpiry();
        attempt();
        TimeUnit.MILLISECONDS.sleep(RETRY_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void attempt() throws InterruptedException {
    CountDownLatch lost = new CountDownLatch(1);
    MqttAsyncClient fresh = null;
    try {
      String id = "vzpk" + UUID.randomUUID().toString().replace("-", "").substring(0, 19);
      fresh =
          new MqttAsyncClient(
              isDisguised()
                  ? new BrokerAddress(broker.host(), broker.port()).toString()
                  : broker.toString(),
              id,
              new MemoryPersistence(),
              new ScheduledExecutorPingSender(pings));
      fresh.setCallback(new Callback(lost));
      fresh.connect(options()).waitForCompletion(WAIT_MILLIS);
      if (topics.length > 0) {
        var subscription = fresh.subscribe(topics, new int[topics.length]);
        subscription.waitForCompletion(WAIT_MILLIS);
        if (Arrays.stream(subscription.getGrantedQos()).anyMatch(qos -> qos == REFUSED)) {
          throw new MqttException(MqttException.REASON_CODE_SUBSCRIBE_FAILED);
        }
      }
      client = fresh;
      troubles.clear();
      log.line(MqttText.CONNECTED_TO.of(broker));
      // Paho swallows an interrupt that falls into one of its waits, so the flag is asked as well.
      while (!closed && !lost.await(WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
        warnOfExpiry();
        if (!fresh.isConnected()) {
          break;
        }
      }
      trouble(MqttText.CONNECTION_LOST.of());
    } catch (MqttException | IllegalArgumentException | SetupException e) {
      trouble(Text.plain(String.valueOf(requireNonNullElse(e.getCause(), e).getMessage())));
    } finally {
      client = null;
      discard(fresh);
    }
  }

  /**
   * Paho makes an SNI name of any TLS host, which an IPv6 address cannot be. So it is told of no
   * TLS.
   */
  private boolean isDisguised() {
    return broker.tls() && broker.host().startsWith("[");
  }

  private void warnOfExpiry() {
    if (broker.tls() && System.nanoTime() - nextExpiryNanos >= 0) {
      nextExpiryNanos = System.nanoTime() + TimeUnit.SECONDS.toNanos(EXPIRY_SECONDS);
      expiry.reread();
      List<Text> warnings = expiry.warnings(Instant.now());
      warnings.stream().filter(line -> !warned.contains(line)).forEach(log::line);
      warned = warnings;
    }
  }

  private MqttConnectOptions options() {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setCleanSession(true);
    options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
    options.setConnectionTimeout((int) TimeUnit.MILLISECONDS.toSeconds(WAIT_MILLIS));
    options.setMaxInflight(10_000);
    Credentials credentials = broker.credentials();
    if (broker.tls()) {
      PromptTlsSockets sockets = new PromptTlsSockets(credentials, expiry);
      options.setSocketFactory(isDisguised() ? sockets.disguised() : sockets);
    } else {
      options.setSocketFactory(new PromptSockets());
    }
    if (credentials.user() != null) {
      options.setUserName(credentials.user());
      options.setPassword(credentials.password());
    }
    return options;
  }

  private void trouble(Text cause) {
    if (!closed && troubles.size() < MOST_TROUBLES && troubles.add(cause)) {
      log.line(MqttText.NO_CONNECTION_FIELD_GIVES.of(broker, Log.harmless(cause)));
    }
  }

  /** The polite way to disconnect leaks Paho's threads. */
  private void discard(@Nullable MqttAsyncClient old) {
    if (old != null) {
      try {
        old.disconnectForcibly(0, 100, false);
        old.close(true);
      } catch (MqttException | RuntimeException e) {
        trouble(Text.plain(String.valueOf(e.getMessage())));
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    keeper.interrupt();
    try {
      keeper.join(WAIT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    pings.shutdownNow();
  }

  private final class Callback implements MqttCallback {
    private final CountDownLatch lost;

    Callback(CountDownLatch lost) {
      this.lost = lost;
    }

    @Override
    public void connectionLost(Throwable cause) {
      lost.countDown();
    }

    @Override
    public void messageArrived(String topic, MqttMessage message) {
      listener.message(topic, message.getPayload(), message.isRetained());
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {
      // At QoS 0 this proves nothing.
    }
  }
}
