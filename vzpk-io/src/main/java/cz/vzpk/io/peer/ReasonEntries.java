package cz.vzpk.io.peer;

import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.log.Log;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reasons as the entries {@code reason 1}, {@code reason 2}, ... between the two channels. */
public final class ReasonEntries {
  /** How many are passed on. */
  public static final int MOST = 20;

  /** How each entry's name begins. */
  public static final String PREFIX = "reason ";

  private ReasonEntries() {}

  /** Each is the word of its kind, a space, and its subject. */
  public static Map<String, String> write(List<Reason> reasons) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (Reason reason : List.copyOf(reasons.subList(0, Math.min(MOST, reasons.size())))) {
      entries.put(
          PREFIX + (entries.size() + 1), (Words.of(reason.why()) + " " + reason.subject()).strip());
    }
    return entries;
  }

  /** A kind that this release lacks is passed on as it is written. */
  public static List<Reason> read(Map<String, String> entries) {
    List<Reason> reasons = new ArrayList<>();
    for (int n = 1; n <= MOST && entries.containsKey(PREFIX + n); n++) {
      String written = Log.harmless(entries.getOrDefault(PREFIX + n, ""));
      String[] words = written.split(" ", 2);
      reasons.add(
          Words.parse(Why.class, words[0])
              .map(why -> why.about(words.length > 1 ? words[1] : ""))
              .orElse(Why.GUARD_SAYS.about(written)));
    }
    return reasons;
  }
}
