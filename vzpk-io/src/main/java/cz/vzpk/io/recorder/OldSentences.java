package cz.vzpk.io.recorder;

import cz.vzpk.core.output.Change;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.text.Message;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.ReplyText;
import java.util.List;
import java.util.function.Function;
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

  /** The other sentences that release 0.1 recorded. */
  private static final List<Message> OTHERS =
      List.of(
          RecorderText.TRAINS_NOT_KNOWN_ANNOUNCED,
          RecorderText.CONTROLLER_NOT_RUNNING,
          RecorderText.CONTROLLER_KILLED_LOST_POWER,
          RecorderText.EARLIER_FILE_GONE_FOLDER,
          RecorderText.EARLIER_RECORDING_DAMAGED_KEPT,
          RecorderText.EARLIER_RECORDING_MISSING_FOLDER,
          RecorderText.RECORDS_WERE_LOST_WHILE,
          RecorderText.WALL_CLOCK_STEPPED_S,
          RecorderText.DISK_NEARLY_FULL,
          ReplyText.UNRECORDED,
          ReplyText.DOCUMENTED);

  private static final List<Sentence> SENTENCES =
      Stream.concat(
              Stream.of(Why.values())
                  .map(why -> Sentence.of(subject -> why.about(subject).spoken())),
              OTHERS.stream().map(message -> Sentence.of(message::of)))
          .toList();

  /**
   * A sentence's words before and after its subject; {@code after} is null if it has no subject.
   */
  private record Sentence(Function<String, Text> about, String before, @Nullable String after) {
    static Sentence of(Function<String, Text> about) {
      String[] parts = about.apply(HOLE).toString().split(HOLE, -1);
      return new Sentence(about, parts[0], parts.length > 1 ? parts[1] : null);
    }

    @Nullable Text in(String text) {
      if (after == null) {
        return text.equals(before) ? about.apply("") : null;
      }
      boolean fits =
          text.length() >= before.length() + after.length()
              && text.startsWith(before)
              && text.endsWith(after);
      return fits
          ? about.apply(text.substring(before.length(), text.length() - after.length()))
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
      Text found = sentence.in(ended ? text.substring(ENDED.length()) : text);
      if (found != null) {
        return ended
            ? Reason.in(found)
                .map(reason -> new Change("", "", List.of(), List.of(reason)).becauseText())
                .orElse(Text.plain(text))
            : found;
      }
    }
    return Text.plain(text);
  }
}
