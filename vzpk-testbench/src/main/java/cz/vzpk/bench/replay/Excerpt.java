package cz.vzpk.bench.replay;

import cz.vzpk.io.history.History;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.recorder.Baseline;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.Recording;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The entries of one crossing around a span, on one time line that neither a clock step nor a
 * restart breaks.
 *
 * @param lines beginning with a baseline
 * @param fromMillis where the span begins on that time line
 */
record Excerpt(String crossing, List<Line> lines, long fromMillis, long toMillis) {
  private static final int MOST_ENTRIES = 300_000;

  /** An entry at its place on the time line. A gap stands where it begins. */
  record Line(long atMillis, Entry entry) {}

  static Excerpt read(Recording recording, String crossing, Span span, Duration lead) {
    List<Line> lines = new ArrayList<>();
    span.read(
        recording,
        crossing,
        lead,
        entry -> {
          if (lines.isEmpty()
              ? Baseline.isIn(entry)
              : (!entry.crossing().isEmpty() || entry.kind() == Kind.GAP)) {
            lines.add(
                new Line(lines.isEmpty() ? 0 : place(lines.get(lines.size() - 1), entry), entry));
          }
          return lines.size() <= MOST_ENTRIES;
        });
    if (lines.size() > MOST_ENTRIES) {
      throw new SetupException(
          recording.file(), ReplayText.TOO_MANY_ENTRIES.of(), ReplayText.NARROW_IT.of());
    }
    long endUtc = Math.min(span.toUtcMillis(), recording.end().utcMillis());
    if (lines.isEmpty() || endUtc < span.fromUtcMillis()) {
      throw new SetupException(
          recording.file(), ReplayText.NOTHING_RECORDED.of(crossing), ReplayText.SEE_LOG.of());
    }
    Line last = lines.get(lines.size() - 1);
    Line anchor =
        lines.stream()
            .filter(line -> span.hasBegunAt(line.entry().utcMillis()))
            .findFirst()
            .orElse(last);
    long from =
        span.fromUtcMillis() == Long.MIN_VALUE
            ? 0
            : Math.max(0, anchor.atMillis() + span.fromUtcMillis() - anchor.entry().utcMillis());
    return new Excerpt(
        crossing, lines, from, last.atMillis() + Math.max(0, endUtc - utc(last.entry())));
  }

  private static long place(Line previous, Entry entry) {
    Entry before = previous.entry();
    boolean sameRun =
        entry.kind() != Kind.START && entry.kind() != Kind.GAP && before.kind() != Kind.GAP;
    return previous.atMillis()
        + Math.max(
            0, sameRun ? entry.monoMillis() - before.monoMillis() : utc(entry) - utc(before));
  }

  private static long utc(Entry entry) {
    return entry.kind() == Kind.GAP ? History.from(entry) : entry.utcMillis();
  }

  /** The wall-clock time of a place on the time line. */
  long utcMillis(long atMillis) {
    Line near =
        lines.stream()
            .filter(line -> line.atMillis() >= atMillis)
            .findFirst()
            .orElse(lines.get(lines.size() - 1));
    return utc(near.entry()) + atMillis - near.atMillis();
  }
}
