package cz.vzpk.io.recorder;

import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.StateCodec;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A crossing's start or checkpoint: all that is needed to read on from there. */
public final class Baseline {
  private final Entry entry;
  private final Map<String, String> details;

  /** The parts of a baseline that are lists of names and words. */
  public enum Part {
    /** What the logic keeps across a restart. */
    FACT,
    INPUT,
    /** The outputs and reasons as the logic decided them; see {@link OutputWords#decided}. */
    DECIDED,
    /** The outputs as they went out. */
    OUTPUT,
    REASON;

    void put(Map<String, String> words, Map<String, String> details) {
      words.forEach((name, word) -> details.put(Words.of(this) + " " + name, word));
    }
  }

  /** From an entry for which {@link #isIn} holds. */
  public Baseline(Entry entry) {
    this.entry = entry;
    this.details = entry.details();
  }

  /** Whether an entry holds a baseline. */
  public static boolean isIn(Entry entry) {
    return !entry.crossing().isEmpty()
        && (entry.kind() == Kind.START || entry.kind() == Kind.CHECKPOINT);
  }

  /** Its entry. */
  public Entry entry() {
    return entry;
  }

  /** The SHA-256 of the table's file, by which {@link Recording#table} finds it. */
  public String table() {
    return details.getOrDefault("table", "");
  }

  /** The table's fingerprint. */
  public String fingerprint() {
    return details.getOrDefault("fingerprint", "");
  }

  /** The release that wrote it. */
  public String version() {
    return details.getOrDefault("version", "");
  }

  /** The revision of the rules that wrote it. The first did not record its number. */
  public int rules() {
    String number = details.getOrDefault("rules", "");
    return number.matches("[1-9]\\d{0,8}") ? Integer.parseInt(number) : 1;
  }

  /** Whether the stored state was found intact. */
  public boolean isIntact() {
    return !details.containsKey("damage");
  }

  /** One of its parts, as a map that the caller may change. */
  public Map<String, String> part(Part part) {
    String prefix = Words.of(part) + " ";
    Map<String, String> words = new TreeMap<>();
    details.forEach(
        (name, word) -> {
          if (name.startsWith(prefix)) {
            words.put(name.substring(prefix.length()), word);
          }
        });
    return words;
  }

  /**
   * A checkpoint's exact state, for the table that it was made with, if this release can read it.
   */
  public Optional<State> state(Inputs inputs) {
    return StateCodec.read(details.getOrDefault("state", ""), inputs);
  }

  /** Its lists of reasons in any language, as a map that the caller may change. */
  public Map<String, Text> reasons() {
    Map<String, String> data = FlatJson.read(entry.data());
    Map<String, Text> lists = new TreeMap<>();
    part(Part.REASON)
        .forEach(
            (name, english) ->
                lists.put(
                    name, StoredText.read(data.get(StoredText.MEMBER + " " + name), english)));
    return lists;
  }
}
