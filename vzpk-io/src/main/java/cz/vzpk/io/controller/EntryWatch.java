package cz.vzpk.io.controller;

import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * E9: the table's entries that a live interlocking leaves out or garbles. The logic reads both as
 * unknown, which is safe, but tells nobody that the two ends disagree on a name or a word.
 */
final class EntryWatch {
  private static final long MISSING_MILLIS = 5_000;

  /** A bad word that came only in an event is shown for this long, so that it can be seen. */
  private static final long GARBLED_EVENT_MILLIS = 5_000;

  /** Of each kind. A table may have thousands of entries, and every fault is sent and recorded. */
  private static final int MOST_NAMED = 10;

  private final List<Slot<?>> entries;
  private final Slot<?> optional;
  private final Map<Slot<?>, Long> missingFromMillis = new HashMap<>();
  private final Set<Slot<?>> garbled = new HashSet<>();
  private final Map<Slot<?>, Long> garbledUntilMillis = new HashMap<>();

  private List<Reason> faults = List.of();
  private long nextMillis = Long.MAX_VALUE;

  EntryWatch(Vocabulary names) {
    entries = names.slots(Source.SZZ);
    optional = names.station();
  }

  /** Takes the interlocking's whole state. */
  void reported(Map<String, String> state, long nowMillis) {
    garbled.clear();
    for (Slot<?> entry : entries) {
      String word = state.get(entry.name());
      if (word != null) {
        missingFromMillis.remove(entry);
        if (!entry.words().contains(word)) {
          // The state shows it now, so it ends as soon as the state is mended.
          garbled.add(entry);
          garbledUntilMillis.remove(entry);
        }
      } else if (!entry.equals(optional)) {
        missingFromMillis.putIfAbsent(entry, nowMillis + MISSING_MILLIS);
      }
    }
    nextMillis = nowMillis;
  }

  /** Takes one change that came as an event, before the state that came with it. */
  void changed(Slot<?> entry, String word, long nowMillis) {
    if (!entry.words().contains(word)) {
      garbledUntilMillis.put(entry, nowMillis + GARBLED_EVENT_MILLIS);
      nextMillis = nowMillis;
    }
  }

  /** A silent link is a fault of its own (E4), and one that returns has its 5 s again. */
  void silenced() {
    missingFromMillis.clear();
    garbled.clear();
    garbledUntilMillis.clear();
    faults = List.of();
    nextMillis = Long.MAX_VALUE;
  }

  /** The faults that stand, in the table's order. */
  List<Reason> faults(long nowMillis) {
    if (nowMillis < nextMillis) {
      return faults;
    }
    garbledUntilMillis.values().removeIf(until -> nowMillis >= until);
    List<Reason> found = new ArrayList<>();
    name(
        Why.ENTRY_GARBLED,
        entry -> garbled.contains(entry) || garbledUntilMillis.containsKey(entry),
        found);
    name(
        Why.ENTRY_MISSING,
        entry -> nowMillis >= missingFromMillis.getOrDefault(entry, Long.MAX_VALUE),
        found);
    faults = found;
    nextMillis =
        Math.min(
            firstAfter(nowMillis, missingFromMillis), firstAfter(nowMillis, garbledUntilMillis));
    return faults;
  }

  /** When the faults next change with no telegram. */
  long nextMillis() {
    return nextMillis;
  }

  /** The last that is named counts those that are not: {@code section 9K (+120)}. */
  private void name(Why why, Predicate<Slot<?>> isFaulty, List<Reason> found) {
    List<Slot<?>> faulty = new ArrayList<>();
    for (Slot<?> entry : entries) {
      if (isFaulty.test(entry)) {
        faulty.add(entry);
      }
    }
    int named = Math.min(faulty.size(), MOST_NAMED);
    int others = faulty.size() - named;
    for (int i = 0; i < named; i++) {
      String count = i == named - 1 && others > 0 ? " (+" + others + ")" : "";
      found.add(why.about(faulty.get(i).name() + count));
    }
  }

  private static long firstAfter(long nowMillis, Map<Slot<?>, Long> times) {
    long first = Long.MAX_VALUE;
    for (long time : times.values()) {
      first = time > nowMillis ? Math.min(first, time) : first;
    }
    return first;
  }
}
