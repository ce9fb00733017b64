package cz.vzpk.app.panel;

import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the controller's English sentences apart again, so that a page can say them in Czech.
 * Replies and recordings have only the sentences. One that is not recognised, as from another
 * release, is passed on as its {@code text} alone.
 */
final class Reasons {
  private static final String HOLE = "\0";
  private static final Pattern BETWEEN_REASONS = Pattern.compile("(?<= \\([\\w.]{2,4}\\)); ");
  private static final Pattern BETWEEN_OVERRIDES =
      Pattern.compile("\\. (?=Overridden: |Withdrawn: )");
  private static final String OVERRIDDEN = "Overridden: ";
  private static final String WITHDRAWN = "Withdrawn: the permit of ";
  private static final List<Sentence> SENTENCES =
      Stream.of(Why.values()).map(Sentence::of).toList();

  /** A reason's words before and after its subject; {@code after} is null if it has no subject. */
  private record Sentence(Why why, String before, @Nullable String after) {
    static Sentence of(Why why) {
      String[] parts = why.about(HOLE).text().split(HOLE, -1);
      return new Sentence(why, parts[0], parts.length > 1 ? parts[1] : null);
    }

    @Nullable String subjectIn(String text) {
      if (after == null) {
        return text.equals(before) ? "" : null;
      }
      boolean fits =
          text.length() >= before.length() + after.length()
              && text.startsWith(before)
              && text.endsWith(after);
      return fits ? text.substring(before.length(), text.length() - after.length()) : null;
    }
  }

  private Reasons() {}

  /**
   * One reason, with its {@code text}, and if it is recognised its {@code why}, {@code subject} and
   * {@code rule}.
   */
  static Map<String, String> one(String text) {
    for (Sentence sentence : SENTENCES) {
      String subject = sentence.subjectIn(text);
      if (subject != null) {
        return Map.of(
            "text",
            text,
            "why",
            Words.of(sentence.why()),
            "subject",
            subject,
            "rule",
            sentence.why().rule());
      }
    }
    return Map.of("text", text);
  }

  /** Each list of reasons, such as {@code causes}. */
  static Map<String, List<Map<String, String>>> lists(Map<String, String> joined) {
    Map<String, List<Map<String, String>>> lists = new LinkedHashMap<>();
    joined.forEach(
        (name, text) ->
            lists.put(name, BETWEEN_REASONS.splitAsStream(text).map(Reasons::one).toList()));
    return lists;
  }

  /**
   * K5: what a confirmation lists. The first line is the warning, and each other has a {@code why}
   * or a {@code permit}.
   */
  static List<Map<String, String>> overrides(String text) {
    return BETWEEN_OVERRIDES
        .splitAsStream(text.replaceFirst("\\.$", ""))
        .map(
            line ->
                line.startsWith(WITHDRAWN)
                    ? Map.of("text", line, "permit", line.substring(WITHDRAWN.length()))
                    : one(line.startsWith(OVERRIDDEN) ? line.substring(OVERRIDDEN.length()) : line))
        .toList();
  }
}
