package cz.vzpk.io.link;

import cz.vzpk.core.table.CrossingTable;
import java.util.List;

/**
 * A crossing, as its links know it.
 *
 * @param fingerprint that of its table; both ends of every link must have the same
 * @param guarded whether its installation has chosen the second channel
 */
public record Served(CrossingTable table, String fingerprint, boolean guarded) {
  /** With no second channel. */
  public Served(CrossingTable table, String fingerprint) {
    this(table, fingerprint, false);
  }

  /** The crossing's name. */
  public String name() {
    return table.crossing();
  }

  /** The same crossing, with the second channel. */
  public Served withGuard() {
    return new Served(table, fingerprint, true);
  }

  /** Those crossings, with the second channel if it is chosen. */
  public static List<Served> withGuard(List<Served> crossings, boolean chosen) {
    return chosen ? crossings.stream().map(Served::withGuard).toList() : crossings;
  }
}
