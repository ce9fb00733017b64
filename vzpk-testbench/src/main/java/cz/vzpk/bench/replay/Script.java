package cz.vzpk.bench.replay;

import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.io.log.Log;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The timed lines of a scenario that is being written. Times are on an excerpt's time line. */
final class Script {
  /** What the scenario language allows for a reaction, and for a restart or a link. */
  private static final long REACTION_MILLIS = 1_000;

  private static final long RECOVERY_MILLIS = 3_000;

  private final long zeroMillis;
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Standing> outputs = new TreeMap<>();
  private final Set<String> everOn = new HashSet<>();
  private long calmFromMillis = Long.MIN_VALUE;

  private record Line(long atMillis, String output, String text) {}

  private record Standing(String value, long fromMillis) {}

  Script(long zeroMillis) {
    this.zeroMillis = zeroMillis;
  }

  void say(long atMillis, String statement) {
    lines.add(new Line(Math.max(zeroMillis, atMillis), "", time(atMillis) + " " + statement));
  }

  void remark(long atMillis, String text) {
    lines.add(new Line(atMillis, "", "# At " + time(atMillis) + " " + Log.harmless(text)));
  }

  /** An output took a value, which is expected until shortly before it takes the next. */
  void output(long atMillis, String name, String value) {
    if (!name.equals("aspect")
        && !name.equals("health")
        && !name.equals("long-warning")
        && !name.startsWith("permit ")) {
      return;
    }
    expect(name, atMillis - REACTION_MILLIS);
    outputs.put(name, new Standing(value, Math.max(calmFromMillis, atMillis + REACTION_MILLIS)));
    if (!value.equals("off")) {
      everOn.add(name);
    }
  }

  /** A link or the controller came or went. Nothing is expected around that moment. */
  void upset(long atMillis) {
    outputs.keySet().forEach(name -> expect(name, atMillis - RECOVERY_MILLIS));
    calmFromMillis = atMillis + RECOVERY_MILLIS;
    outputs.replaceAll((name, standing) -> new Standing(standing.value(), calmFromMillis));
  }

  /** Nothing is known from here, until each output is told again. */
  void forget(long atMillis) {
    outputs.keySet().forEach(name -> expect(name, atMillis - REACTION_MILLIS));
    outputs.clear();
  }

  private void expect(String name, long untilMillis) {
    Standing standing = outputs.get(name);
    if (standing != null && standing.fromMillis() <= untilMillis) {
      lines.add(
          new Line(
              standing.fromMillis(),
              name,
              time(standing.fromMillis())
                  + ".."
                  + time(untilMillis)
                  + " expect "
                  + name
                  + " "
                  + standing.value()));
    }
  }

  /** Its lines in the order of time, but for outputs that never came on. */
  String text() {
    return lines.stream()
        .filter(line -> line.output().isEmpty() || everOn.contains(line.output()))
        .sorted(Comparator.comparingLong(Line::atMillis))
        .map(line -> line.text() + "\n")
        .collect(Collectors.joining());
  }

  private String time(long atMillis) {
    return Statement.seconds(Math.max(0, atMillis - zeroMillis));
  }
}
