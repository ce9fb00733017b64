package cz.vzpk.io.history;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.recorder.Baseline;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Filter;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.OutputWords;
import cz.vzpk.io.recorder.Recording;
import java.util.Collections;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/** Answers what a crossing showed at a past moment, and why. */
public final class History {
  private final Recording recording;
  private final Times times;

  /** Over a recording, which stays the caller's to close. */
  public History(Recording recording, Times times) {
    this.recording = recording;
    this.times = times;
  }

  /** A crossing at a wall-clock time; nothing if its recording begins later. */
  public Optional<Moment> at(String crossing, long utcMillis) {
    return recording
        .lastAt(utcMillis)
        .flatMap(last -> moment(crossing, last.number(), utcMillis, doubt(crossing, utcMillis)));
  }

  /** A crossing just after an entry. Unlike a time, that is never ambiguous. */
  public Optional<Moment> after(String crossing, long number) {
    return recording
        .entry(number)
        .flatMap(last -> moment(crossing, number, last.utcMillis(), Text.NONE));
  }

  /** Takes an entry into the outputs, reasons and inputs of a crossing. */
  private static void take(Entry entry, Moment into) {
    switch (entry.kind()) {
      case INPUT, LINK, OUTPUT -> {
        (entry.kind() == Kind.OUTPUT ? into.outputs() : into.inputs())
            .put(entry.name(), entry.value());
        into.sinceUtcMillis().put(entry.name(), entry.utcMillis());
      }
      case REASON -> {
        OutputWords.apply(into.reasons(), entry.name(), entry.reason());
        into.reasonsText()
            .compute(
                entry.name(),
                (name, old) -> entry.reasonText().isEmpty() ? null : entry.reasonText());
      }
      default -> {}
    }
  }

  private Optional<Moment> moment(String crossing, long number, long utcMillis, Text doubt) {
    return recording
        .baseline(crossing, number)
        .map(baseline -> readOn(baseline, number, utcMillis, doubt));
  }

  private Moment readOn(Baseline baseline, long number, long utcMillis, Text doubt) {
    Entry from = baseline.entry();
    Moment draft =
        new Moment(
            from.crossing(),
            utcMillis,
            from.number(),
            "",
            baseline.fingerprint(),
            baseline.version(),
            baseline.part(Baseline.Part.OUTPUT),
            baseline.part(Baseline.Part.REASON),
            baseline.part(Baseline.Part.INPUT),
            new TreeMap<>(),
            Text.NONE,
            baseline.reasons());
    AtomicLong last = new AtomicLong(from.number());
    AtomicBoolean leftOut = new AtomicBoolean();
    recording.scan(
        Filter.of(from.crossing()),
        from.number() + 1,
        number,
        entry -> {
          if (entry.crossing().isEmpty()) {
            leftOut.compareAndSet(false, entry.kind() == Kind.START);
          } else {
            last.set(entry.number());
            take(entry, draft);
          }
          return true;
        });
    Text whole =
        doubt.isEmpty() && leftOut.get() ? HistoryText.CONTROLLER_HAD_BEEN_STARTED.of() : doubt;
    return new Moment(
        from.crossing(),
        utcMillis,
        last.get(),
        whole.toString(),
        draft.fingerprint(),
        draft.version(),
        Collections.unmodifiableMap(draft.outputs()),
        Collections.unmodifiableMap(draft.reasons()),
        Collections.unmodifiableMap(draft.inputs()),
        Collections.unmodifiableMap(draft.sinceUtcMillis()),
        whole,
        Collections.unmodifiableMap(draft.reasonsText()));
  }

  private Text doubt(String crossing, long utcMillis) {
    for (Entry gap : recording.all(Kind.GAP)) {
      boolean ours = gap.crossing().isEmpty() || gap.crossing().equals(crossing);
      // A loss begins with its first lost record, and any other gap after the last kept one.
      long first = from(gap) + (gap.crossing().isEmpty() ? 1 : 0);
      if (ours && first <= utcMillis && utcMillis < gap.utcMillis()) {
        return HistoryText.THERE_GAP.of(
            times.text(from(gap)), times.text(gap.utcMillis()), gap.reasonText());
      }
    }
    for (Entry step : recording.all(Kind.CLOCK)) {
      long from = from(step);
      if (Math.min(from, step.utcMillis()) <= utcMillis
          && utcMillis < Math.max(from, step.utcMillis())) {
        return HistoryText.WALL_CLOCK_ENTRY_ASK.of(
            from > step.utcMillis()
                ? HistoryText.MAY_SHOWN_TIME_TWICE.of()
                : HistoryText.SKIPPED_TIME.of(),
            step.number());
      }
    }
    Recording.End end = recording.end();
    if (utcMillis <= end.utcMillis()) {
      return Text.NONE;
    }
    return HistoryText.THE_RECORDING.of(
        end.mayReach(utcMillis) ? HistoryText.SO_FAR_CONFIRMED_ONLY.of() : HistoryText.ENDS_AT.of(),
        times.text(end.utcMillis()));
  }

  /** When a gap began, or what the clock showed before its step. */
  public static long from(Entry entry) {
    String from = entry.details().getOrDefault("from", "");
    return from.matches("-?\\d{1,18}") ? Long.parseLong(from) : entry.utcMillis();
  }
}
