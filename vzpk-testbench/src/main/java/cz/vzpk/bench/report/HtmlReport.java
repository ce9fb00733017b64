package cz.vzpk.bench.report;

import static cz.vzpk.tables.source.Markup.escape;

import cz.vzpk.bench.scenario.Deed;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.form.Language;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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

  private static final String FIGURE = "<td class=\"n\">";

  private final Report report;
  private final List<Outcome> outcomes;
  private final StringBuilder html = new StringBuilder();
  private final Particulars particulars;
  private final Language language;

  HtmlReport(Report report, Particulars particulars, Language language) {
    this.report = report;
    this.outcomes = report.outcomes();
    this.particulars = particulars;
    this.language = language;
  }

  String page() {
    String title = escape(report.title());
    html.append(
        "<!DOCTYPE html>\n<html lang=\"" + Words.of(language) + "\"><meta charset=\"utf-8\">");
    html.append(
        "<title>" + title + "</title><style>" + STYLE + "</style>\n<h1>" + title + "</h1>\n");
    heading();
    signatures();
    list(ReportText.GAPS, particulars.gaps());
    list(ReportText.EARLIER, particulars.earlier());
    list(
        ReportText.PROMPTS,
        particulars.answers().stream()
            .map(
                each ->
                    Text.all(Particulars.time(each.at()), ": ", each.prompt(), " – ", each.word()))
            .toList());
    clauses();
    times();
    html.append("<h2>" + say(ReportText.CASES) + "</h2>\n");
    IntStream.range(0, outcomes.size()).forEach(this::section);
    return html.append("</html>\n").toString();
  }

  private String say(ReportText message) {
    return say(message.of());
  }

  private String say(Text text) {
    return escape(language.say(text));
  }

  private String headers(ReportText... messages) {
    return Stream.of(messages).map(each -> "<th>" + say(each)).collect(Collectors.joining());
  }

  private void heading() {
    String failed = links(Outcome::failed);
    html.append("<table>");
    fact(ReportText.VERDICT, "<b>" + say(report.verdict()) + "</b>");
    fact(
        ReportText.RESULT,
        "<b>"
            + say(report.counts())
            + "</b>"
            + (failed.isEmpty()
                ? ""
                : " <span class=\"failed\">" + say(ReportText.SEE) + " " + failed + "</span>"));
    for (LoadedTable loaded : report.tables()) {
      fact(
          ReportText.TABLE,
          say(
              ReportText.WITH_FINGERPRINT.of(
                  Report.crossing(loaded.table()), loaded.fingerprint())));
    }
    fact(ReportText.SOFTWARE, escape(report.software()));
    fact(ReportText.RUN, escape(report.how()) + ", " + Particulars.time(report.at()));
    fact(ReportText.SCOPE, say(particulars.scope()));
    fact(ReportText.SERIALS, pairs(particulars.serials()));
    fact(ReportText.INSTRUMENTS, pairs(particulars.instruments()));
    html.append(
        "</table>\n<p>"
            + say(particulars.reality())
            + " "
            + say(ReportText.NO_APPROVAL)
            + "</p>\n");
  }

  private static String pairs(Map<String, String> pairs) {
    return pairs.entrySet().stream()
        .map(pair -> escape(pair.getKey() + ": " + pair.getValue()))
        .collect(Collectors.joining("<br>"));
  }

  private void fact(ReportText name, String markup) {
    html.append(markup.isEmpty() ? "" : "<tr><th>" + say(name) + "<td>" + markup);
  }

  private void signatures() {
    html.append(
        "<table class=\"sign\"><tr><th>"
            + headers(ReportText.NAME, ReportText.DATE, ReportText.SIGNATURE));
    List.of(ReportText.TESTED_BY, ReportText.WITNESSED_BY, ReportText.ACCEPTED_BY)
        .forEach(role -> html.append("<tr><td>" + say(role) + "<td><td><td>"));
    html.append("</table>\n");
  }

  private void list(ReportText heading, List<Text> items) {
    if (!items.isEmpty()) {
      html.append("<h2>" + say(heading) + "</h2>\n<ul>");
      items.forEach(item -> html.append("<li>" + say(item)));
      html.append("</ul>\n");
    }
  }

  private void clauses() {
    html.append("<h2>" + say(ReportText.CLAUSES) + "</h2>\n<p>" + say(ReportText.CLAUSES_REMARK));
    html.append(
        "</p>\n<table><tr>"
            + headers(
                ReportText.CLAUSE,
                ReportText.PASSED_COLUMN,
                ReportText.FAILED_COLUMN,
                ReportText.CASES));
    for (String clause : report.clauses()) {
      Predicate<Outcome> covers = Report.covering(clause);
      html.append("<tr><td>" + say(Glossary.of(clause)));
      html.append(FIGURE + report.count(covers.and(Outcome::passed)));
      html.append(FIGURE + report.count(covers.and(Outcome::failed)) + "<td>" + links(covers));
    }
    html.append("</table>\n");
  }

  private void times() {
    if (outcomes.stream().allMatch(outcome -> outcome.measures().isEmpty())) {
      return;
    }
    html.append("<h2>" + say(ReportText.TIMES) + "</h2>\n<p>" + say(ReportText.CRITERIA_REMARK));
    html.append(
        "</p>\n<table><thead><tr>"
            + headers(
                ReportText.CASE,
                ReportText.TIME,
                ReportText.TABLED,
                ReportText.MEASURED,
                ReportText.CRITERION)
            + "</thead>");
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      for (Measure measure : outcome.measures()) {
        html.append("<tr" + (outcome.failed() ? " class=\"failed\"" : "") + "><td>");
        html.append(
            link(Integer.toString(i + 1)) + " " + escape(outcome.result().scenario().title()));
        html.append(
            "<td>"
                + escape(measure.what())
                + FIGURE
                + say(Measure.seconds(measure.tabledMillis())));
        html.append(
            FIGURE
                + say(measure.measured(outcome.result().trace()))
                + FIGURE
                + say(measure.criterion()));
      }
    }
    html.append("</table>\n");
  }

  private void section(int index) {
    Outcome outcome = outcomes.get(index);
    Scenario scenario = outcome.result().scenario();
    String verdict = say(outcome.verdict());
    html.append(
        "<section id=\"c"
            + (index + 1)
            + "\"><h3>"
            + (index + 1)
            + ". "
            + escape(scenario.title())
            + ": ");
    html.append(outcome.failed() ? "<span class=\"failed\">" + verdict + "</span>" : verdict);
    html.append("</h3><p>" + escape(scenario.file()) + " " + escape(outcome.skipped()) + "</p>");
    if (outcome.failed()) {
      html.append("<pre>" + say(Text.join("\n", outcome.findings())) + "</pre>");
    }
    if (outcome.skipped().isEmpty() && !scenario.statements().isEmpty()) {
      html.append(
          TimingDiagram.svg(
              Stream.concat(inputs(scenario), outcome.result().trace().stream()).toList(),
              scenario.lengthMillis(),
              language));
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

  private String links(Predicate<Outcome> which) {
    return report.numbers(which).stream().map(HtmlReport::link).collect(Collectors.joining(", "));
  }

  private static String link(String numbers) {
    return "<a href=\"#c" + numbers.split("–", 2)[0] + "\">" + numbers + "</a>";
  }
}
