package cz.vzpk.bench.traffic;

import cz.vzpk.bench.station.Cue;
import java.util.List;

/**
 * Something other than a train: a fault with its repair, or a command with its cancellation.
 *
 * @param begins a report here is a false one, which stands in place of the truth while the upset
 *     lasts
 */
public record Upset(long atMillis, long lastsMillis, List<Cue> begins, List<Cue> ends) {
  /** Something that happens once. */
  public static Upset once(long atMillis, Cue cue) {
    return new Upset(atMillis, 0, List.of(cue), List.of());
  }
}
