package cz.vzpk.bench.replay;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.text.Terms;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.recorder.Baseline;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.OutputWords;
import cz.vzpk.io.recorder.Recording;
import cz.vzpk.tables.source.BadInputException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Repeats each recorded step of a crossing, and compares every output and reason with the recorded
 * one. Under today's rules the first difference ends it. Where other rules wrote the recording, it
 * notes each difference and goes on.
 */
public final class Replay {
  /** A controller that keeps its leases takes a timer's step less late than this. */
  private static final long LATEST_STEP_MILLIS = 1_000;

  private final RecordedTables tables;
  private final Span span;
  private final boolean intact;
  private final OtherRules other = new OtherRules();
  private @Nullable Rerun rerun;
  private @Nullable RecordedDecision recorded;

  /** Whether a difference here is put down to another revision of the rules. */
  private boolean revised;

  private boolean diverged;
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
  public record Difference(Entry entry, List<String> lines, List<Text> linesText) {
    static Difference of(Entry entry, List<Text> lines) {
      return new Difference(entry, Text.english(lines), lines);
    }

    /** In one language. */
    public Difference(Entry entry, List<String> lines) {
      this(entry, lines, Text.plain(lines));
    }
  }

  /**
   * A replay that tells a corrected rule from a broken record.
   *
   * @param outcome its difference is one that no revision of the rules explains
   */
  public record Review(Outcome outcome, OtherRules otherRules) {}

  private Replay(Recording recording, Span span, boolean intact) {
    tables = new RecordedTables(recording);
    this.span = span;
    this.intact = intact;
  }

  /** Replays one crossing, and gives its first difference, whichever rules wrote it. */
  public static Outcome of(Recording recording, String crossing, Span span) {
    Review review = review(recording, crossing, span, true);
    Outcome outcome = review.outcome();
    return review.otherRules().first().stream()
        .findFirst()
        .map(
            stretch ->
                Difference.of(
                    stretch.entry(), stretch.lines().stream().map(OtherRules.Line::text).toList()))
        .map(first -> new Outcome(outcome.steps(), outcome.skipped(), outcome.gaps(), first))
        .orElse(outcome);
  }

  /**
   * Replays one crossing.
   *
   * @param intact whether the chain holds; if not, no difference is put down to other rules
   */
  public static Review review(Recording recording, String crossing, Span span, boolean intact) {
    Replay replay = new Replay(recording, span, intact);
    span.read(recording, crossing, Duration.ZERO, replay::take);
    return new Review(
        new Outcome(replay.steps, replay.skipped, replay.gaps, replay.difference), replay.other);
  }

  private boolean take(Entry entry) {
    if (entry.kind() == Kind.GAP) {
      gaps += counts(entry);
      rerun = null;
      recorded = null;
    } else if (Baseline.isIn(entry)) {
      baseline(new Baseline(entry));
    } else if (entry.kind() == Kind.STEP) {
      step(entry);
    } else if (entry.kind() == Kind.INPUT || entry.kind() == Kind.LINK) {
      catchUp(entry);
      if (rerun != null) {
        rerun.set(entry.name(), entry.value());
      }
    } else if (entry.kind() == Kind.STOP) {
      catchUp(entry);
    } else if (entry.kind() == Kind.OUTPUT && recorded != null && !recorded.admits(entry)) {
      String decided = recorded.word(entry.name());
      differ(
          entry,
          List.of(
              ReplayText.FREER.of(
                  RecordedDecision.line(
                      Terms.name(entry.name()),
                      Terms.value(entry.name(), entry.value()),
                      Terms.value(entry.name(), decided)))));
    }
    return difference == null;
  }

  private int counts(Entry entry) {
    return span.hasBegunAt(entry.utcMillis()) ? 1 : 0;
  }

  private void differ(Entry entry, List<Text> lines) {
    if (difference == null && !lines.isEmpty()) {
      difference = Difference.of(entry, lines);
    }
  }

  private void baseline(Baseline baseline) {
    Entry entry = baseline.entry();
    if (entry.kind() == Kind.START || rerun == null) {
      begin(baseline);
      return;
    }
    catchUp(entry);
    if (!rerun.contradicts(baseline)) {
      return;
    }
    if (!revised) {
      differ(entry, List.of(ReplayText.OTHER_MEMORY.of()));
      return;
    }
    if (counts(entry) > 0) {
      other.checkpointDiffers();
    }
    if (diverged) {
      // The trains answered the recorded outputs, so today's rules may never agree by themselves.
      begin(baseline);
    }
  }

  private void begin(Baseline baseline) {
    boolean foreign = baseline.rules() != Crossing.RULES_REVISION;
    if (foreign) {
      other.wrote(new OtherRules.Writer(baseline.version(), baseline.rules()));
    }
    revised = foreign && intact;
    diverged = false;
    other.agree();
    recorded = new RecordedDecision(baseline);
    rerun = null;
    Rerun fresh;
    try {
      fresh = new Rerun(tables.of(baseline), baseline.part(Baseline.Part.FACT), baseline);
    } catch (BadInputException e) {
      if (!revised) {
        throw e;
      }
      other.refused(Text.of(e));
      return;
    }
    if (baseline.entry().kind() == Kind.START || fresh.restore(baseline)) {
      rerun = fresh;
    }
  }

  private void step(Entry entry) {
    catchUp(entry);
    if (recorded != null) {
      recorded.take(entry);
    }
    if (rerun == null || recorded == null) {
      skipped += counts(entry);
      return;
    }
    Step step = attempt(rerun, entry, entry.name(), entry.monoMillis());
    if (step == null) {
      return;
    }
    Function<String, Text> spelling = revised ? Reason::ofCodes : Text::plain;
    Map<String, Text> lines = recorded.contrast(step.outputs(), spelling);
    String answer = OutputWords.answer(step.answer());
    if (!answer.equals(entry.value())) {
      lines.put(
          "answer to " + entry.name(),
          revised
              ? RecordedDecision.line(
                  ReplayText.ANSWER_TO.of(entry.name()), spoken(entry.value()), spoken(answer))
              : RecordedDecision.line(
                  Text.term("answer"), Text.term(entry.value()), Text.term(answer)));
    }
    if (lines.isEmpty()) {
      steps += counts(entry);
    } else if (!revised) {
      differ(entry, List.copyOf(lines.values()));
    } else if (counts(entry) > 0) {
      other.stepDiffers();
    }
    if (revised) {
      compared(entry, entry.utcMillis(), lines);
    }
  }

  private static Text spoken(String answer) {
    String refused = "refused ";
    return answer.startsWith(refused)
        ? ReplayText.REFUSED_SINCE.of(Reason.ofCodes(answer.substring(refused.length())))
        : Text.term(answer);
  }

  /**
   * Takes the steps that today's timers call for before an entry. The other rules took none there,
   * so a Stůj that now begins earlier would not show in any recorded step.
   */
  private void catchUp(Entry entry) {
    while (revised
        && rerun != null
        && recorded != null
        && rerun.deadlineMillis() < entry.monoMillis() - LATEST_STEP_MILLIS) {
      long due = rerun.deadlineMillis();
      Step step = attempt(rerun, entry, "", due);
      if (step == null) {
        return;
      }
      compared(
          entry,
          entry.utcMillis() - entry.monoMillis() + due,
          recorded.contrast(step.outputs(), Reason::ofCodes));
    }
  }

  private @Nullable Step attempt(Rerun logic, Entry entry, String event, long nowMillis) {
    try {
      return logic.step(event, nowMillis);
    } catch (RuntimeException e) {
      differ(entry, List.of(ReplayText.STEP_REFUSED.of(Text.of(e))));
      return null;
    }
  }

  private void compared(Entry entry, long utcMillis, Map<String, Text> lines) {
    diverged = !lines.isEmpty();
    if (counts(entry) > 0) {
      other.compared(entry, utcMillis, lines);
    }
  }
}
