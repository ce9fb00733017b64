package cz.vzpk.bench.report;

import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One case of a report.
 *
 * @param skipped why it was not run, or empty
 */
public record Outcome(Result result, List<Measure> measures, String skipped) {
  /** A case that was not run. */
  public static Outcome skipped(Scenario scenario, String why) {
    return new Outcome(new Result(scenario, List.of(), List.of()), List.of(), why);
  }

  /** Whether it was run, and failed. */
  public boolean failed() {
    return !result.passed();
  }

  /** Whether it was run, and passed. */
  public boolean passed() {
    return result.passed() && skipped.isEmpty();
  }

  /** Its failures, as the command line shows them. */
  public String failures() {
    return result.failures().stream()
        .map(failure -> failure.text(result.scenario().file()))
        .collect(Collectors.joining("\n"));
  }
}
