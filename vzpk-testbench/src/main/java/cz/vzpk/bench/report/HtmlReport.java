package cz.vzpk.bench.report;

import static cz.vzpk.tables.source.Markup.escape;

import cz.vzpk.bench.scenario.Deed;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.tables.LoadedTable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A report as one page that needs no other file, and prints on A4. */
final class HtmlReport {
  private static final String STYLE =
      """
      @page { size: A4; margin: 15mm }
      body { font: 10pt/1.35 sans-serif; max-width: 60em; margin: 2em auto; color: #111 }
      @media print { body { margin: 0 } a { color: inherit; text-decoration: none } }
      table { border-collapse: collapse; width: 100%; margin: .6em 0 }
      th, td { border: 1px solid #999; padding: .2em .5em; text-align: left; vertical-align: top }
      th { background: #eee } .n { text-align: right; white-space: nowrap }
      tr, section { break-inside: avoid } h2 { break-after: avoid }
      h3 { font-size: 10pt; margin: 1.2em 0 .2em } section p { margin: .1em 0; color: #444; font-size: 8pt }
      .failed { color: #a00; font-weight: bold } pre { white-space: pre-wrap; font-size: 8pt; border-left: 3px solid #a00; padding-left: .6em }
      .sign td { height: 3.5em; width: 25% } svg { width: 100% }
      """;

  /** Statements whose last word is a value that lasts. Any other is drawn as a moment. */
  private static final Set<String> LASTING =
      Set.of(
          "section",
          "signal",
          "point",
          "derailer",
          "route",
          "szz",
          "station",
          "info",
          "fault",
          "link",
          "box",
          "button",
          "post-button");

  private final Report report;
  private final List<Outcome> outcomes;
  private final StringBuilder html = new StringBuilder();

  HtmlReport(Report report) {
    this.report = report;
    this.outcomes = report.outcomes();
  }

  String page() {
    html.append(
        "<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>"
            + escape(report.title())
            + "</title><style>"
            + STYLE
            + "</style>\n<h1>"
            + escape(report.title())
            + "</h1>\n");
    heading();
    signatures();
    clauses();
    times();
    html.append("<h2>Cases</h2>\n");
    IntStream.range(0, outcomes.size()).forEach(this::section);
    return html.append("</html>\n").toString();
  }

  private void heading() {
    long skipped = report.count(outcome -> !outcome.skipped().isEmpty());
    List<Integer> failed = numbers(Outcome::failed);
    html.append("<table>");
    fact(
        "Result",
        "<b>"
            + report.summary()
            + (skipped == 0 ? "" : ", " + skipped + " not run")
            + "</b>"
            + (failed.isEmpty() ? "" : " <span class=\"failed\">See " + links(failed) + "</span>"));
    for (LoadedTable loaded : report.tables()) {
      CrossingTable table = loaded.table();
      fact(
          "Table",
          escape(
                  table.station()
                      + " "
                      + table.crossing()
                      + ", kind "
                      + table.kind().letters()
                      + ", km "
                      + table.kilometrage().main().text(table.km()))
              + ", fingerprint <code>"
              + loaded.fingerprint()
              + "</code>");
    }
    fact("Software", escape(report.software()));
    fact("Run", escape(report.how()) + ", " + report.at().truncatedTo(ChronoUnit.SECONDS));
    html.append(
        "</table>\n"
            + "<p>The interlocking and the field equipment were simulated. This record is no"
            + " assessment under EN 50129 or EN 50716, and no approval.</p>\n");
  }

  private void fact(String name, String markup) {
    html.append("<tr><th>" + name + "<td>" + markup);
  }

  private void signatures() {
    html.append("<table class=\"sign\"><tr><th><th>Name<th>Date<th>Signature");
    List.of("Tested by", "Witnessed by", "Accepted by")
        .forEach(role -> html.append("<tr><td>" + role + "<td><td><td>"));
    html.append("</table>\n");
  }

  private void clauses() {
    Comparator<String> natural =
        Comparator.<String, String>comparing(word -> word.replaceFirst("\\d+$", ""))
            .thenComparing(String::length)
            .thenComparing(Comparator.naturalOrder());
    html.append(
        """
        <h2>Clauses covered</h2>
        <p>A clause of TS 1/2018-Z that is not listed has no case in this run.</p>
        <table><tr><th>Clause or rule<th>Passed<th>Failed<th>Cases
        """);
    outcomes.stream()
        .flatMap(outcome -> outcome.result().scenario().covers().stream())
        .distinct()
        .sorted(natural)
        .forEach(
            clause -> {
              Predicate<Outcome> covers =
                  outcome -> outcome.result().scenario().covers().contains(clause);
              html.append(
                  "<tr><td>"
                      + escape(clause)
                      + "<td class=\"n\">"
                      + report.count(covers.and(Outcome::passed))
                      + "<td class=\"n\">"
                      + report.count(covers.and(Outcome::failed))
                      + "<td>"
                      + links(numbers(covers)));
            });
    html.append("</table>\n");
  }

  private void times() {
    if (outcomes.stream().allMatch(outcome -> outcome.measures().isEmpty())) {
      return;
    }
    html.append(
        "<h2>Measured times</h2>\n"
            + "<table><thead><tr><th>Case<th>Time<th>Tabled, s<th>Measured, s</thead>");
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      for (Measure measure : outcome.measures()) {
        OptionalLong measured = measure.in(outcome.result().trace());
        html.append(
            "<tr"
                + (outcome.failed() ? " class=\"failed\"" : "")
                + "><td>"
                + links(List.of(i + 1))
                + " "
                + escape(outcome.result().scenario().title())
                + "<td>"
                + escape(measure.what())
                + "<td class=\"n\">"
                + hundredths(measure.tabledMillis())
                + "<td class=\"n\">"
                + (measured.isPresent() ? hundredths(measured.getAsLong()) : "never"));
      }
    }
    html.append("</table>\n");
  }

  private static String hundredths(long millis) {
    return BigDecimal.valueOf(millis, 3).setScale(2, RoundingMode.HALF_UP).toPlainString();
  }

  private void section(int index) {
    Outcome outcome = outcomes.get(index);
    Scenario scenario = outcome.result().scenario();
    String verdict =
        outcome.failed()
            ? "<span class=\"failed\">FAILED</span>"
            : outcome.passed() ? "passed" : "not run";
    html.append(
        "<section id=\"c"
            + (index + 1)
            + "\"><h3>"
            + (index + 1)
            + ". "
            + escape(scenario.title())
            + ": "
            + verdict
            + "</h3><p>"
            + escape(scenario.file())
            + " "
            + escape(outcome.skipped())
            + "</p>");
    if (outcome.failed()) {
      html.append("<pre>" + escape(outcome.failures()) + "</pre>");
    }
    if (outcome.skipped().isEmpty()) {
      html.append(
          TimingDiagram.svg(
              Stream.concat(inputs(scenario), outcome.result().trace().stream()).toList(),
              scenario.lengthMillis()));
    }
    html.append("</section>\n");
  }

  private static Stream<Result.Sample> inputs(Scenario scenario) {
    return scenario.statements().stream()
        .filter(statement -> !(statement.deed() instanceof Deed.Expect))
        .map(
            statement -> {
              String text = statement.text();
              int cut =
                  LASTING.contains(text.replaceFirst("^at \\S+ ", "").split(" ", 2)[0])
                      ? text.lastIndexOf(' ')
                      : text.length();
              return new Result.Sample(
                  statement.fromMillis(), "", text.substring(0, cut), text.substring(cut).strip());
            });
  }

  private List<Integer> numbers(Predicate<Outcome> which) {
    return IntStream.range(0, outcomes.size())
        .filter(i -> which.test(outcomes.get(i)))
        .mapToObj(i -> i + 1)
        .toList();
  }

  /** A run of numbers is given by its ends. */
  private static String links(List<Integer> numbers) {
    StringJoiner links = new StringJoiner(", ");
    for (int from = 0, to = 0; to < numbers.size(); to++) {
      if (to + 1 == numbers.size() || numbers.get(to + 1) != numbers.get(to) + 1) {
        links.add(
            "<a href=\"#c"
                + numbers.get(from)
                + "\">"
                + numbers.get(from)
                + (to > from ? "–" + numbers.get(to) : "")
                + "</a>");
        from = to + 1;
      }
    }
    return links.toString();
  }
}
