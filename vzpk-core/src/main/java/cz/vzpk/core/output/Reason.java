package cz.vzpk.core.output;

import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Terms;
import cz.vzpk.core.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One reason for an output.
 *
 * @param subject the name of what it is about, or empty
 */
public record Reason(Why why, String subject) implements Spoken {
  /** The reason in English, with its rule. */
  public String text() {
    return why.sentence(subject) + " (" + why.rule() + ")";
  }

  /** Several reasons in one line. */
  public static String join(List<Reason> reasons) {
    return reasons.stream().map(Reason::text).collect(Collectors.joining("; "));
  }

  /** The reason in any language, with its rule. */
  @Override
  public Text spoken() {
    return OutputText.WITH_RULE.of(sentence(), why.rule());
  }

  /** The reason in any language, without its rule. */
  public Text sentence() {
    return why.of(
        switch (why) {
          case ELEMENT_BROKEN, LINK_SILENT, VITAL_LINK_SILENT -> Terms.name(subject);
          case DEPARTURE -> Terms.way(subject);
          default -> subject;
        });
  }

  /** The reason whose {@link #spoken} a text is, if it is one. */
  public static Optional<Reason> in(Text text) {
    return text.message() == OutputText.WITH_RULE
            && !text.parts().isEmpty()
            && text.parts().get(0) instanceof Text sentence
            && sentence.message() instanceof Why why
        ? Optional.of(why.about(Text.join("", sentence.parts()).toString()))
        : Optional.empty();
  }

  /** Several reasons in one line, in any language. */
  public static Text joinText(List<Reason> reasons) {
    return reasons.isEmpty() ? Text.NONE : Text.join("; ", reasons);
  }

  /** Its word and its subject, which outlast a rewording. */
  public String code() {
    return (Words.of(why) + " " + subject).strip();
  }

  /**
   * The reasons whose codes stand in one line, parted by semicolons. An unknown one stays as it is.
   */
  public static Text ofCodes(String codes) {
    return Arrays.stream(codes.split("; ", -1)).map(Reason::ofCode).collect(Text.joining("; "));
  }

  /** The same beside its English, which counts where the codes are missing or say anything else. */
  public static Text ofCodes(String codes, String english) {
    Text text = ofCodes(codes);
    return text.toString().equals(english) ? text : Text.plain(english);
  }

  private static Text ofCode(String code) {
    String[] parts = code.split(" ", 2);
    return Words.parse(Why.class, parts[0])
        .map(why -> why.about(parts.length > 1 ? parts[1] : "").spoken())
        .orElse(Text.plain(code));
  }
}
