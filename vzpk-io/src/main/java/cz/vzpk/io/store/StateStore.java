package cz.vzpk.io.store;

import java.util.Map;
import java.util.SortedMap;

/** Where one crossing's facts are kept. Only {@link #load} may wait for the disk. */
public interface StateStore {
  /**
   * What was found at a start.
   *
   * @param damage what is wrong with it, or empty if it is intact
   */
  record Stored(Map<String, String> facts, String damage) {}

  /** Reads the facts. */
  Stored load();

  /** Starts storing the facts. Versions rise, and a later one makes an earlier one needless. */
  void save(long version, SortedMap<String, String> facts);

  /** The latest version that would survive a power cut. */
  long durableVersion();

  /** K5: adds a line to the record of documented commands, with the next facts that are saved. */
  void record(String line);
}
