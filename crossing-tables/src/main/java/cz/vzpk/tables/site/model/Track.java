package cz.vzpk.tables.site.model;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;

/**
 * A track from end to end, through the straight legs of its points.
 *
 * @param index its place in the file, which lists tracks from left to right looking the way that
 *     odd trains run
 */
public record Track(Entry entry, int index, String name, Kind kind, int low, int high)
    implements Part {
  /** A siding has no train routes. */
  public enum Kind {
    MAIN,
    PASSING,
    OTHER,
    CROSSOVER,
    SIDING
  }

  /** Where a train running this way leaves it. */
  public int end(Direction going) {
    return going == Direction.ODD ? high : low;
  }

  public boolean holds(int at) {
    return low <= at && at <= high;
  }

  public Span whole() {
    return new Span(this, low, high);
  }

  /** A position on it as it is written. */
  public Text km(int at) {
    return entry.km(at);
  }

  /** Empty for the site's own line. */
  public String line() {
    return find(Key.BRANCH_TO).orElse("");
  }

  @Override
  public String toString() {
    return entry.toString();
  }
}
