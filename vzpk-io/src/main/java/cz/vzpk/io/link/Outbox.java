package cz.vzpk.io.link;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** The events of one link that await their acknowledgement. */
final class Outbox {
  private static final int MOST_EVENTS = 200;
  static final long LIFE_MILLIS = 3_000;

  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private long lastId;

  private static final class Waiting {
    final Telegram.Note note;
    final long expiresMillis;
    final boolean repeatable;
    String sentTo = "";

    Waiting(Telegram.Note note, long expiresMillis, boolean repeatable) {
      this.note = note;
      this.expiresMillis = expiresMillis;
      this.repeatable = repeatable;
    }
  }

  long add(Map<String, String> fields, boolean repeatable, long nowMillis) {
    if (waiting.size() == MOST_EVENTS) {
      waiting.removeFirst();
    }
    waiting.add(
        new Waiting(
            new Telegram.Note(++lastId, Map.copyOf(fields)), nowMillis + LIFE_MILLIS, repeatable));
    return lastId;
  }

  void acknowledge(long id) {
    while (!waiting.isEmpty() && waiting.getFirst().note.id() <= id) {
      waiting.removeFirst();
    }
  }

  /**
   * A peer that has restarted may have acted on an event before it died, so it is not sent that one
   * again.
   */
  List<Telegram.Note> due(String peerSession, long nowMillis) {
    if (waiting.isEmpty()) {
      return List.of();
    }
    waiting.removeIf(
        event ->
            nowMillis >= event.expiresMillis
                || (!event.repeatable
                    && !event.sentTo.isEmpty()
                    && !event.sentTo.equals(peerSession)));
    waiting.forEach(event -> event.sentTo = peerSession);
    return waiting.stream().map(event -> event.note).toList();
  }
}
