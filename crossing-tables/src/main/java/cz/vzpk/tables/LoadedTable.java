package cz.vzpk.tables;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.tables.neighbours.Neighbours;

/**
 * A table that is safe to run.
 *
 * @param fingerprint 16 hex digits that change with its meaning, and with nothing else
 * @param file where it came from, for messages
 * @param neighbours for the test bench. They are no part of the fingerprint.
 */
public record LoadedTable(
    CrossingTable table, String fingerprint, String file, Neighbours neighbours) {
  /** With no neighbours. */
  public LoadedTable(CrossingTable table, String fingerprint, String file) {
    this(table, fingerprint, file, Neighbours.NONE);
  }
}
