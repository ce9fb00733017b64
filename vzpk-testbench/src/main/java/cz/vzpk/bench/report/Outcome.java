package cz.vzpk.bench.report;

import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.text.Text;
import java.util.List;
import java.util.stream.Stream;

/**
 * One case of a report.
 *
 * @param skipped why it was not run, or empty
 * @param defects what was found beyond the failures of its scenario
 */
public record Outcome(Result result, List<Measure> measures, String skipped, List<Text> defects) {
  /** Of a scenario alone. */
  public Outcome(Result result, List<Measure> measures, String skipped) {
    this(result, measures, skipped, List.of());
  }

  /** A case that was not run. */
  public static Outcome skipped(Scenario scenario, String why) {
    return new Outcome(new Result(scenario, List.of(), List.of()), List.of(), why);
  }

  /** Whether it was run, and failed. */
  public boolean failed() {
    return !result.passed() || !defects.isEmpty();
  }

  /** Whether it was run, and passed. */
  public boolean passed() {
    return !failed() && skipped.isEmpty();
  }

  /** Its failures, as the command line shows them. */
  public String failures() {
    return failuresText().toString();
  }

  /** The same, in any language. */
  public Text failuresText() {
    return Stream.concat(
            result.failures().stream().map(failure -> failure.spoken(result.scenario().file())),
            defects.stream())
        .collect(Text.joining("\n"));
  }

  /** All that was found, as sentences. */
  public List<Text> findings() {
    return Stream.concat(defects.stream(), findings(result).stream()).toList();
  }

  /** The failures of a scenario, as sentences. */
  public static List<Text> findings(Result result) {
    return result.failures().stream()
        .map(
            failure ->
                Text.all(
                        ReportText.FAILURE.of(
                            failure.line(),
                            Measure.seconds(failure.atMillis()),
                            failure.expectedText(),
                            failure.actualText()),
                        " ",
                        reasons(failure))
                    .map(String::strip))
        .toList();
  }

  /** The controller's reasons at the moment of a failure. */
  public static Text reasons(Result.Failure failure) {
    return failure.standing().isEmpty()
        ? Text.NONE
        : Text.all("(", Text.join("; ", failure.standingText()), ")");
  }

  Text verdict() {
    return (failed() ? ReportText.FAILED : passed() ? ReportText.PASSED : ReportText.NOT_RUN).of();
  }
}
