package cz.vzpk.tables.facts;

import cz.vzpk.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The parts, keys and values of {@link TableFacts} for people. In English they are as the facts
 * spell them.
 */
public final class FactWords {
  private static final Set<String> QUALIFIERS =
      Set.of("odd", "even", "whenFree", "approach", "via", "neighbour");
  private static final Set<String> WORDED =
      Set.of(
          "kind",
          "direction",
          "stujSound",
          "startedBy",
          "method",
          "oddRuns",
          "interlocking",
          "emergencyRoutes",
          "testBox",
          "deadEnd");
  private static final Set<String> NAMING =
      Set.of(
          "name",
          "station",
          "line",
          "crossing",
          "side",
          "post",
          "section",
          "track",
          "signal",
          "before",
          "repeats");

  private FactWords() {}

  /** Such as {@code track 4 odd}: a kind, a name, and perhaps what narrows it. */
  public static Text part(String part) {
    String[] words = part.split(" ", -1);
    List<Object> said = new ArrayList<>(List.of(Text.term(words[0], "part")));
    for (int i = 1; i < words.length; i++) {
      said.add(i > 1 && QUALIFIERS.contains(words[i]) ? Text.term(words[i]) : words[i]);
    }
    return Text.join(" ", said);
  }

  /** A key of a part. */
  public static Text key(String key) {
    return Text.term(key, "key");
  }

  /** The value of a key. */
  public static Text value(String key, String value) {
    if (WORDED.contains(key)) {
      return Text.term(value, "value");
    } else if (key.equals("speeds")) {
      return Text.document(
          catalogue -> catalogue.decimal(value).replace("from", catalogue.term("from", "")));
    }
    boolean figure =
        key.equals("kmJumps") || (!NAMING.contains(key) && value.matches("-?[\\d.]+[ab]?"));
    return figure ? Text.decimal(value) : Text.plain(value);
  }
}
