package cz.vzpk.io.link;

import cz.vzpk.core.table.CrossingTable;

/**
 * A crossing, as its links know it.
 *
 * @param fingerprint that of its table; both ends of every link must have the same
 */
public record Served(CrossingTable table, String fingerprint) {
  /** The crossing's name. */
  public String name() {
    return table.crossing();
  }
}
