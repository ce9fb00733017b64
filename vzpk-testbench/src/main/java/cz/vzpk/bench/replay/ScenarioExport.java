package cz.vzpk.bench.replay;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.bench.rig.Rest;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.io.history.Times;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.recorder.Baseline;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.OutputWords;
import cz.vzpk.io.recorder.Recording;
import cz.vzpk.io.recorder.TableCopy;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A span of a recording as a scenario. A scenario begins at rest, so the export begins at the last
 * moment of rest before the span. It has causes where the recording has what the controller saw of
 * them, so a silence or a fault is put as much earlier as it takes to notice.
 */
public final class ScenarioExport {
  private static final long LONGEST_MILLIS = Duration.ofHours(23).toMillis();

  /** After setting the scene: longer than the 60 s for which S3 remembers an occupation. */
  private static final long SETTLING_MILLIS = 70_000;

  private static final long LEAD_MILLIS = 2_000;
  private static final long RESTART_MILLIS = 1_200;
  private static final long LEASE_MILLIS = 900;
  private static final long VERDICT_MILLIS = 300;
  private static final long RECEIVER_MILLIS = 2_000;
  private static final Pattern UNEXPORTED =
      Pattern.compile("\\((E3|D5|E6|E9|G\\d+)\\)$|recorder|^the controller would ");

  private final Map<String, String> inputs = new TreeMap<>();
  private final Map<String, String> decided = new HashMap<>();
  private final Map<String, String> said = new HashMap<>();
  private final Set<String> stationInputs = new TreeSet<>();
  private final Set<String> changed = new LinkedHashSet<>();
  private Script script = new Script(0);
  private boolean guarded;

  /** A scenario's text, and the table that it names. */
  public record Exported(String text, TableCopy table) {}

  private ScenarioExport() {}

  /**
   * Exports a span. {@code tableFile} gives the name under which the table will stand beside the
   * scenario.
   */
  public static Exported of(
      Recording recording,
      String crossing,
      Span span,
      Times times,
      Function<TableCopy, String> tableFile) {
    Excerpt excerpt = Excerpt.read(recording, crossing, span, Duration.ofHours(1));
    int rest = rest(excerpt);
    if (rest < 0) {
      throw new SetupException(
          recording.file(), ReplayText.NEVER_IDLE.of(crossing), ReplayText.GIVE_EARLIER.of());
    }
    List<Excerpt.Line> lines = excerpt.lines();
    Excerpt.Line first = lines.get(rest);
    long next =
        lines.stream()
            .skip(rest + 1L)
            .filter(line -> line.entry().kind() == Kind.STEP)
            .mapToLong(Excerpt.Line::atMillis)
            .findFirst()
            .orElse(excerpt.toMillis());
    long begin = Math.max(first.atMillis(), Math.min(excerpt.fromMillis(), next) - LEAD_MILLIS);
    if (excerpt.toMillis() - begin > LONGEST_MILLIS) {
      throw new SetupException(
          recording.file(), ReplayText.TOO_LONG.of(), ReplayText.NARROW_IT.of());
    }
    Baseline baseline = recording.baseline(crossing, first.entry().number()).orElseThrow();
    CrossingTable table = new RecordedTables(recording).of(baseline).table();
    ScenarioExport export = new ScenarioExport();
    lines.subList(0, rest + 1).forEach(line -> export.follow(line.entry()));
    long zero = export.setScene(table, begin);
    for (Excerpt.Line line : lines.subList(rest + 1, lines.size())) {
      if (Baseline.isIn(line.entry())
          && !new Baseline(line.entry()).fingerprint().equals(baseline.fingerprint())) {
        throw new SetupException(
            recording.file(),
            ReplayText.TABLE_CHANGED.of(times.text(line.entry().utcMillis())),
            ReplayText.EXPORT_BEFORE_AFTER.of());
      }
      export.write(line.entry(), Math.max(begin, line.atMillis()));
    }
    export.script.forget(Math.max(excerpt.toMillis(), begin + LEAD_MILLIS));
    TableCopy copy = recording.table(baseline);
    return new Exported(
        "scenario "
            + crossing
            + " as recorded from "
            + times.text(excerpt.utcMillis(begin) - (begin - zero))
            + "\ntable "
            + tableFile.apply(copy)
            + (export.guarded ? "\nguard" : "")
            + "\n\n"
            + export.script.text(),
        copy);
  }

  /** The last line at rest before the span, or else the first in it. */
  private static int rest(Excerpt excerpt) {
    ScenarioExport follower = new ScenarioExport();
    int found = -1;
    for (int i = 0; i < excerpt.lines().size(); i++) {
      Excerpt.Line line = excerpt.lines().get(i);
      if (line.atMillis() >= excerpt.fromMillis() && found >= 0) {
        break;
      }
      follower.follow(line.entry());
      if ((line.entry().kind() == Kind.STEP || line.entry().kind() == Kind.CHECKPOINT)
          && follower.isAtRest()) {
        found = i;
      }
    }
    return found;
  }

  private void follow(Entry entry) {
    if (Baseline.isIn(entry)) {
      Baseline baseline = new Baseline(entry);
      inputs.clear();
      inputs.putAll(baseline.part(Baseline.Part.INPUT));
      decided.clear();
      decided.putAll(baseline.part(Baseline.Part.DECIDED));
    } else if (entry.kind() == Kind.INPUT || entry.kind() == Kind.LINK) {
      inputs.put(entry.name(), entry.value());
    } else if (entry.kind() == Kind.STEP) {
      entry.details().forEach((name, word) -> OutputWords.apply(decided, name, word));
    }
  }

  private boolean isAtRest() {
    return "idle".equals(decided.get("aspect"))
        && "ready".equals(decided.get("health"))
        && "off".equals(decided.get("info-failed"))
        && "not-requested".equals(decided.get("volno-withheld"))
        && !decided.containsKey("modes")
        && inputs.entrySet().stream()
            .allMatch(
                input -> !input.getKey().startsWith("route ") || input.getValue().equals("free"));
  }

  /** Moves points and wagons to where they stood, and gives the scenario's zero. */
  private long setScene(CrossingTable table, long beginMillis) {
    Map<String, String> rest = Rest.report(table);
    stationInputs.addAll(rest.keySet());
    said.putAll(rest);
    boolean usual =
        rest.entrySet().stream()
            .allMatch(input -> input.getValue().equals(inputs.get(input.getKey())));
    long zero = beginMillis - (usual ? 0 : SETTLING_MILLIS);
    script = new Script(zero);
    stationInputs.forEach(name -> input(zero, name));
    decided.forEach((name, word) -> script.output(beginMillis, name, word));
    return zero;
  }

  private void write(Entry entry, long at) {
    follow(entry);
    switch (entry.kind()) {
      case INPUT, LINK -> changed.add(entry.name());
      case STEP -> step(entry, at);
      case OUTPUT -> script.output(at, entry.name(), entry.value());
      case GAP -> {
        script.forget(at);
        script.remark(at, "a gap begins: " + entry.reason());
      }
      case START -> {
        script.upset(at);
        script.say(at - RESTART_MILLIS, "restart");
        // The controller knew nothing until each vital link came up, however long that took.
        state(at - RESTART_MILLIS, "link szz", "down", "up");
        state(at - RESTART_MILLIS, "link field", "down", "up");
        new Baseline(entry)
            .part(Baseline.Part.OUTPUT)
            .forEach((name, word) -> script.output(at, name, word));
      }
      case FAULT -> {
        if (UNEXPORTED.matcher(entry.reason()).find()) {
          script.remark(
              at, "this fault " + entry.value() + ", and is not simulated: " + entry.reason());
        }
      }
      default -> {}
    }
  }

  private void step(Entry entry, long at) {
    // What a returning link reports must be in place before it returns.
    boolean returning = changed.stream().anyMatch(name -> name.startsWith("link "));
    changed.forEach(
        name -> input(returning && !name.startsWith("link ") ? at - VERDICT_MILLIS : at, name));
    changed.clear();
    String event = entry.name();
    if (event.startsWith("button ")) {
      script.say(at, event + " pressed");
      script.say(at + VERDICT_MILLIS, event + " released");
    } else if (!event.isEmpty()) {
      script.say(at, event);
    }
    if (event.startsWith("command ")) {
      script.say(at, "expect answer " + entry.value().split(" ", 2)[0]);
    }
  }

  private void input(long at, String name) {
    String word = inputs.getOrDefault(name, "unknown");
    String kind = name.split(" ", 2)[0];
    if (stationInputs.contains(name)) {
      if (isUp("szz")) {
        state(at, name, word, "");
      }
    } else if (name.equals("veto")) {
      // A sound controller meets no veto, so the guard is cut off for as long as one stood.
      guarded = true;
      script.upset(at);
      boolean stands = word.equals("yes");
      state(
          at - (stands ? LEASE_MILLIS : VERDICT_MILLIS / 2),
          "link guard",
          stands ? "down" : "up",
          "up");
    } else if (kind.equals("link")) {
      script.upset(at);
      state(at - (word.equals("down") ? LEASE_MILLIS : VERDICT_MILLIS / 2), name, word, "up");
    } else if ((kind.equals("lamp") || kind.equals("sound")) && !word.equals("untested")) {
      state(at - VERDICT_MILLIS, "fault " + name, word, "ok");
    } else if (kind.equals("receiver") && isUp("radio")) {
      boolean ok = word.equals("ok");
      state(
          at - (ok ? VERDICT_MILLIS : RECEIVER_MILLIS),
          "fault " + name,
          ok ? "ok" : "silent",
          "ok");
    } else if (name.equals("info") && isUp("info")) {
      state(at, name, word.equals("ok") ? "ok" : "failed", "ok");
    } else if (name.equals("box") && isUp("field")) {
      state(at, name, word, "off");
    }
  }

  private boolean isUp(String peer) {
    return "up".equals(inputs.get("link " + peer));
  }

  private void state(long at, String name, String word, String atRest) {
    if (!word.equals(requireNonNullElse(said.put(name, word), atRest))) {
      script.say(at, name + " " + word);
    }
  }
}
