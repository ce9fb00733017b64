package cz.vzpk.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Markup;
import cz.vzpk.tables.source.OutputFile;
import cz.vzpk.tables.source.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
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
          "file",
          Place.of(folder),
          "no report can be written here (" + e + ")",
          "Name another folder with --report");
    }
  }

  /** Writes {@code report.html} and {@code junit.xml}. */
  public void write(Path folder) {
    OutputFile.write(
        folder.resolve("report.html"), new HtmlReport(this).page().getBytes(UTF_8), folder);
    OutputFile.write(folder.resolve("junit.xml"), junit().getBytes(UTF_8), folder);
  }

  /** The counts, as the last line of a run. */
  public String summary() {
    return count(Outcome::passed) + " passed, " + count(Outcome::failed) + " failed";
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
