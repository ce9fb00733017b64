package cz.vzpk.bench.replay;

import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.recorder.Baseline;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.OutputWords;
import cz.vzpk.io.recorder.Recording;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Repeats each recorded step of a crossing, and compares every output and reason with the recorded
 * one.
 */
public final class Replay {
  private final RecordedTables tables;
  private final Span span;
  private @Nullable Rerun rerun;
  private Map<String, String> recorded = new HashMap<>();
  private @Nullable Outputs replayed;
  private long steps;
  private long skipped;
  private long gaps;
  private @Nullable Difference difference;

  /**
   * How a replay went.
   *
   * @param steps those in the span that came out the same
   * @param skipped those in the span with no readable start or checkpoint before them
   */
  public record Outcome(long steps, long skipped, long gaps, @Nullable Difference difference) {}

  /**
   * The first entry at which the logic does not do what was recorded, with a line for each output.
   */
  public record Difference(Entry entry, List<String> lines) {}

  private Replay(Recording recording, Span span) {
    tables = new RecordedTables(recording);
    this.span = span;
  }

  /** Replays one crossing. */
  public static Outcome of(Recording recording, String crossing, Span span) {
    Replay replay = new Replay(recording, span);
    span.read(recording, crossing, Duration.ZERO, replay::take);
    return new Outcome(replay.steps, replay.skipped, replay.gaps, replay.difference);
  }

  private boolean take(Entry entry) {
    int counts = span.hasBegunAt(entry.utcMillis()) ? 1 : 0;
    List<String> lines = List.of();
    if (entry.kind() == Kind.GAP) {
      gaps += counts;
      rerun = null;
    } else if (Baseline.isIn(entry)) {
      lines = begin(new Baseline(entry));
    } else if (rerun == null) {
      skipped += entry.kind() == Kind.STEP ? counts : 0;
    } else if (entry.kind() == Kind.INPUT || entry.kind() == Kind.LINK) {
      rerun.set(entry.name(), entry.value());
    } else if (entry.kind() == Kind.STEP) {
      lines = step(rerun, entry);
      steps += lines.isEmpty() ? counts : 0;
    } else if (entry.kind() == Kind.OUTPUT && replayed != null) {
      lines = wentOut(entry, replayed);
    }
    if (!lines.isEmpty()) {
      difference = new Difference(entry, lines);
    }
    return difference == null;
  }

  private List<String> begin(Baseline baseline) {
    boolean checkpoint = baseline.entry().kind() == Kind.CHECKPOINT;
    if (checkpoint && rerun != null) {
      return rerun.contradicts(baseline)
          ? List.of("the logic's memory is not that of this checkpoint")
          : List.of();
    }
    Rerun fresh = new Rerun(tables.of(baseline), baseline.part(Baseline.Part.FACT), baseline);
    rerun = !checkpoint || fresh.restore(baseline) ? fresh : null;
    recorded = baseline.part(Baseline.Part.DECIDED);
    replayed = null;
    return List.of();
  }

  private List<String> step(Rerun logic, Entry entry) {
    entry.details().forEach((name, word) -> OutputWords.apply(recorded, name, word));
    Step step;
    try {
      step = logic.step(entry.name(), entry.monoMillis());
    } catch (RuntimeException e) {
      return List.of("the logic refuses this step: " + e.getMessage());
    }
    replayed = step.outputs();
    List<String> lines = new ArrayList<>();
    OutputWords.changes(recorded, OutputWords.decided(step.outputs()))
        .forEach((name, word) -> lines.add(line(name, recorded.getOrDefault(name, ""), word)));
    String answer = OutputWords.answer(step.answer());
    if (!answer.equals(entry.value())) {
      lines.add(line("answer", entry.value(), answer));
    }
    return lines;
  }

  /**
   * What went out may have waited for the disk (E6), so it may be stricter than the logic, but
   * never freer.
   */
  private static List<String> wentOut(Entry entry, Outputs outputs) {
    String allowed = OutputWords.values(outputs).getOrDefault(entry.name(), "off");
    List<String> order = List.of();
    if (entry.name().equals("aspect")) {
      order = Words.all(Aspect.class);
    } else if (entry.name().equals("barrier-order")) {
      order = Words.all(BarrierOrder.class);
    } else if (entry.name().startsWith("permit ")) {
      order = List.of("off", "on");
    }
    return order.indexOf(entry.value()) > order.indexOf(allowed)
        ? List.of(line(entry.name(), entry.value(), allowed))
        : List.of();
  }

  private static String line(String name, String recorded, String replayed) {
    return name
        + ": recorded "
        + (recorded.isEmpty() ? "none" : recorded)
        + ", replayed "
        + (replayed.isEmpty() ? "none" : replayed);
  }
}
