package cz.vzpk.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Markup;
import cz.vzpk.tables.source.OutputFile;
import cz.vzpk.tables.source.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The record of a test run.
 *
 * @param software the name and version of this program
 * @param how in which way the cases were run
 */
public record Report(
    String title, String software, String how, Instant at, List<Outcome> outcomes) {
  /**
   * Makes sure that a report can be put into a folder, before the time to run its cases is spent.
   */
  public static void prepare(Path folder) {
    try {
      Files.delete(Files.createTempFile(Files.createDirectories(folder), ".vzpk", ".tmp"));
    } catch (IOException e) {
      throw new BadInputException(
          "file", Place.of(folder), ReportText.UNWRITABLE.of(e), ReportText.OTHER_FOLDER.of());
    }
  }

  /** Writes {@code report.html} and {@code junit.xml}. */
  public void write(Path folder) {
    write(folder, Particulars.NONE, Language.EN);
  }

  /** The same, with more facts, and with the page in a language. */
  public void write(Path folder, Particulars particulars, Language language) {
    OutputFile.write(
        folder.resolve("report.html"),
        new HtmlReport(this, particulars, language).page().getBytes(UTF_8),
        folder);
    OutputFile.write(folder.resolve("junit.xml"), junit().getBytes(UTF_8), folder);
  }

  /** Writes {@code report.pdf}. */
  public void print(Path folder, Particulars particulars, Language language) {
    OutputFile.write(
        folder.resolve("report.pdf"), new PdfReport(this, particulars, language).bytes(), folder);
  }

  /** The counts, as the last line of a run. */
  public String summary() {
    return summaryText().toString();
  }

  /** The same, in any language. */
  public Text summaryText() {
    return ReportText.SUMMARY.of(count(Outcome::passed), count(Outcome::failed));
  }

  /** The same, with any cases that were not run. */
  public Text counts() {
    long skipped = count(outcome -> !outcome.skipped().isEmpty());
    return skipped == 0 ? summaryText() : ReportText.SUMMARY_NOT_RUN.of(summaryText(), skipped);
  }

  /** Only a run in which every case passed has passed. */
  ReportText verdict() {
    if (count(Outcome::failed) > 0) {
      return ReportText.SOME_FAILED;
    }
    return !outcomes.isEmpty() && count(Outcome::passed) == outcomes.size()
        ? ReportText.ALL_PASSED
        : ReportText.INCOMPLETE;
  }

  /** The clauses that its cases cover, in their natural order. */
  List<String> clauses() {
    return outcomes.stream()
        .flatMap(outcome -> outcome.result().scenario().covers().stream())
        .distinct()
        .sorted(
            Comparator.<String, String>comparing(word -> word.replaceFirst("\\d+$", ""))
                .thenComparing(String::length)
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  static Predicate<Outcome> covering(String clause) {
    return outcome -> outcome.result().scenario().covers().contains(clause);
  }

  /** The numbers of some cases, from 1. A run of them is given by its ends, as {@code 4–7}. */
  List<String> numbers(Predicate<Outcome> which) {
    List<String> runs = new ArrayList<>();
    for (int from = 0, to = 0; to < outcomes.size(); to++) {
      if (!which.test(outcomes.get(to))) {
        from = to + 1;
      } else if (to + 1 == outcomes.size() || !which.test(outcomes.get(to + 1))) {
        runs.add((from + 1) + (to > from ? "–" + (to + 1) : ""));
      }
    }
    return runs;
  }

  /** What a crossing is, for a heading. */
  static Text crossing(CrossingTable table) {
    return ReportText.CROSSING_IS.of(
        table.station(),
        table.crossing(),
        table.kind().letters(),
        Text.decimal(table.kilometrage().main().text(table.km())));
  }

  long count(Predicate<Outcome> which) {
    return outcomes.stream().filter(which).count();
  }

  /** Each table once. */
  List<LoadedTable> tables() {
    Map<String, LoadedTable> tables = new LinkedHashMap<>();
    outcomes.forEach(
        outcome ->
            outcome
                .result()
                .scenario()
                .tables()
                .forEach(table -> tables.putIfAbsent(table.fingerprint(), table)));
    return List.copyOf(tables.values());
  }

  private String junit() {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append(
        "<testsuite name=\""
            + Markup.escape(title)
            + "\" tests=\""
            + outcomes.size()
            + "\" failures=\""
            + count(Outcome::failed)
            + "\" errors=\"0\" skipped=\""
            + count(outcome -> !outcome.skipped().isEmpty())
            + "\">\n  <properties>\n");
    Map<String, String> properties = new LinkedHashMap<>(Map.of("software", software));
    properties.put("run", how);
    tables()
        .forEach(
            table ->
                properties.put(
                    "table " + table.table().station() + " " + table.table().crossing(),
                    table.fingerprint()));
    properties.forEach(
        (name, value) ->
            xml.append(
                "    <property name=\""
                    + Markup.escape(name)
                    + "\" value=\""
                    + Markup.escape(value)
                    + "\"/>\n"));
    xml.append("  </properties>\n");
    for (Outcome outcome : outcomes) {
      Scenario scenario = outcome.result().scenario();
      xml.append(
          "  <testcase classname=\"vzpk\" name=\""
              + Markup.escape(scenario.title())
              + "\" file=\""
              + Markup.escape(scenario.file())
              + "\">");
      if (outcome.failed()) {
        xml.append(
            "<failure message=\""
                + Markup.escape(outcome.failures().lines().findFirst().orElseThrow())
                + "\">"
                + Markup.escape(outcome.failures())
                + "</failure>");
      } else if (!outcome.passed()) {
        xml.append("<skipped message=\"" + Markup.escape(outcome.skipped()) + "\"/>");
      }
      xml.append("</testcase>\n");
    }
    return xml.append("</testsuite>\n").toString();
  }
}
