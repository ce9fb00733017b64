package cz.vzpk.bench.replay;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.WordException;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.history.History;
import cz.vzpk.io.recorder.Baseline;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.InputNames;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.OutputWords;
import cz.vzpk.io.recorder.Recording;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Runs the recorded table and another side by side on the recorded inputs. Both act exactly at
 * their deadlines, so that only the tables make a difference.
 */
public final class WhatIf {
  private final RecordedTables tables;
  private final Crossing other;
  private final Span span;
  private final Consumer<Contrast> out;
  private final Map<String, Contrast> open = new TreeMap<>();
  private final Map<String, String> changes = new LinkedHashMap<>();
  private final Set<String> unknown = new TreeSet<>();
  private List<Side> sides = List.of();
  private long skewMillis;
  private long lastUtcMillis;
  private long steps;

  /**
   * A time in which an output would have been another.
   *
   * @param because the other table's reasons at its beginning
   */
  public record Contrast(
      long utcMillis,
      long lengthMillis,
      String output,
      String recorded,
      String other,
      String because,
      Text becauseText) {
    /** With texts that can be given in any language. */
    public Contrast(
        long utcMillis,
        long lengthMillis,
        String output,
        String recorded,
        String other,
        Text because) {
      this(utcMillis, lengthMillis, output, recorded, other, because.toString(), because);
    }

    /** In one language. */
    public Contrast(
        long utcMillis,
        long lengthMillis,
        String output,
        String recorded,
        String other,
        String because) {
      this(utcMillis, lengthMillis, output, recorded, other, because, Text.plain(because));
    }
  }

  /**
   * What was compared.
   *
   * @param unrecorded the other table's inputs that the recording lacks, and that stayed unknown
   */
  public record Outcome(long steps, Set<String> unrecorded) {}

  private static final class Side {
    final Rerun rerun;
    Map<String, String> values = Map.of();
    Map<String, Text> reasons = Map.of();

    Side(Rerun rerun) {
      this.rerun = rerun;
    }

    /** Gives the answer, if the event was a command. */
    String step(String event, long nowMillis) {
      Step step;
      try {
        step = rerun.step(event, nowMillis);
      } catch (WordException e) {
        step("", nowMillis);
        return "unknown";
      }
      values = OutputWords.values(step.outputs());
      // E9: the recorded field obeyed the recorded order, and would seem to disobey any other.
      rerun.set(InputNames.REPORTED_ASPECT, Words.of(step.outputs().aspect()));
      reasons = OutputWords.reasonsText(step.outputs());
      return OutputWords.answer(step.answer());
    }

    Text because(String output) {
      return switch (output) {
        case "aspect" ->
            reasons.getOrDefault("causes", reasons.getOrDefault("volno-withheld", Text.NONE));
        case "health" -> reasons.getOrDefault("faults", Text.NONE);
        default -> reasons.getOrDefault(output.replaceFirst("^permit ", "withheld "), Text.NONE);
      };
    }
  }

  private WhatIf(Recording recording, CrossingTable other, Span span, Consumer<Contrast> out) {
    tables = new RecordedTables(recording);
    this.other = new Crossing(other);
    this.span = span;
    this.out = out;
  }

  /** Tells each contrast as it ends, for the crossing that the other table names. */
  public static Outcome of(
      Recording recording, CrossingTable other, Span span, Consumer<Contrast> out) {
    WhatIf whatIf = new WhatIf(recording, other, span, out);
    // Another table cannot take up a checkpoint's timers, so both begin as after a restart, well
    // before.
    span.read(recording, other.crossing(), Duration.ofHours(1), whatIf::take);
    whatIf.stop(Math.min(span.toUtcMillis(), recording.end().utcMillis()));
    return new Outcome(whatIf.steps, whatIf.unknown);
  }

  private boolean take(Entry entry) {
    if (entry.kind() == Kind.GAP) {
      stop(History.from(entry));
    } else if (Baseline.isIn(entry) && (sides.isEmpty() || entry.kind() == Kind.START)) {
      stop(lastUtcMillis);
      begin(new Baseline(entry));
    } else if (entry.kind() == Kind.INPUT || entry.kind() == Kind.LINK) {
      changes.put(entry.name(), entry.value());
    } else if (entry.kind() == Kind.STEP && !sides.isEmpty()) {
      step(entry);
    }
    return true;
  }

  private void begin(Baseline baseline) {
    sides =
        Stream.of(tables.of(baseline), other)
            .map(logic -> new Side(new Rerun(logic, baseline.part(Baseline.Part.FACT), baseline)))
            .toList();
    changes.clear();
    Set<String> recorded = baseline.part(Baseline.Part.INPUT).keySet();
    other.vocabulary().slots().stream()
        .map(slot -> InputNames.recorded(slot.name()))
        // Older rules did not record the field's aspect, which is no matter of the table.
        .filter(name -> !recorded.contains(name) && !name.equals(InputNames.REPORTED_ASPECT))
        .forEach(unknown::add);
    if (baseline.entry().kind() == Kind.CHECKPOINT) {
      sides.forEach(side -> side.step("", baseline.entry().monoMillis()));
    }
  }

  private void step(Entry entry) {
    skewMillis = entry.utcMillis() - entry.monoMillis();
    runUntil(entry.monoMillis());
    changes.remove(InputNames.REPORTED_ASPECT);
    sides.forEach(side -> changes.forEach(side.rerun::set));
    changes.clear();
    List<String> answers =
        sides.stream().map(side -> side.step(entry.name(), entry.monoMillis())).toList();
    if (!answers.get(0).equals(answers.get(1)) && span.hasBegunAt(entry.utcMillis())) {
      out.accept(
          new Contrast(entry.utcMillis(), 0, entry.name(), answers.get(0), answers.get(1), ""));
    }
    compare(entry.utcMillis());
    steps += span.hasBegunAt(entry.utcMillis()) ? 1 : 0;
  }

  private void runUntil(long monoMillis) {
    while (!sides.isEmpty()) {
      long due = Math.min(sides.get(0).rerun.deadlineMillis(), sides.get(1).rerun.deadlineMillis());
      if (due >= monoMillis) {
        return;
      }
      sides.forEach(side -> side.step("", due));
      compare(due + skewMillis);
    }
  }

  private void compare(long utcMillis) {
    lastUtcMillis = utcMillis;
    Side recorded = sides.get(0);
    Side changed = sides.get(1);
    Set<String> outputs = new TreeSet<>(open.keySet());
    outputs.addAll(OutputWords.changes(recorded.values, changed.values).keySet());
    for (String output : outputs) {
      String was = recorded.values.getOrDefault(output, "off");
      String would = changed.values.getOrDefault(output, "off");
      Contrast running = open.get(output);
      if (running != null && !(running.recorded().equals(was) && running.other().equals(would))) {
        end(output, utcMillis);
      }
      if (!was.equals(would)) {
        open.putIfAbsent(
            output, new Contrast(utcMillis, 0, output, was, would, changed.because(output)));
      }
    }
  }

  private void end(String output, long utcMillis) {
    Contrast begun = requireNonNull(open.remove(output));
    if (span.hasBegunAt(utcMillis)) {
      out.accept(
          new Contrast(
              begun.utcMillis(),
              Math.max(0, utcMillis - begun.utcMillis()),
              output,
              begun.recorded(),
              begun.other(),
              begun.becauseText()));
    }
  }

  private void stop(long utcMillis) {
    runUntil(utcMillis - skewMillis);
    List.copyOf(open.keySet()).forEach(output -> end(output, utcMillis));
    sides = List.of();
  }
}
