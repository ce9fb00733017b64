package cz.vzpk.radio;

import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Words;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * 3.2 b: neighbouring posts say, one after another, which crossing they belong to and what it
 * gives. A post speaks only while Volno is known to be silent at both crossings.
 */
final class Speech {
  /** Lets a crossing answer the radio command before its post says what it gives. */
  private static final long LEAD_MILLIS = 300;

  /** A message that cannot begin in this time is dropped, so that no Volno stays silent for it. */
  private static final long PATIENCE_MILLIS = 5_000;

  /** For one lease after the last message, a controller's answer may be that to the old request. */
  private static final long STALE_MILLIS = 1_000;

  private final List<Spot> spots;
  private final Silences silences;
  private final Voices voices;
  private final Queue<Spot> queue = new ArrayDeque<>();

  private long notBeforeMillis;
  private long givesUpMillis;
  private long staleUntilMillis = Long.MIN_VALUE;
  private @Nullable Aspect saying;
  private long endsMillis;

  Speech(List<CrossingTable> tables, Voices voices) {
    Set<String> served = tables.stream().map(CrossingTable::crossing).collect(Collectors.toSet());
    // A neighbour that this unit has no link to cannot be silenced, so its post never speaks.
    spots =
        Spot.all(tables, Post.Method.SPEECH).stream()
            .filter(spot -> served.contains(spot.neighbour().crossing()))
            .toList();
    silences =
        new Silences(
            spots.stream()
                .flatMap(spot -> Stream.of(spot.table().crossing(), spot.neighbour().crossing()))
                .collect(Collectors.toSet()));
    this.voices = voices;
  }

  void askAll(long nowMillis) {
    ask(spot -> true, nowMillis);
  }

  /** The post whose button was pressed speaks first, and its neighbour next. */
  void pressed(String crossing, String post, long nowMillis) {
    ask(spot -> spot.is(crossing, post), nowMillis);
    ask(spot -> spot.standsBeside(crossing, post), nowMillis);
  }

  private void ask(Predicate<Spot> which, long nowMillis) {
    if (queue.isEmpty()) {
      notBeforeMillis = Math.max(nowMillis + LEAD_MILLIS, staleUntilMillis);
      givesUpMillis = nowMillis + PATIENCE_MILLIS;
    }
    spots.stream().filter(spot -> which.test(spot) && !queue.contains(spot)).forEach(queue::add);
  }

  /** Whether the sound of Volno must stop at that crossing. */
  boolean needsQuiet(String crossing) {
    return queue.stream()
        .anyMatch(
            spot ->
                spot.table().crossing().equals(crossing)
                    || spot.neighbour().crossing().equals(crossing));
  }

  long advance(Function<String, Map<String, String>> heard, long nowMillis) {
    long next = silences.listen(heard, nowMillis);
    if (saying != null) {
      Spot spot = queue.element();
      boolean over = nowMillis >= endsMillis;
      // A message that has become untrue, or that a Volno may join, is cut off and said again.
      if (over
          || aspect(heard.apply(spot.table().crossing())) != saying
          || !silences.surround(spot, nowMillis)) {
        voices.stop(spot.table(), spot.post());
        saying = null;
        givesUpMillis = nowMillis + PATIENCE_MILLIS;
        if (over) {
          finish(nowMillis);
        }
      }
    }
    if (saying == null && !queue.isEmpty() && nowMillis >= givesUpMillis) {
      finish(nowMillis);
    }
    if (queue.isEmpty()) {
      return Long.MAX_VALUE;
    }
    return Math.min(next, saying == null ? begin(heard, nowMillis) : endsMillis);
  }

  private long begin(Function<String, Map<String, String>> heard, long nowMillis) {
    if (nowMillis < notBeforeMillis) {
      return notBeforeMillis;
    }
    Spot spot = queue.element();
    if (!silences.surround(spot, nowMillis)) {
      return givesUpMillis;
    }
    saying = aspect(heard.apply(spot.table().crossing()));
    endsMillis = nowMillis + spot.neighbour().messageTime().movePointRight(3).longValue();
    voices.say(spot.table(), spot.post(), saying);
    return endsMillis;
  }

  private void finish(long nowMillis) {
    queue.remove();
    givesUpMillis = nowMillis + PATIENCE_MILLIS;
    staleUntilMillis = nowMillis + STALE_MILLIS;
  }

  /** A crossing that is not heard is taken to give Stůj. */
  private static Aspect aspect(Map<String, String> state) {
    return Words.parse(Aspect.class, state.getOrDefault("aspect", "")).orElse(Aspect.STUJ);
  }
}
