package cz.vzpk.bench.report;

import cz.vzpk.bench.scenario.Result;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * A time of the table, and how to read it from a run.
 *
 * @param backwards whether it is how long the output had had the value at the anchor, and not how
 *     long it took to get it
 */
public record Measure(
    String what,
    long tabledMillis,
    String output,
    String value,
    long anchorMillis,
    boolean backwards) {
  /** The time that a run gave, if the output did take that value. */
  public OptionalLong in(List<Result.Sample> trace) {
    List<Result.Sample> row =
        trace.stream().filter(sample -> sample.output().equals(output)).toList();
    Optional<Result.Sample> found =
        backwards
            ? row.stream()
                .filter(sample -> sample.atMillis() <= anchorMillis)
                .reduce((earlier, later) -> later)
                .filter(sample -> sample.value().equals(value))
            : firstAfterAnchor(row);
    return found
        .map(sample -> OptionalLong.of(Math.abs(sample.atMillis() - anchorMillis)))
        .orElse(OptionalLong.empty());
  }

  private Optional<Result.Sample> firstAfterAnchor(List<Result.Sample> row) {
    // A long time does not end in its first second: that is Volno pausing for a spoken message.
    return IntStream.range(0, row.size())
        .filter(i -> row.get(i).atMillis() >= anchorMillis && row.get(i).value().equals(value))
        .mapToObj(row::get)
        .filter(sample -> tabledMillis < 10_000 || sample.atMillis() > anchorMillis + 1_000)
        .findFirst();
  }
}
