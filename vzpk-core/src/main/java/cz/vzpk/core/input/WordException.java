package cz.vzpk.core.input;

import java.util.List;

/** A word of an input is missing, spare or unknown. */
public final class WordException extends IllegalArgumentException {
  private final String what;
  private final String word;
  private final List<String> known;

  /**
   * For one word.
   *
   * @param what what should stand there, such as "track"; empty if nothing should
   * @param word what does stand there; empty if nothing does
   */
  public WordException(String what, String word, List<String> known) {
    super(
        what.isEmpty()
            ? "there is a word too many"
            : (word.isEmpty() ? "the " + what + " is missing" : "there is no such " + what)
                + (known.isEmpty() ? "" : "; choose from " + String.join(", ", known)));
    this.what = what;
    this.word = word;
    this.known = List.copyOf(known);
  }

  /** What should stand there; empty if nothing should. */
  public String what() {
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
}
