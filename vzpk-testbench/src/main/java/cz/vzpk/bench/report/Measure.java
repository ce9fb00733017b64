package cz.vzpk.bench.report;

import cz.vzpk.bench.scenario.Result;
import cz.vzpk.core.text.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * A time of the table, and how to read it from a run.
 *
 * @param backwards whether it is how long the output had had the value at the anchor, and not how
 *     long it took to get it
 * @param leastMillis the shortest time that its case lets pass
 * @param mostMillis the longest
 */
public record Measure(
    String what,
    long tabledMillis,
    String output,
    String value,
    long anchorMillis,
    boolean backwards,
    long leastMillis,
    long mostMillis) {
  /** With no criterion. */
  public Measure(
      String what,
      long tabledMillis,
      String output,
      String value,
      long anchorMillis,
      boolean backwards) {
    this(what, tabledMillis, output, value, anchorMillis, backwards, 0, Long.MAX_VALUE);
  }

  /** The same, with another criterion. */
  public Measure within(long least, long most) {
    return new Measure(what, tabledMillis, output, value, anchorMillis, backwards, least, most);
  }

  /** Whether the time that a run gave meets the criterion. */
  public boolean isMet(List<Result.Sample> trace) {
    return in(trace).stream().anyMatch(millis -> millis >= leastMillis && millis <= mostMillis);
  }

  /** The defect, if it does not. */
  public Optional<Text> breach(List<Result.Sample> trace) {
    return isMet(trace)
        ? Optional.empty()
        : Optional.of(ReportText.OUT_OF_BOUNDS.of(what, measured(trace), criterion()));
  }

  /** The criterion, in seconds. */
  Text criterion() {
    if (mostMillis == Long.MAX_VALUE) {
      return leastMillis == 0 ? Text.NONE : Text.all("≥ ", seconds(leastMillis));
    }
    return leastMillis == 0
        ? Text.all("≤ ", seconds(mostMillis))
        : ReportText.RANGE.of(seconds(leastMillis), seconds(mostMillis));
  }

  /** The time that a run gave, in seconds. */
  Text measured(List<Result.Sample> trace) {
    OptionalLong millis = in(trace);
    return millis.isPresent() ? seconds(millis.getAsLong()) : ReportText.NEVER.of();
  }

  static Text seconds(long millis) {
    return Text.decimal(
        BigDecimal.valueOf(millis, 3).setScale(2, RoundingMode.HALF_UP).toPlainString());
  }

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
