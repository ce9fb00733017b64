package cz.vzpk.io.store;

import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.text.Text;
import java.util.Map;
import java.util.SortedMap;

/** Where one crossing's facts are kept. Only {@link #load} may wait for the disk. */
public interface StateStore {
  /**
   * What was found at a start.
   *
   * @param damage what is wrong with it, or empty if it is intact
   * @param reason what operators are told of that damage
   */
  record Stored(Map<String, String> facts, String damage, Reason reason, Text damageText) {
    /** With texts that can be given in any language. */
    public Stored(Map<String, String> facts, Text damage, Reason reason) {
      this(facts, damage.toString(), reason, damage);
    }

    /** In one language. */
    public Stored(Map<String, String> facts, String damage, Reason reason) {
      this(facts, damage, reason, Text.plain(damage));
    }

    /** With no better reason than that it is damaged, if it is. */
    public Stored(Map<String, String> facts, Text damage) {
      this(facts, damage, Why.STATE_DAMAGED.reason());
    }

    /** The same in English. */
    public Stored(Map<String, String> facts, String damage) {
      this(facts, Text.plain(damage));
    }
  }

  /** Reads the facts. */
  Stored load();

  /** Starts storing the facts. Versions rise, and a later one makes an earlier one needless. */
  void save(long version, SortedMap<String, String> facts);

  /** The latest version that would survive a power cut. */
  long durableVersion();

  /** K5: adds a line to the record of documented commands, with the next facts that are saved. */
  void record(String line);

  /** Whether a line of that record could not be written when the latest durable version was. */
  default boolean lacksRecords() {
    return false;
  }

  /** After {@link #load}: sets a copy of what was found aside, and says in a sentence where. */
  default Text keepCopy() {
    return StoreText.NO_COPY_KEPT.of();
  }
}
