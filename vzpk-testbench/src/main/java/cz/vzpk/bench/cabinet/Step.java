package cz.vzpk.bench.cabinet;

import cz.vzpk.bench.fat.Pauses;
import cz.vzpk.bench.fat.Suite;
import cz.vzpk.bench.report.Measure;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.table.Words;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.form.Language;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of the report: a derived case, or a check that only a cabinet has.
 *
 * @param key says what it does, in no language, so that a later run knows it again
 * @param scenario for a check, only its title and its clauses
 * @param check null for a case
 */
record Step(String key, Scenario scenario, List<Measure> measures, @Nullable Check check) {
  static Step of(Check check, LoadedTable table, Language language) {
    Scenario scenario =
        new Scenario("", language.say(check.title()), List.of(table), check.covers(), List.of());
    Harness.Tap tap = check.tap();
    String key = Words.of(check.kind()) + (tap == null ? "" : " " + tap.name());
    return new Step(key, scenario, List.of(), check);
  }

  static Step of(Suite.Entry entry) {
    Scenario scenario = entry.scenario();
    return new Step(
        Progress.digest(
            scenario.statements().stream()
                .map(each -> each.fromMillis() + " " + each.toMillis() + " " + each.text())
                .toList()),
        scenario,
        entry.measures(),
        null);
  }

  Suite.Entry entry() {
    return new Suite.Entry(scenario, measures);
  }

  /** About how long some steps take. */
  static long millis(List<Step> steps) {
    return steps.stream()
            .flatMap(step -> Stream.ofNullable(step.check()))
            .mapToLong(Check::millis)
            .sum()
        + Pauses.millis(
            steps.stream().filter(step -> step.check() == null).map(Step::entry).toList());
  }
}
