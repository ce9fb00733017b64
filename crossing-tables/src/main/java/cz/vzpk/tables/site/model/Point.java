package cz.vzpk.tables.site.model;

import cz.vzpk.core.table.Direction;

/**
 * A point, where a branch leaves a track.
 *
 * @param at its toe
 * @param facing the direction in which a train meets the toe first
 */
public record Point(Entry entry, Track track, Track branch, int at, Direction facing)
    implements Part {
  /** No clearance mark lies further from its point's toe. */
  public static final int LONGEST = 300;

  /** The end that a train meets first: the toe, or the clearance mark if that is known. */
  public int nearEnd(Direction going) {
    return going == facing ? at : find(Key.CLEARANCE).orElse(at);
  }

  public int farEnd(Direction going) {
    return nearEnd(going.opposite());
  }

  @Override
  public String toString() {
    return entry.toString();
  }
}
