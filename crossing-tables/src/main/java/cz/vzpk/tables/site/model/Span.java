package cz.vzpk.tables.site.model;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A piece of one track. */
public record Span(Track track, int low, int high) {
  public static Span between(Track track, int one, int other) {
    return new Span(track, Math.min(one, other), Math.max(one, other));
  }

  public int length() {
    return high - low;
  }

  public boolean holds(int at) {
    return low <= at && at <= high;
  }

  public boolean overlaps(Span other) {
    return track.equals(other.track) && Math.max(low, other.low) < Math.min(high, other.high);
  }

  public int start(Direction going) {
    return going == Direction.ODD ? low : high;
  }

  public int end(Direction going) {
    return start(going.opposite());
  }

  /** The pieces of it that none of the others covers. */
  public List<Span> without(List<Span> others) {
    List<Span> rest = new ArrayList<>();
    int reached = low;
    for (Span other :
        others.stream()
            .filter(this::overlaps)
            .sorted(Comparator.comparingInt(Span::low))
            .toList()) {
      if (other.low > reached) {
        rest.add(new Span(track, reached, other.low));
      }
      reached = Math.max(reached, other.high);
    }
    if (reached < high) {
      rest.add(new Span(track, reached, high));
    }
    return rest;
  }

  /** In running order. */
  public Text text(Direction going) {
    return SiteModelText.KM_TO.of(track.km(start(going)), track.km(end(going)));
  }
}
