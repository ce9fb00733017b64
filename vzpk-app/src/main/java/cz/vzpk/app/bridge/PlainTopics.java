package cz.vzpk.app.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.io.mqtt.Connection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/**
 * What receivers and buttons publish as plain text. It is neither signed nor supervised, so it can
 * only ask.
 */
public final class PlainTopics implements Connection.Listener {
  private static final int LONGEST_PAYLOAD = 16;
  private static final int MOST_WAITING = 32;

  /** One queue for each terminal, so that a flood on one topic loses nothing on another. */
  private final Map<String, BlockingQueue<String>> byTopic = new HashMap<>();

  private final Map<String, String> topics;

  /** For the topics of these terminals. */
  public PlainTopics(Map<String, String> topics) {
    this.topics = topics;
    topics.values().forEach(topic -> byTopic.put(topic, new ArrayBlockingQueue<>(MOST_WAITING)));
  }

  /** A retained message tells of a press long ago, and is ignored. */
  @Override
  public void message(String topic, byte[] payload, boolean retained) {
    BlockingQueue<String> waiting = byTopic.get(topic);
    if (waiting != null && !retained && payload.length <= LONGEST_PAYLOAD) {
      waiting.offer(new String(payload, UTF_8).strip().toLowerCase(Locale.ROOT));
    }
  }

  boolean has(String terminal) {
    return topics.containsKey(terminal);
  }

  List<String> take(String terminal) {
    List<String> words = new ArrayList<>();
    requireNonNull(byTopic.get(topics.get(terminal))).drainTo(words);
    return words;
  }
}
