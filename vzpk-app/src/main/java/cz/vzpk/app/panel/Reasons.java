package cz.vzpk.app.panel;

import cz.vzpk.core.output.Reason;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.ReplyText;
import cz.vzpk.tables.form.Language;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reasons as a page takes them. */
final class Reasons {
  private Reasons() {}

  /**
   * One reason, with its {@code text} and its Czech, {@code cs}. One of the logic's has its {@code
   * why}, {@code subject} and {@code rule} too.
   */
  static Map<String, String> one(Text text) {
    return Reason.in(text)
        .map(
            reason ->
                Map.of(
                    "text", reason.text(),
                    "cs", Language.CS.say(reason.sentence()),
                    "why", Words.of(reason.why()),
                    "subject", reason.subject(),
                    "rule", reason.why().rule()))
        .orElseGet(() -> Map.of("text", text.toString(), "cs", Language.CS.say(text)));
  }

  /** Each list of reasons, such as {@code causes}. */
  static Map<String, List<Map<String, String>>> lists(Map<String, Text> joined) {
    Map<String, List<Map<String, String>>> lists = new LinkedHashMap<>();
    joined.forEach((name, text) -> lists.put(name, items(text).map(Reasons::one).toList()));
    return lists;
  }

  /**
   * K5: what a confirmation lists. The first line is the warning, and each other has a {@code why}
   * or a {@code permit}.
   */
  static List<Map<String, String>> overrides(Text text) {
    return items(text).map(Reasons::override).toList();
  }

  private static Map<String, String> override(Text line) {
    if (line.message() == ReplyText.WITHDRAWN) {
      return Map.of("text", line.toString(), "permit", String.valueOf(line.parts().get(0)));
    }
    return one(
        line.message() == ReplyText.OVERRIDDEN && line.parts().get(0) instanceof Spoken reason
            ? reason.spoken()
            : line);
  }

  /** The texts that were joined, without their punctuation. */
  private static Stream<Text> items(Text text) {
    return text.message() != null || text.parts().isEmpty()
        ? Stream.of(text)
        : text.parts().stream()
            .filter(Spoken.class::isInstance)
            .flatMap(part -> items(((Spoken) part).spoken()));
  }
}
