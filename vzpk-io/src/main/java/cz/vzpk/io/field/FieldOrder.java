package cz.vzpk.io.field;

import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the controller lets the field do, for as long as the lease runs.
 *
 * @param prejezdniky those that are to show anything but "Otevřený přejezd", by name
 * @param hush what the neighbouring posts ask for (3.2)
 */
public record FieldOrder(
    Aspect aspect, BarrierOrder barriers, Map<String, PrejezdnikAspect> prejezdniky, Hush hush) {
  /** What the field does with no lease. */
  public static final FieldOrder CUT_OFF =
      new FieldOrder(Aspect.STUJ, BarrierOrder.CLOSE, Map.of(), Hush.NONE);

  /**
   * The radio unit's wishes, which the controller passes on.
   *
   * @param muted 3.2 a: the posts that are to pause
   * @param speech 3.2 b: whether a spoken message needs the sound of Volno to stop
   */
  public record Hush(Set<String> muted, boolean speech) {
    /** No wish. */
    public static final Hush NONE = new Hush(Set.of(), false);

    /** Reads them from a telegram's state. Only a post with such a neighbour can be muted. */
    public static Hush read(CrossingTable table, Map<String, String> state) {
      Set<String> muted = new TreeSet<>();
      for (Post post : table.equipment().posts()) {
        Post.Neighbour neighbour = post.neighbour();
        if (neighbour != null
            && neighbour.method() == Post.Method.MUTE
            && "yes".equals(state.get("mute " + post.name()))) {
          muted.add(post.name());
        }
      }
      return new Hush(muted, "yes".equals(state.get("speech")));
    }
  }

  /** The order that the logic's outputs amount to. */
  public static FieldOrder of(CrossingTable table, Outputs outputs, Hush hush) {
    Map<String, PrejezdnikAspect> closed = new TreeMap<>();
    for (Signal signal : table.layout().signals()) {
      if (signal.isDrivenPrejezdnik() && outputs.prejezdnik(signal) != PrejezdnikAspect.OPEN) {
        closed.put(signal.name(), outputs.prejezdnik(signal));
      }
    }
    return new FieldOrder(outputs.aspect(), outputs.barriers(), closed, hush);
  }

  /** Reads a telegram's state. What is missing or means nothing is read as with no lease. */
  static FieldOrder read(CrossingTable table, Map<String, String> state) {
    Map<String, PrejezdnikAspect> closed = new TreeMap<>();
    for (Signal signal : table.layout().prejezdniky()) {
      Words.parse(PrejezdnikAspect.class, state.getOrDefault("prejezdnik " + signal.name(), ""))
          .ifPresent(aspect -> closed.put(signal.name(), aspect));
    }
    return new FieldOrder(
        Words.parse(Aspect.class, state.getOrDefault("aspect", "")).orElse(Aspect.STUJ),
        Words.parse(BarrierOrder.class, state.getOrDefault("barrier-order", ""))
            .orElse(BarrierOrder.CLOSE),
        closed,
        Hush.read(table, state));
  }

  /** The order as a telegram's state. */
  public Map<String, String> write() {
    Map<String, String> state = new LinkedHashMap<>();
    state.put("aspect", Words.of(aspect));
    state.put("barrier-order", Words.of(barriers));
    prejezdniky.forEach((name, shown) -> state.put("prejezdnik " + name, Words.of(shown)));
    hush.muted().forEach(post -> state.put("mute " + post, "yes"));
    if (hush.speech()) {
      state.put("speech", "yes");
    }
    return state;
  }
}
