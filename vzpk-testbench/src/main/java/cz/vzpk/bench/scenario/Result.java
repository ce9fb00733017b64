package cz.vzpk.bench.scenario;

import cz.vzpk.tables.source.Place;
import java.util.List;
import java.util.stream.Collectors;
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
      int line, long atMillis, String expected, String actual, List<String> standing) {
    /** The failure as the command line shows it. */
    public String text(String file) {
      return Stream.concat(
              Stream.of(
                  Place.line(file, line)
                      + ": at "
                      + Statement.seconds(atMillis)
                      + " s: expected "
                      + expected
                      + ", but it was "
                      + actual),
              standing.stream().map(reason -> "    " + reason))
          .collect(Collectors.joining("\n"));
    }
  }

  /** An output took a value. */
  public record Sample(long atMillis, String crossing, String output, String value) {}
}
