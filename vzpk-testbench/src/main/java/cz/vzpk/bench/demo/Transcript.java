package cz.vzpk.bench.demo;

import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * All that has been done in a demo, and what the crossing gave, as a scenario. Any thread may tell
 * it.
 */
final class Transcript {
  /** What the scenario language allows for a reaction, and for a link to go or return. */
  private static final long REACTION_MILLIS = 1_000;

  private static final long RECOVERY_MILLIS = 3_000;
  private static final long LONGEST_MILLIS = Duration.ofHours(23).toMillis();
  private static final int MOST_LINES = 50_000;

  private final List<Line> lines = new ArrayList<>();
  private final List<Result.Sample> samples = new ArrayList<>();
  private boolean full;

  private record Line(long atMillis, String text) {}

  synchronized void say(long atMillis, String statement) {
    if (hasRoom()) {
      lines.add(new Line(atMillis, Statement.line(Statement.seconds(atMillis), statement)));
    }
  }

  synchronized void saw(Result.Sample sample) {
    if (hasRoom()) {
      samples.add(sample);
    }
  }

  private boolean hasRoom() {
    full |= lines.size() + samples.size() >= MOST_LINES;
    return !full;
  }

  /**
   * Its statements up to that time, in order; nothing if there are more than a scenario should
   * hold.
   */
  Optional<String> text(long nowMillis) {
    List<Line> all;
    List<Result.Sample> seen;
    synchronized (this) {
      if (full || nowMillis > LONGEST_MILLIS) {
        return Optional.empty();
      }
      all = new ArrayList<>(lines);
      seen = List.copyOf(samples);
    }
    NavigableSet<Long> linkChanges = new TreeSet<>();
    all.stream()
        .filter(line -> line.text().matches("\\S+ +(link|fault guard) .*"))
        .forEach(line -> linkChanges.add(line.atMillis()));
    all.add(0, new Line(0, Statement.line("0", "expect aspect idle")));
    for (List<Result.Sample> output :
        seen.stream()
            .collect(
                Collectors.groupingBy(Result.Sample::output, TreeMap::new, Collectors.toList()))
            .values()) {
      // An output that never changed is worth a line only if it is one that everybody looks at.
      boolean telling =
          output.size() > 1 || List.of("aspect", "health").contains(output.get(0).output());
      for (int i = 0; telling && i < output.size(); i++) {
        long end = i + 1 < output.size() ? output.get(i + 1).atMillis() : nowMillis;
        expect(output.get(i), end, linkChanges).ifPresent(all::add);
      }
    }
    return Optional.of(
        all.stream()
            .sorted(Comparator.comparingLong(Line::atMillis))
            .map(line -> line.text() + "\n")
            .collect(Collectors.joining()));
  }

  private static Optional<Line> expect(
      Result.Sample sample, long endMillis, NavigableSet<Long> linkChanges) {
    long from = sample.atMillis() + margin(sample.atMillis(), linkChanges);
    long to = endMillis - margin(endMillis, linkChanges);
    String span = Statement.seconds(from) + ".." + Statement.seconds(to);
    return from >= to
        ? Optional.empty()
        : Optional.of(
            new Line(
                from, Statement.line(span, "expect " + sample.output() + " " + sample.value())));
  }

  private static long margin(long atMillis, NavigableSet<Long> linkChanges) {
    Long latest = linkChanges.floor(atMillis);
    return latest != null && atMillis - latest <= RECOVERY_MILLIS
        ? RECOVERY_MILLIS
        : REACTION_MILLIS;
  }
}
