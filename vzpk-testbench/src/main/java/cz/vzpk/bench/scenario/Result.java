package cz.vzpk.bench.scenario;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.Place;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a scenario went.
 *
 * @param trace each change of an output, starting with all values at time 0
 */
public record Result(Scenario scenario, List<Failure> failures, List<Sample> trace) {
  /** Copies the lists. */
  public Result {
    failures = List.copyOf(failures);
    trace = List.copyOf(trace);
  }

  /** Whether every expectation held. */
  public boolean passed() {
    return failures.isEmpty();
  }

  /**
   * The first moment at which one line did not hold.
   *
   * @param standing the controller's reasons at that moment, one a line
   */
  public record Failure(
      int line,
      long atMillis,
      String expected,
      String actual,
      List<String> standing,
      Text expectedText,
      Text actualText,
      List<Text> standingText) {
    /** With texts that can be given in any language. */
    public Failure(int line, long atMillis, Text expected, Text actual, List<Text> standing) {
      this(
          line,
          atMillis,
          expected.toString(),
          actual.toString(),
          Text.english(standing),
          expected,
          actual,
          standing);
    }

    /** In one language. */
    public Failure(int line, long atMillis, String expected, String actual, List<String> standing) {
      this(
          line,
          atMillis,
          expected,
          actual,
          standing,
          Text.plain(expected),
          Text.plain(actual),
          Text.plain(standing));
    }

    /** The failure as the command line shows it. */
    public String text(String file) {
      return spoken(file).toString();
    }

    /** The same in any language. */
    public Text spoken(String file) {
      return Stream.concat(
              Stream.of(
                  ScenarioText.FAILURE.of(
                      Place.line(file, line),
                      Text.decimal(Statement.seconds(atMillis)),
                      expectedText,
                      actualText)),
              standingText.stream().map(reason -> Text.all("    ", reason)))
          .collect(Text.joining("\n"));
    }
  }

  /** An output took a value. */
  public record Sample(long atMillis, String crossing, String output, String value) {}
}
