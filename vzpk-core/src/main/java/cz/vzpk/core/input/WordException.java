package cz.vzpk.core.input;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import java.util.List;

/** A word of an input is missing, spare or unknown. */
public final class WordException extends IllegalArgumentException implements Spoken {
  private final transient Text what;
  private final String word;
  private final List<String> known;

  /**
   * For one word.
   *
   * @param what what should stand there, such as "track"; empty if nothing should
   * @param word what does stand there; empty if nothing does
   */
  public WordException(String what, String word, List<String> known) {
    this(Text.term(what, "word"), word, known);
  }

  /** The same, where {@code what} is more than a term. */
  public WordException(Text what, String word, List<String> known) {
    super(said(what, word, known).toString());
    this.what = what;
    this.word = word;
    this.known = List.copyOf(known);
  }

  /** What should stand there; empty if nothing should. */
  public String what() {
    return what.toString();
  }

  /** The same in any language. */
  public Text whatText() {
    return what;
  }

  /** What does stand there; empty if nothing does. */
  public String word() {
    return word;
  }

  /** The words that would do. */
  public List<String> known() {
    return known;
  }

  private static Text said(Text what, String word, List<String> known) {
    if (what.isEmpty()) {
      return InputText.WORD_TOO_MANY.of();
    }
    return Text.all(
        (word.isEmpty() ? InputText.MISSING : InputText.NO_SUCH).of(what),
        known.isEmpty() ? "" : InputText.CHOOSE_FROM.of(String.join(", ", known)));
  }

  @Override
  public Text spoken() {
    return said(what, word, known);
  }
}
