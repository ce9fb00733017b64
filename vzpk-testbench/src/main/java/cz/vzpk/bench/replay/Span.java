package cz.vzpk.bench.replay;

import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Filter;
import cz.vzpk.io.recorder.Recording;
import java.time.Duration;
import java.util.function.Predicate;

/** A stretch of wall-clock time, with both ends included. */
public record Span(long fromUtcMillis, long toUtcMillis) {
  /** All of a recording. */
  public static final Span ALL = new Span(Long.MIN_VALUE, Long.MAX_VALUE);

  /**
   * Shows a crossing's entries up to the span's end, from a baseline at least that long before its
   * start.
   */
  void read(Recording recording, String crossing, Duration lead, Predicate<Entry> visitor) {
    long first =
        fromUtcMillis == Long.MIN_VALUE
            ? 0
            : recording
                .lastAt(fromUtcMillis - lead.toMillis() - 1)
                .flatMap(entry -> recording.baseline(crossing, entry.number()))
                .map(baseline -> baseline.entry().number())
                .orElse(0L);
    long last =
        toUtcMillis == Long.MAX_VALUE
            ? Long.MAX_VALUE
            : recording.lastAt(toUtcMillis).map(Entry::number).orElse(0L);
    recording.scan(Filter.of(crossing), first, last, visitor);
  }

  boolean hasBegunAt(long utcMillis) {
    return utcMillis >= fromUtcMillis;
  }
}
