package cz.vzpk.app;

import cz.vzpk.bench.replay.OtherRules;
import cz.vzpk.bench.replay.Replay;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.history.Times;
import cz.vzpk.io.log.Log;
import java.io.PrintWriter;
import java.util.Optional;

/** Tells what the replay of each crossing found, and sums them up. */
final class ReplayReport {
  private static final int LONGEST_LINE = 2_000;

  private final Times times;
  private final PrintWriter out;
  private long steps;
  private long skipped;
  private long stretches;
  private int different;
  private boolean later;

  ReplayReport(Times times, PrintWriter out) {
    this.times = times;
    this.out = out;
  }

  void add(String crossing, Replay.Review review) {
    Replay.Outcome outcome = review.outcome();
    steps += outcome.steps();
    skipped += outcome.skipped();
    out.println(
        ReplayCommandText.STEPS_THE_SAME.of(
            Log.harmless(crossing),
            outcome.steps(),
            outcome.gaps() == 0 ? "" : ReplayCommandText.GAPS.of(outcome.gaps()),
            outcome.skipped() == 0 ? "" : ReplayCommandText.SKIPPED.of(outcome.skipped())));
    otherRules(review.otherRules());
    Replay.Difference difference = outcome.difference();
    if (difference != null) {
      different++;
      out.println(
          ReplayCommandText.THEN_DIFFERENCE.of(
              difference.entry().number(), times.text(difference.entry().utcMillis())));
      difference.linesText().forEach(this::detail);
    }
  }

  private void otherRules(OtherRules found) {
    stretches += found.stretches();
    for (OtherRules.Writer writer : found.writers()) {
      boolean older = writer.revision() < Crossing.RULES_REVISION;
      later |= !older;
      out.println(
          ReplayCommandText.RECORDED_BY.of(
              older ? ReplayCommandText.AN_OLDER.of() : ReplayCommandText.A_LATER.of(),
              Log.harmless(writer.version()),
              writer.revision(),
              Crossing.RULES_REVISION));
    }
    for (Text refusal : found.refusals()) {
      out.println(ReplayCommandText.TABLE_REFUSED.of());
      Voice.of(out).say(refusal).lines().map(Text::plain).forEach(this::detail);
    }
    for (OtherRules.Stretch stretch : found.first()) {
      out.println(ReplayCommandText.DECIDE_OTHERWISE.of(stretch.entry().number()));
      stretch
          .lines()
          .forEach(line -> detail(Text.all(times.text(line.utcMillis()), "  ", line.text())));
    }
    if (found.stretches() > 0) {
      out.println(
          ReplayCommandText.STRETCHES.of(
              found.stretches(),
              found.steps(),
              found.stretches() > found.first().size() ? ReplayCommandText.SEE_LATER.of() : ""));
    }
    if (found.checkpoints() > 0) {
      out.println(ReplayCommandText.CHECKPOINTS.of(found.checkpoints()));
    }
  }

  private void detail(Text line) {
    out.println(Text.all("    ", Log.harmless(line, LONGEST_LINE)));
  }

  /** The steps that came out the same. */
  long steps() {
    return steps;
  }

  /** The last line, unless every step was replayed and came out the same. */
  Optional<Text> trouble() {
    if (different > 0) {
      return Optional.of(ReplayCommandText.DIFFERENT.of(different));
    }
    if (stretches > 0) {
      return Optional.of(
          ReplayCommandText.OTHER_RULES.of(
              later ? ReplayCommandText.LATER.of() : ReplayCommandText.OLDER.of(),
              stretches,
              steps,
              skipped == 0 ? "" : ReplayCommandText.NOT_REPLAYED.of(skipped)));
    }
    if (skipped > 0) {
      return Optional.of(ReplayCommandText.INCOMPLETE.of(steps, skipped));
    }
    return Optional.empty();
  }
}
