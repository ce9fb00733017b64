package cz.vzpk.tables.site;

import cz.vzpk.core.table.Direction;

/**
 * A track from end to end, through the straight legs of its points.
 *
 * @param index its place in the file, which lists tracks from left to right looking towards rising
 *     km
 */
record Track(Entry entry, int index, String name, Kind kind, int low, int high) implements Part {
  /** A siding has no train routes. */
  enum Kind {
    MAIN,
    PASSING,
    OTHER,
    CROSSOVER,
    SIDING
  }

  /** Where a train running this way leaves it. */
  int end(Direction going) {
    return going == Direction.ODD ? high : low;
  }

  boolean holds(int at) {
    return low <= at && at <= high;
  }

  Span whole() {
    return new Span(this, low, high);
  }

  /** Empty for the site's own line. */
  String line() {
    return find(Key.BRANCH_TO).orElse("");
  }

  @Override
  public String toString() {
    return entry.toString();
  }
}
