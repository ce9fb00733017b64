package cz.vzpk.radio;

import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * 3.2 b: neighbouring posts say, one after another, which crossing they belong to and what it
 * gives.
 */
final class Speech {
  /** Lets a crossing answer the radio command before its post says what it gives. */
  private static final long LEAD_MILLIS = 300;

  private final List<Spot> spots;
  private final Voices voices;
  private final List<Spot> queue = new ArrayList<>();

  private long notBeforeMillis;
  private @Nullable Aspect saying;
  private long endsMillis;

  Speech(List<CrossingTable> tables, Voices voices) {
    this.spots = Spot.all(tables, Post.Method.SPEECH);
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
      notBeforeMillis = nowMillis + LEAD_MILLIS;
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
    if (saying != null) {
      Spot spot = queue.get(0);
      boolean over = nowMillis >= endsMillis;
      // A message that has become untrue is cut off, and said again as things now stand.
      if (over || aspect(heard.apply(spot.table().crossing())) != saying) {
        voices.stop(spot.table(), spot.post());
        saying = null;
        if (over) {
          queue.remove(0);
        }
      }
    }
    if (queue.isEmpty() || saying != null) {
      return saying == null ? Long.MAX_VALUE : endsMillis;
    }
    if (nowMillis < notBeforeMillis) {
      return notBeforeMillis;
    }
    Spot spot = queue.get(0);
    Map<String, String> own = heard.apply(spot.table().crossing());
    if (!isQuiet(own) || !isQuiet(heard.apply(spot.neighbour().crossing()))) {
      return Long.MAX_VALUE;
    }
    saying = aspect(own);
    endsMillis = nowMillis + spot.neighbour().messageTime().movePointRight(3).longValue();
    voices.say(spot.table(), spot.post(), saying);
    return endsMillis;
  }

  /** A crossing that is not heard is taken to give Stůj. */
  private static Aspect aspect(Map<String, String> state) {
    return Words.parse(Aspect.class, state.getOrDefault("aspect", "")).orElse(Aspect.STUJ);
  }

  private static boolean isQuiet(Map<String, String> state) {
    return aspect(state) != Aspect.VOLNO || "yes".equals(state.get("speech"));
  }
}
