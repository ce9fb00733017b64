package cz.vzpk.bench.replay;

import cz.vzpk.core.output.Why;
import cz.vzpk.io.recorder.Entry;
import cz.vzpk.io.recorder.Filter;
import cz.vzpk.io.recorder.Kind;
import cz.vzpk.io.recorder.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The vetoes that a recording holds. */
public final class Vetoes {
  /** How many entries are given. */
  public static final int MOST = 200;

  private static final String HEADING = Why.GUARD_VETO.reason().text();
  private static final Pattern OF_A_CHANNEL = Pattern.compile("\\((E10|G\\d+)\\)$");

  private final List<Entry> found = new ArrayList<>();
  private boolean stands;

  private Vetoes() {}

  /** The beginning of each in a span, followed by both channels' reasons. */
  public static List<Entry> of(Recording recording, String crossing, Span span) {
    Vetoes vetoes = new Vetoes();
    recording.scan(
        new Filter(
            span.fromUtcMillis(),
            span.toUtcMillis(),
            Set.of(crossing),
            Set.of(Kind.FAULT, Kind.START)),
        vetoes::take);
    return List.copyOf(vetoes.found);
  }

  private boolean take(Entry entry) {
    boolean begins = entry.kind() == Kind.FAULT && entry.value().equals("begins");
    if (entry.kind() == Kind.START || entry.reason().equals(HEADING)) {
      stands = begins;
    }
    if (stands && begins && OF_A_CHANNEL.matcher(entry.reason()).find()) {
      found.add(entry);
    }
    return found.size() < MOST;
  }
}
