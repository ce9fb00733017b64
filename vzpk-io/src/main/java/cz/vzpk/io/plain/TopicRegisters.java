package cz.vzpk.io.plain;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.modbus.Registers;
import cz.vzpk.io.modbus.Space;
import cz.vzpk.io.process.Trouble;
import cz.vzpk.io.wiring.ModuleTopics;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A plain MQTT module. A read gives the picture that its messages have made, and fails while any
 * part of that is missing, old or garbled. The scanner's loopback proves that the picture is fresh.
 * Messages may come on any thread; all else is for the scanner's.
 */
public final class TopicRegisters implements Registers {
  /** Each topic must be repeated within this time, so that a lost change cannot stay hidden. */
  public static final long SILENCE_MILLIS = 1_500;

  private static final long REPEAT_MILLIS = 100;
  private static final int MOST_WAITING = 100;

  private final String name;
  private final ModuleTopics topics;
  private final Outlet outlet;
  private final Map<String, Feed> feeds = new TreeMap<>();
  private final Map<Pin, Integer> heard = new HashMap<>();
  private final Deque<Picture> pictures = new ArrayDeque<>();

  /** The outputs in the order in which they are switched off, and the reverse of switching on. */
  private final List<Output> outputs;

  private final Pin loopback;
  private final @Nullable Output watchdog;
  private final Map<Pin, Boolean> wanted = new HashMap<>();
  private final Map<Pin, Boolean> sent = new HashMap<>();
  private volatile Runnable onNews = () -> {};
  private Picture picture = new Picture(Map.of(), Text.NONE);
  private int turn;
  private long nextRepeatMillis = Long.MIN_VALUE;
  private long nextPollMillis = Long.MIN_VALUE;

  private record Picture(Map<Pin, Integer> values, Text trouble) {}

  /** One topic of the module. */
  private static final class Feed {
    final Map<Pin, ModuleTopics.Reading> pins = new LinkedHashMap<>();
    Text trouble = Text.NONE;
    long heardMillis;
  }

  /** For a module of a wiring that has topics. */
  public TopicRegisters(Wiring wiring, RemoteUnit module, Outlet outlet) {
    this.outlet = outlet;
    name = module.name();
    topics = requireNonNull(module.topics());
    loopback = requireNonNull(module.loopback()).coil();
    watchdog = module.watchdog();
    // Each coil has a message of its own, and Volno must not overlap with the lamps even so (2.22).
    outputs =
        wiring.outputs(module).stream()
            .sorted(
                Comparator.comparing((Output output) -> !output.name().endsWith(Terminals.VOLNO)))
            .toList();
    topics
        .inputs()
        .forEach(
            (pin, reading) ->
                feeds
                    .computeIfAbsent(reading.topic(), unused -> new Feed())
                    .pins
                    .put(pin, reading));
    feeds.forEach((topic, feed) -> feed.trouble = PlainText.NO_MESSAGE_COME.of(topic));
  }

  /** Sets who is called when there is a new picture to be read. */
  public void onNews(Runnable reader) {
    onNews = reader;
  }

  /** Whether a picture waits for a scan. Each gets its own, so no short occupation is skipped. */
  public synchronized boolean hasNews() {
    return !pictures.isEmpty();
  }

  /** Takes a message, of this module or of another. */
  public void message(String topic, byte[] payload, boolean retained, long nowMillis) {
    Feed feed = feeds.get(topic);
    if (feed != null && take(topic, feed, payload, retained, nowMillis)) {
      onNews.run();
    }
  }

  private synchronized boolean take(
      String topic, Feed feed, byte[] payload, boolean retained, long nowMillis) {
    if (retained) {
      if (!feed.trouble.isEmpty()) {
        feed.trouble = PlainText.ONLY_RETAINED_MESSAGE_COME.of(topic);
      }
      return false;
    }
    boolean changed;
    try {
      Map<Pin, Integer> values = Payload.read(payload, feed.pins);
      changed = !heard.entrySet().containsAll(values.entrySet());
      heard.putAll(values);
      feed.heardMillis = nowMillis;
      feed.trouble = Text.NONE;
      changed &= trouble(nowMillis).isEmpty();
    } catch (IOException e) {
      changed = trouble(nowMillis).isEmpty();
      feed.trouble = PlainText.THE_MESSAGE_ON.of(topic, Text.of(e));
    }
    if (changed) {
      if (pictures.size() == MOST_WAITING) {
        pictures.clear();
        pictures.add(new Picture(Map.of(), PlainText.INPUTS_CHANGE_FASTER_THEY.of()));
      }
      pictures.add(new Picture(Map.copyOf(heard), trouble(nowMillis)));
    }
    return changed;
  }

  private Text trouble(long nowMillis) {
    for (Map.Entry<String, Feed> feed : feeds.entrySet()) {
      if (!feed.getValue().trouble.isEmpty()) {
        return feed.getValue().trouble;
      }
      if (nowMillis - feed.getValue().heardMillis >= SILENCE_MILLIS) {
        return PlainText.NO_MESSAGE_COME_MS.of(feed.getKey(), SILENCE_MILLIS);
      }
    }
    return Text.NONE;
  }

  private synchronized Picture nextPicture(long nowMillis) {
    if (!outlet.isConnected()) {
      forget();
      return new Picture(Map.of(), PlainText.BRIDGE_NO_CONNECTION_MODULE.of());
    }
    return pictures.isEmpty()
        ? new Picture(Map.copyOf(heard), trouble(nowMillis))
        : pictures.remove();
  }

  @Override
  public synchronized void forget() {
    pictures.clear();
    feeds.forEach(
        (topic, feed) ->
            feed.trouble =
                feed.trouble.isEmpty() ? PlainText.NO_MESSAGE_COME.of(topic) : feed.trouble);
  }

  @Override
  public void repeatWrites() {
    sent.clear();
  }

  @Override
  public void write(int first, boolean[] coils) {
    for (int i = 0; i < coils.length; i++) {
      Pin coil = new Pin(name, Space.COIL, first + i);
      wanted.put(coil, coils[i]);
      if (watchdog != null && coil.equals(watchdog.coil())) {
        send(coil, coils[i]);
      }
    }
  }

  @Override
  public void written(long nowMillis) {
    picture = nextPicture(nowMillis);
    if (nowMillis >= nextRepeatMillis && !outputs.isEmpty()) {
      // A message can be lost. So each coil is repeated in turn, and one that lags at once.
      nextRepeatMillis = nowMillis + REPEAT_MILLIS;
      turn = (turn + 1) % outputs.size();
      sent.remove(outputs.get(turn).coil());
      outputs.stream().filter(this::lags).forEach(output -> sent.remove(output.coil()));
    }
    outputs.forEach(output -> send(output.coil(), false));
    for (int i = outputs.size() - 1; i >= 0; i--) {
      send(outputs.get(i).coil(), true);
    }
    // It goes last, so that its return shows that the others have arrived.
    send(loopback, isWanted(loopback));
    ModuleTopics.Poll poll = topics.poll();
    if (poll != null && nowMillis >= nextPollMillis) {
      nextPollMillis = nowMillis + poll.everyMillis();
      outlet.publish(poll.topic(), poll.payload());
    }
  }

  private boolean isWanted(Pin coil) {
    return wanted.getOrDefault(coil, false);
  }

  private boolean lags(Output output) {
    Sense readback = output.readback();
    return readback != null
        && picture.trouble().isEmpty()
        && readback.isClosed(picture.values().getOrDefault(readback.pin(), 0))
            != isWanted(output.coil());
  }

  /** Sends a coil if it is wanted at that level, and has not been sent so. */
  private void send(Pin coil, boolean level) {
    if (isWanted(coil) == level && !Objects.equals(sent.put(coil, level), level)) {
      ModuleTopics.Order order = requireNonNull(topics.coils().get(coil));
      outlet.publish(order.topic(), level ? order.on() : order.off());
    }
  }

  /** A coil reads as it was written. Only its relay's readback tells the truth. */
  @Override
  public int[] read(Space space, int first, int count) throws IOException {
    if (!picture.trouble().isEmpty()) {
      throw new Trouble(picture.trouble());
    }
    int[] values = new int[count];
    for (int i = 0; i < count; i++) {
      Pin pin = new Pin(name, space, first + i);
      values[i] = isWanted(pin) ? 1 : picture.values().getOrDefault(pin, 0);
    }
    return values;
  }
}
