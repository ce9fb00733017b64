package cz.vzpk.bench.replay;

import cz.vzpk.bench.report.TimingDiagram;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.io.history.Times;
import cz.vzpk.io.recorder.Baseline;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.InputNames;
import cz.vzpk.io.recorder.Recording;
import cz.vzpk.tables.form.Language;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** A span of a recording as a timing diagram. It shows what was recorded, and runs no logic. */
public final class DiagramExport {
  private static final Set<String> QUIET = Set.of("no", "untested");

  private final Excerpt excerpt;
  private final Map<String, NavigableMap<Long, String>> rows = new LinkedHashMap<>();

  private DiagramExport(Excerpt excerpt) {
    this.excerpt = excerpt;
  }

  /** The diagram as an SVG file, under a line that gives the time of its zero. */
  public static String svg(Recording recording, String crossing, Span span, Times times) {
    return svg(recording, crossing, span, times, Language.EN);
  }

  /** The same, with its words in a language. */
  public static String svg(
      Recording recording, String crossing, Span span, Times times, Language language) {
    Excerpt excerpt = Excerpt.read(recording, crossing, span, Duration.ZERO);
    DiagramExport export = new DiagramExport(excerpt);
    List.of("aspect", "health", "recording")
        .forEach(name -> export.rows.put(name, new TreeMap<>()));
    excerpt.lines().forEach(export::take);
    List<Result.Sample> samples = new ArrayList<>();
    samples.add(new Result.Sample(0, "", times.text(excerpt.utcMillis(excerpt.fromMillis())), ""));
    export.rows.forEach(
        (name, row) ->
            row.forEach((at, value) -> samples.add(new Result.Sample(at, crossing, name, value))));
    return TimingDiagram.svg(samples, excerpt.toMillis() - excerpt.fromMillis(), language) + "\n";
  }

  private void take(Excerpt.Line line) {
    Entry entry = line.entry();
    long at = line.atMillis() - excerpt.fromMillis();
    switch (entry.kind()) {
      case START, CHECKPOINT -> {
        Baseline baseline = new Baseline(entry);
        put(at, "recording", "ok");
        baseline.part(Baseline.Part.OUTPUT).forEach((name, word) -> put(at, name, word));
        baseline.part(Baseline.Part.INPUT).forEach((name, word) -> put(at, name, word));
      }
      case INPUT, LINK, OUTPUT -> put(at, entry.name(), entry.value());
      case GAP -> {
        put(at, "recording", "gap");
        put(at, "aspect", "unknown");
        put(at, "health", "unknown");
      }
      case RADIO, COMMAND, ANNOUNCEMENT -> {
        if (at >= 0) {
          put(at, (entry.name() + " " + entry.value()).strip(), "");
        }
      }
      default -> {}
    }
  }

  private void put(long atMillis, String name, String word) {
    if (name.equals(InputNames.REPORTED_ASPECT)) {
      // The row of field-aspect shows the same.
      return;
    }
    // The diagram takes "on" for something permitted, which a derailer at rest is not.
    boolean quiet = QUIET.contains(word) || (name.startsWith("derailer ") && word.equals("on"));
    String value = quiet ? "ok" : word;
    NavigableMap<Long, String> row = rows.computeIfAbsent(name, unused -> new TreeMap<>());
    if (value.isEmpty() || row.isEmpty() || !row.lastEntry().getValue().equals(value)) {
      row.put(Math.max(0, atMillis), value);
    }
  }
}
