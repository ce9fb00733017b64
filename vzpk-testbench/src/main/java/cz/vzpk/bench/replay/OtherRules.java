package cz.vzpk.bench.replay;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.recorder.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a replay found in the parts of a recording that another revision of the rules wrote. */
public final class OtherRules {
  private static final int MOST_KEPT = 20;

  private final Set<Writer> writers = new LinkedHashSet<>();
  private final Set<Text> refusals = new LinkedHashSet<>();
  private final List<Stretch> kept = new ArrayList<>();

  /** The outputs that have differed in the stretch that is open; empty while none is. */
  private final Set<String> named = new HashSet<>();

  private long stretches;
  private long steps;
  private long checkpoints;

  /** A release, and the revision of its rules. */
  public record Writer(String version, int revision) {}

  /** An output or a list of reasons, when it first differed. */
  public record Line(long utcMillis, Text text) {}

  /** An unbroken time in which today's rules decide otherwise, from the entry at which it shows. */
  public record Stretch(Entry entry, List<Line> lines) {}

  OtherRules() {}

  /** Who wrote those parts. */
  public Set<Writer> writers() {
    return Collections.unmodifiableSet(writers);
  }

  /** Why today's checks refuse a table that ran then. Its steps are not replayed. */
  public Set<Text> refusals() {
    return Collections.unmodifiableSet(refusals);
  }

  /** The first 20 stretches. */
  public List<Stretch> first() {
    return kept.stream().map(each -> new Stretch(each.entry(), List.copyOf(each.lines()))).toList();
  }

  /** How many stretches there are. */
  public long stretches() {
    return stretches;
  }

  /** How many recorded steps lie in them. */
  public long steps() {
    return steps;
  }

  /** How many checkpoints hold another memory than today's rules would have had. */
  public long checkpoints() {
    return checkpoints;
  }

  void wrote(Writer writer) {
    writers.add(writer);
  }

  void refused(Text why) {
    refusals.add(why);
  }

  void stepDiffers() {
    steps++;
  }

  void checkpointDiffers() {
    checkpoints++;
  }

  /** Takes what differs at one moment, by output. Nothing ends the stretch. */
  void compared(Entry entry, long utcMillis, Map<String, Text> lines) {
    if (lines.isEmpty()) {
      agree();
      return;
    }
    if (named.isEmpty() && ++stretches <= MOST_KEPT) {
      kept.add(new Stretch(entry, new ArrayList<>()));
    }
    lines.forEach(
        (name, text) -> {
          if (named.add(name) && stretches <= MOST_KEPT) {
            kept.get(kept.size() - 1).lines().add(new Line(utcMillis, text));
          }
        });
  }

  void agree() {
    named.clear();
  }
}
