package cz.vzpk.tables.site;

import cz.vzpk.core.table.Direction;

/**
 * A point, where a branch leaves a track.
 *
 * @param at its toe
 * @param facing the direction in which a train meets the toe first
 */
record Point(Entry entry, Track track, Track branch, int at, Direction facing) implements Part {
  /** The end that a train meets first: the toe, or the clearance mark if that is known. */
  int nearEnd(Direction going) {
    return going == facing ? at : find(Key.CLEARANCE).orElse(at);
  }

  int farEnd(Direction going) {
    return nearEnd(going.opposite());
  }

  @Override
  public String toString() {
    return entry.toString();
  }
}
