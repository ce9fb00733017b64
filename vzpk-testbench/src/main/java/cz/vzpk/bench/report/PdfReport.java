package cz.vzpk.bench.report;

import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.print.Block;
import cz.vzpk.tables.print.Cell;
import cz.vzpk.tables.print.PdfPages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A report to sign: one page with the verdict, and an annex with one row for each case. */
final class PdfReport {
  private static final float TITLE_POINTS = 10.5f;
  private static final float ANNEX_POINTS = 7;
  private static final int DEFECTS_SHOWN = 4;
  private static final int LONGEST_DEFECT = 230;

  private final Report report;
  private final Particulars particulars;
  private final Cells cells;
  private final List<Text> defects = new ArrayList<>();

  PdfReport(Report report, Particulars particulars, Language language) {
    this.report = report;
    this.particulars = particulars;
    cells = new Cells(language);
    for (int i = 0; i < report.outcomes().size(); i++) {
      for (Text finding : report.outcomes().get(i).findings()) {
        defects.add(ReportText.CASE_SAYS.of(i + 1, finding));
      }
    }
  }

  byte[] bytes() {
    List<Block> first =
        List.of(
            heading(),
            pairs(ReportText.SERIALS, particulars.serials()),
            pairs(ReportText.INSTRUMENTS, particulars.instruments()),
            findings(),
            cells.signatures(
                ReportText.TESTED_BY, ReportText.WITNESSED_BY, ReportText.ACCEPTED_BY));
    List<Block> annex = new ArrayList<>();
    list(ReportText.DEFECTS, isCut() ? defects : List.of(), annex);
    list(ReportText.WHY_NOT_RUN, omissions(), annex);
    list(ReportText.GAPS, particulars.gaps(), annex);
    list(ReportText.EARLIER, particulars.earlier(), annex);
    annex.add(cases());
    if (!particulars.answers().isEmpty()) {
      annex.add(answers());
    }
    annex.add(clauses());
    return PdfPages.of(
        cells.language(),
        cells.foot(report.title(), report.tables().get(0)),
        List.of(
            new PdfPages.Part(TITLE_POINTS, true, first),
            new PdfPages.Part(ANNEX_POINTS, false, annex)));
  }

  private Block heading() {
    ReportText verdict = report.verdict();
    Block block =
        cells
            .block(Text.plain(report.title()), 22, 78)
            .row(
                cells.label(ReportText.VERDICT),
                cells.of(
                    verdict == ReportText.ALL_PASSED ? Cell.Style.STRONG : Cell.Style.ALARM,
                    verdict.of()))
            .row(cells.label(ReportText.CASES), cells.prose(report.counts()));
    for (LoadedTable table : report.tables()) {
      block
          .row(cells.label(ReportText.CROSSING), cells.prose(Report.crossing(table.table())))
          .row(cells.label(ReportText.FINGERPRINT), cells.prose(table.fingerprint()));
    }
    return block
        .row(cells.label(ReportText.SOFTWARE), cells.prose(report.software()))
        .row(cells.label(ReportText.WHEN), cells.prose(Particulars.time(report.at())))
        .row(cells.label(ReportText.RUN), cells.prose(report.how()))
        .row(cells.label(ReportText.SCOPE), cells.prose(particulars.scope()))
        .remark(
            cells
                .language()
                .say(Text.all(particulars.reality(), " ", ReportText.NO_APPROVAL.of())));
  }

  /** Two in a row, and a blank row to write in. */
  private Block pairs(ReportText title, Map<String, String> pairs) {
    Block block = cells.block(title.of(), 20, 30, 20, 30);
    List<Cell> all = new ArrayList<>();
    pairs.forEach((name, value) -> all.addAll(List.of(cells.prose(name), cells.prose(value))));
    while (all.size() % 4 != 0 || all.size() < 8) {
      all.add(pairs.isEmpty() ? Cell.SIGNATURE : Cell.BLANK);
    }
    for (int i = 0; i < all.size(); i += 4) {
      block.row(all.subList(i, i + 4));
    }
    return block;
  }

  private Block findings() {
    Block block = cells.block(ReportText.DEFECTS.of(), 22, 78);
    defects.stream()
        .limit(DEFECTS_SHOWN)
        .forEach(defect -> block.row(cells.prose(defect.map(PdfReport::cut)).over(2)));
    if (defects.isEmpty()) {
      block.row(cells.prose(ReportText.NO_DEFECTS.of()).over(2));
    } else if (isCut()) {
      block.row(cells.prose(ReportText.MORE_DEFECTS.of(defects.size())).over(2));
    }
    if (!particulars.gaps().isEmpty() || !particulars.earlier().isEmpty()) {
      block.row(
          cells.label(ReportText.RESERVATIONS),
          cells.prose(
              ReportText.RESERVATIONS_ARE.of(
                  particulars.gaps().size(), particulars.earlier().size())));
    }
    return block.row(cells.label(ReportText.REMARKS), Cell.SIGNATURE);
  }

  private boolean isCut() {
    return defects.size() > DEFECTS_SHOWN
        || defects.stream().anyMatch(each -> cells.language().say(each).length() > LONGEST_DEFECT);
  }

  /** Each reason once, with the cases that it kept from running. */
  private List<Text> omissions() {
    return report.outcomes().stream()
        .map(Outcome::skipped)
        .filter(why -> !why.isEmpty())
        .distinct()
        .map(
            why ->
                Text.all(
                    Text.join(", ", report.numbers(each -> each.skipped().equals(why))), ": ", why))
        .toList();
  }

  private static String cut(String words) {
    return words.length() > LONGEST_DEFECT ? words.substring(0, LONGEST_DEFECT) + "…" : words;
  }

  private static Text annex(ReportText title) {
    return ReportText.ANNEX.of(title.of());
  }

  private void list(ReportText title, List<Text> items, List<Block> annex) {
    if (!items.isEmpty()) {
      Block block = cells.block(annex(title), 1);
      items.forEach(item -> block.row(cells.prose(item)));
      annex.add(block);
    }
  }

  private Block cases() {
    Block block =
        cells
            .block(annex(ReportText.CASES), 8, 68, 33, 19, 24, 19, 23, 19)
            .row(
                cells.headers(
                    ReportText.NUMBER,
                    ReportText.CASE,
                    ReportText.TIME,
                    ReportText.TABLED,
                    ReportText.CRITERION,
                    ReportText.MEASURED,
                    ReportText.CLAUSE_COLUMN,
                    ReportText.RESULT))
            .remark(cells.say(ReportText.CRITERIA_REMARK));
    for (int i = 0; i < report.outcomes().size(); i++) {
      Outcome outcome = report.outcomes().get(i);
      Scenario scenario = outcome.result().scenario();
      Cell title = cells.prose(scenario.title());
      List<List<Cell>> middles = new ArrayList<>();
      for (Measure measure :
          outcome.skipped().isEmpty() ? outcome.measures() : List.<Measure>of()) {
        List<Result.Sample> trace = outcome.result().trace();
        middles.add(
            List.of(
                middles.isEmpty() ? title : Cell.BLANK,
                Cell.of(Cell.Style.REMARK, measure.what()),
                cells.value(Measure.seconds(measure.tabledMillis())),
                cells.value(measure.criterion()),
                cells.of(
                    measure.isMet(trace) ? Cell.Style.STRONG : Cell.Style.ALARM,
                    measure.measured(trace))));
      }
      for (List<Cell> middle : middles.isEmpty() ? List.of(List.of(title.over(5))) : middles) {
        List<Cell> row = new ArrayList<>(List.of(cells.value(i + 1)));
        row.addAll(middle);
        row.add(
            cells.value(scenario.covers().stream().map(Glossary::of).collect(Text.joining(", "))));
        row.add(
            cells.of(outcome.passed() ? Cell.Style.VALUE : Cell.Style.ALARM, outcome.verdict()));
        block.row(row);
      }
    }
    return block;
  }

  private Block answers() {
    Block block =
        cells
            .block(annex(ReportText.PROMPTS), 19, 72, 9)
            .row(cells.headers(ReportText.WHEN, ReportText.PROMPT, ReportText.ANSWER));
    for (Particulars.Answer each : particulars.answers()) {
      block.row(
          cells.value(Particulars.time(each.at())),
          cells.prose(each.prompt()),
          cells.value(each.word()));
    }
    return block;
  }

  private Block clauses() {
    Block block =
        cells
            .block(annex(ReportText.CLAUSES), 16, 9, 9, 66)
            .row(
                cells.headers(
                    ReportText.CLAUSE,
                    ReportText.PASSED_COLUMN,
                    ReportText.FAILED_COLUMN,
                    ReportText.CASES));
    for (String clause : report.clauses()) {
      Predicate<Outcome> covers = Report.covering(clause);
      block.row(
          cells.value(Glossary.of(clause)),
          cells.value(report.count(covers.and(Outcome::passed))),
          cells.value(report.count(covers.and(Outcome::failed))),
          cells.prose(String.join(", ", report.numbers(covers))));
    }
    return block.remark(cells.say(ReportText.CLAUSES_REMARK));
  }
}
