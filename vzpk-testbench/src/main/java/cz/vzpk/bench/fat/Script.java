package cz.vzpk.bench.fat;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.report.Measure;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.core.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Writes one case. Times are milliseconds, and leave what a live run needs. */
final class Script {
  /** What a reaction may take. */
  static final long REACT = 1_000;

  /** What a restart, a returning link or the finding of a fault may take. */
  static final long RECOVER = 3_000;

  /** Something that must last until a moment is expected until this much before it. */
  static final long HAIR = 100;

  private final Sheet sheet;
  private final String title;
  private final String covers;
  private final List<Line> lines = new ArrayList<>();
  private final List<Measure> measures = new ArrayList<>();

  private record Line(long atMillis, String text) {}

  Script(Sheet sheet, String title, String covers) {
    this.sheet = sheet;
    this.title = title;
    this.covers = covers;
  }

  Script at(long millis, String... statements) {
    return at(millis, List.of(statements));
  }

  Script at(long millis, List<String> statements) {
    statements.forEach(
        statement ->
            lines.add(new Line(millis, Statement.line(Statement.seconds(millis), statement))));
    return this;
  }

  /** A span that the table's times leave empty is no expectation. */
  Script expect(long from, long to, String what) {
    if (from <= to) {
      lines.add(
          new Line(
              from,
              Statement.line(
                  Statement.seconds(from) + (to > from ? ".." + Statement.seconds(to) : ""),
                  "expect " + what)));
    }
    return this;
  }

  /**
   * An output takes a value in answer to something at one time, and keeps it until something at
   * another.
   */
  Script between(long cause, long end, String what) {
    return expect(cause + REACT, end - HAIR, what);
  }

  /** Stůj stands from one moment to another, and then ends once any barriers are up. */
  Script stuj(long from, long until) {
    return between(from, until, "aspect stuj").over(until);
  }

  Script over(long causeGone) {
    long at = causeGone + sheet.riseMillis() + REACT;
    return expect(at, at + REACT / 2, "aspect not stuj");
  }

  Script command(long millis, String command, String answer) {
    return at(millis, "command " + command)
        .expect(millis + REACT - HAIR, millis + REACT - HAIR, "answer " + answer);
  }

  /** Asks for Volno, and expects it until that time. */
  Script volno(long asked, long until) {
    return at(asked, "radio 5").between(asked + sheet.speechMillis(), until, "aspect volno");
  }

  /** How long Stůj has stood when a train arrives. Of t_L, the reaction may take t_r. */
  Script warning(long arrivesMillis) {
    measures.add(
        new Measure(
            sheet.language.say(CaseText.TIME_WARNING.of()),
            Judge.millis(sheet.table.basic().warningTime()),
            "aspect",
            "stuj",
            arrivesMillis,
            true,
            sheet.judge.leadMillis(),
            Long.MAX_VALUE));
    return this;
  }

  /** How long an output takes to get a value, within what {@link #between} leaves open. */
  Script time(Text what, long tabledMillis, long fromMillis, String output, String value) {
    return atMost(what, tabledMillis, fromMillis, output, value)
        .within(tabledMillis - HAIR, tabledMillis + REACT);
  }

  /** The same for a time that may be as short as it likes. */
  Script atMost(Text what, long mostMillis, long fromMillis, String output, String value) {
    measures.add(
        new Measure(
            sheet.language.say(what), mostMillis, output, value, fromMillis, false, 0, mostMillis));
    return this;
  }

  /** The case lets the last time be shorter by this much. */
  Script sooner(long millis) {
    Measure last = measures.get(measures.size() - 1);
    return within(last.leastMillis() - millis, last.mostMillis());
  }

  private Script within(long leastMillis, long mostMillis) {
    measures.add(measures.remove(measures.size() - 1).within(Math.max(0, leastMillis), mostMillis));
    return this;
  }

  void done() {
    String body =
        lines.stream()
            .sorted(Comparator.comparingLong(Line::atMillis))
            .map(Line::text)
            .collect(Collectors.joining("\n", "covers " + covers + "\n\n", "\n"));
    sheet.cases.add(new Case(title, body, List.copyOf(measures)));
  }
}
