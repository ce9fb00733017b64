package cz.vzpk.io.recorder;

import cz.vzpk.core.output.Change;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.text.Text;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the reasons in a recording of release 0.1, which holds only their English. A sentence that
 * is not recognised stays as it is.
 */
final class OldSentences {
  private static final String HOLE = "\0";
  private static final Pattern BETWEEN_REASONS = Pattern.compile("(?<= \\([\\w.]{2,4}\\)); ");
  private static final String ENDED = "no longer: ";
  private static final List<Sentence> SENTENCES =
      Stream.of(Why.values()).map(Sentence::of).toList();

  /** A reason's words before and after its subject; {@code after} is null if it has no subject. */
  private record Sentence(Why why, String before, @Nullable String after) {
    static Sentence of(Why why) {
      String[] parts = why.about(HOLE).text().split(HOLE, -1);
      return new Sentence(why, parts[0], parts.length > 1 ? parts[1] : null);
    }

    @Nullable Reason in(String text) {
      if (after == null) {
        return text.equals(before) ? why.reason() : null;
      }
      boolean fits =
          text.length() >= before.length() + after.length()
              && text.startsWith(before)
              && text.endsWith(after);
      return fits
          ? why.about(text.substring(before.length(), text.length() - after.length()))
          : null;
    }
  }

  private OldSentences() {}

  static Text read(String english) {
    if (english.isEmpty()) {
      return Text.NONE;
    }
    List<Text> all = Stream.of(BETWEEN_REASONS.split(english, -1)).map(OldSentences::one).toList();
    return all.size() == 1 ? all.get(0) : Text.join("; ", all);
  }

  private static Text one(String text) {
    boolean ended = text.startsWith(ENDED);
    for (Sentence sentence : SENTENCES) {
      Reason reason = sentence.in(ended ? text.substring(ENDED.length()) : text);
      if (reason != null) {
        return ended
            ? new Change("", "", List.of(), List.of(reason)).becauseText()
            : reason.spoken();
      }
    }
    return Text.plain(text);
  }
}
