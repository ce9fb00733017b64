package cz.vzpk.app;

import cz.vzpk.bench.replay.OtherRules;
import cz.vzpk.bench.replay.Replay;
import cz.vzpk.core.crossing.Crossing;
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
        Log.harmless(crossing)
            + ": "
            + outcome.steps()
            + " steps the same"
            + (outcome.gaps() == 0 ? "" : ", around " + outcome.gaps() + " marked gaps")
            + (outcome.skipped() == 0
                ? ""
                : "; "
                    + outcome.skipped()
                    + " follow no start or checkpoint that this release can read"));
    otherRules(review.otherRules());
    Replay.Difference difference = outcome.difference();
    if (difference != null) {
      different++;
      out.println(
          "  then a difference at entry "
              + difference.entry().number()
              + ", "
              + times.text(difference.entry().utcMillis()));
      difference.lines().forEach(this::detail);
    }
  }

  private void otherRules(OtherRules found) {
    stretches += found.stretches();
    for (OtherRules.Writer writer : found.writers()) {
      boolean older = writer.revision() < Crossing.RULES_REVISION;
      later |= !older;
      out.println(
          "  recorded by "
              + (older ? "an older" : "a later")
              + " version: "
              + Log.harmless(writer.version())
              + " with revision "
              + writer.revision()
              + " of the rules; replayed with revision "
              + Crossing.RULES_REVISION);
    }
    for (String refusal : found.refusals()) {
      out.println("  its table ran then, and today's checks refuse it:");
      refusal.lines().forEach(this::detail);
    }
    for (OtherRules.Stretch stretch : found.first()) {
      out.println("  today's rules decide otherwise at entry " + stretch.entry().number());
      stretch.lines().forEach(line -> detail(times.text(line.utcMillis()) + "  " + line.text()));
    }
    if (found.stretches() > 0) {
      out.println(
          "  "
              + count(found.stretches(), "stretch", "stretches")
              + " in all, over "
              + count(found.steps(), "recorded step", "recorded steps")
              + (found.stretches() > found.first().size()
                  ? "; see the later ones with --from"
                  : ""));
    }
    if (found.checkpoints() > 0) {
      out.println(
          "  "
              + count(found.checkpoints(), "checkpoint holds", "checkpoints hold")
              + " the memory of those rules, and not of today's");
    }
  }

  private static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  private void detail(String line) {
    out.println("    " + Log.harmless(line, LONGEST_LINE));
  }

  /** The steps that came out the same. */
  long steps() {
    return steps;
  }

  /** The last line, unless every step was replayed and came out the same. */
  Optional<String> trouble() {
    if (different > 0) {
      return Optional.of("DIFFERENT: " + different + " of the crossings");
    }
    if (stretches > 0) {
      return Optional.of(
          (later ? "LATER" : "OLDER")
              + " RULES: the record is intact, and today's rules decide otherwise in "
              + count(stretches, "stretch", "stretches")
              + "; "
              + steps
              + " steps the same"
              + (skipped == 0 ? "" : ", " + skipped + " not replayed"));
    }
    if (skipped > 0) {
      return Optional.of("INCOMPLETE: " + steps + " steps the same, " + skipped + " not replayed");
    }
    return Optional.empty();
  }
}
