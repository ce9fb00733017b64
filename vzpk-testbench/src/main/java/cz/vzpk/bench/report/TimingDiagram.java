package cz.vzpk.bench.report;

import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.source.SvgWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Draws how inputs and outputs changed, one row for each, as SVG that prints in grey too. */
public final class TimingDiagram {
  private static final int WIDTH = 960;
  private static final int LABELS = 170;
  private static final int PLOT = WIDTH - LABELS - 20;
  private static final int ROW = 17;
  private static final int AXIS = 18;
  private static final double LETTER = 5.6;

  /** A row is left blank while it has one of these values, and left out if it never has another. */
  private static final Set<String> AT_REST =
      Set.of(
          "idle", "ready", "off", "free", "stop", "up", "plus", "ok", "open", "staffed", "blue",
          "none", "");

  private static final Map<String, String> FILLS =
      Map.of(
          "stuj",
          "#f2a09a",
          "volno",
          "#a6dba0",
          "failure",
          "#f2a09a",
          "emergency",
          "#fbd38d",
          "on",
          "#a6dba0",
          "occupied",
          "#c9c9c9",
          "unknown",
          "#fbd38d");

  private final SvgWriter svg = new SvgWriter();
  private final long lengthMillis;

  private final Language language;

  private TimingDiagram(long lengthMillis, Language language) {
    this.language = language;
    this.lengthMillis = Math.max(1, lengthMillis);
  }

  /**
   * The diagram, as one {@code svg} element.
   *
   * @param samples each holds until the next of its row; one with an empty value is a moment, such
   *     as a command
   */
  public static String svg(List<Result.Sample> samples, long lengthMillis) {
    return svg(samples, lengthMillis, Language.EN);
  }

  /** The same, with its words in a language. */
  public static String svg(List<Result.Sample> samples, long lengthMillis, Language language) {
    boolean several =
        samples.stream()
                .map(Result.Sample::crossing)
                .filter(name -> !name.isEmpty())
                .distinct()
                .count()
            > 1;
    Map<String, List<Result.Sample>> rows = new LinkedHashMap<>();
    for (Result.Sample sample : samples) {
      rows.computeIfAbsent(
              ((several ? sample.crossing() : "") + " " + sample.output()).strip(),
              unused -> new ArrayList<>())
          .add(sample);
    }
    rows.values()
        .removeIf(
            row ->
                row.stream()
                    .allMatch(
                        sample ->
                            !sample.output().equals("aspect")
                                && !sample.value().isEmpty()
                                && AT_REST.contains(sample.value())));
    return new TimingDiagram(lengthMillis, language).draw(rows);
  }

  private String draw(Map<String, List<Result.Sample>> rows) {
    int height = rows.size() * ROW + AXIS;
    long step = tickMillis();
    for (long at = 0; at <= lengthMillis; at += step) {
      svg.line(x(at), 0, x(at), height - AXIS + 3, "stroke", "#ddd")
          .text(
              "text",
              language.decimal(Statement.seconds(at)) + " s",
              "x",
              x(at),
              "y",
              height - 3,
              "text-anchor",
              "middle");
    }
    int top = 0;
    for (Map.Entry<String, List<Result.Sample>> row : rows.entrySet()) {
      String name = language.say(Glossary.of(row.getKey()));
      svg.text(
              "text",
              name.length() > 30 ? name.substring(0, 29) + "…" : name,
              "x",
              LABELS - 6,
              "y",
              top + 12,
              "text-anchor",
              "end")
          .line(LABELS, top + ROW - 2, LABELS + PLOT, top + ROW - 2, "stroke", "#999");
      bars(
          row.getValue().stream()
              .sorted(Comparator.comparingLong(Result.Sample::atMillis))
              .toList(),
          top);
      top += ROW;
    }
    return svg.picture(
            WIDTH,
            height,
            language.say(ReportText.DIAGRAM.of()),
            "xmlns",
            "http://www.w3.org/2000/svg",
            "font-family",
            "sans-serif",
            "font-size",
            10)
        .strip();
  }

  private void bars(List<Result.Sample> row, int top) {
    for (int i = 0; i < row.size(); i++) {
      Result.Sample sample = row.get(i);
      double from = x(sample.atMillis());
      double width =
          Math.max(1, x(i + 1 < row.size() ? row.get(i + 1).atMillis() : lengthMillis) - from);
      String value = sample.value();
      if (value.isEmpty()) {
        svg.shape("path", "d", "M" + SvgWriter.number(from) + " " + (top + ROW - 2) + "l-4 -10h8z");
      } else if (!AT_REST.contains(value)) {
        String word = language.say(Glossary.value(sample.output(), value));
        svg.open(
                "rect",
                "x",
                from,
                "y",
                top + 2,
                "width",
                width,
                "height",
                ROW - 4,
                "fill",
                FILLS.getOrDefault(value, "#bcd7ef"),
                "stroke",
                "#555",
                "stroke-width",
                0.5)
            .text(
                "title",
                language.say(
                    ReportText.SINCE.of(word, Text.decimal(Statement.seconds(sample.atMillis())))))
            .close("rect");
        if (width > LETTER * word.length() + 6) {
          svg.text("text", word, "x", from + 3, "y", top + 12);
        }
      }
    }
  }

  /** One, two or five times a power of ten, for at most twelve ticks. */
  private long tickMillis() {
    long step = 100;
    for (int i = 0; lengthMillis / step > 12; i++) {
      step = i % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    return step;
  }

  private double x(long millis) {
    return LABELS + (double) PLOT * Math.min(lengthMillis, Math.max(0, millis)) / lengthMillis;
  }
}
