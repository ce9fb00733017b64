package cz.vzpk.io.recorder;

import cz.vzpk.core.table.Words;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** What an entry is about. */
public enum Kind {
  /** The recorder, or a crossing's logic, started. */
  START,
  STOP,
  INPUT,
  /** An input that says whether a link is up. */
  LINK,
  OUTPUT,
  /** A list of reasons, such as the causes of Stůj, changed. */
  REASON,
  FAULT,
  COMMAND,
  RADIO,
  ANNOUNCEMENT,
  NOTE,
  /** A time for which nothing, or not everything, is recorded. */
  GAP,
  /** The wall clock was stepped. */
  CLOCK,
  /** Retention removed the oldest entries. */
  PRUNED,
  /** The logic took a step, on the inputs recorded so far. */
  STEP,
  /** The whole state, from which a replay can begin. */
  CHECKPOINT,
  /** A kind that no release writes. */
  UNKNOWN;

  private static final Map<String, Kind> BY_WORD =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Kind::word, kind -> kind));

  private final String word = Words.of(this);

  /** Its word in the file and on the command line. */
  public String word() {
    return word;
  }

  static Kind of(String word) {
    return BY_WORD.getOrDefault(word, UNKNOWN);
  }
}
