package cz.vzpk.tables.form;

import cz.vzpk.tables.source.Typing;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a cell of the form is called. It is recognised by its letters and digits alone, so that
 * {@code t _{b1} (s)}, {@code tb1} and {@code t_b1 [s]:} are all one label.
 */
public final class Label {
  /**
   * The plain letter of each character met so far, up to the lowered digits. Threads that race here
   * write the same value.
   */
  private static final char[] BASES = new char[0x20A0];

  private static final int LONGEST = 120;

  private final String key;
  private final String czech;
  private final String english;
  private final String unit;
  private final List<String> spellings;

  Label(String key, String czech, String english, String unit, String... others) {
    this.key = key;
    this.czech = czech;
    this.english = english;
    this.unit = unit;
    this.spellings =
        Stream.concat(Stream.of(czech, english), Stream.of(others))
            .map(Label::letters)
            .distinct()
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();
  }

  static Label symbol(String symbol, String unit, String... others) {
    return new Label(symbol, symbol, symbol, unit, others);
  }

  /** The table's key for its value, where the table has one. */
  public String key() {
    return key;
  }

  /** The label as it is printed. */
  public String text(Language language) {
    return language.of(czech, english) + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** Whether the cell is this label and nothing more. */
  boolean is(String text) {
    return rest(text).filter(String::isEmpty).isPresent();
  }

  /**
   * What follows this label, if the cell begins with it. Another unit than its own is part of what
   * follows.
   */
  Optional<String> rest(String text) {
    for (String spelling : spellings) {
      int end = end(text, spelling);
      if (end >= 0) {
        end = skip(text, end, " }).\"“”");
        int close =
            text.startsWith("(", end)
                ? text.indexOf(')', end)
                : text.startsWith("[", end) ? text.indexOf(']', end) : -1;
        if (close > 0
            && !unit.isEmpty()
            && letters(text.substring(end, close)).equals(letters(unit))) {
          end = close + 1;
        }
        int colon = skip(text, end, " ");
        String rest =
            text.substring(
                skip(
                    text,
                    colon < text.length() && text.charAt(colon) == ':' ? colon + 1 : colon,
                    " "));
        return Optional.of(Typing.withoutFootnote(rest).isEmpty() ? "" : rest);
      }
    }
    return Optional.empty();
  }

  private static int end(String text, String spelling) {
    int matched = 0;
    for (int i = 0; i < text.length(); i++) {
      if (i > LONGEST) {
        return -1;
      }
      if (matched == spelling.length()) {
        return fold(text.charAt(i)) == 0 ? i : -1;
      }
      char letter = fold(text.charAt(i));
      if (letter != 0 && letter != spelling.charAt(matched++)) {
        return -1;
      }
    }
    return matched == spelling.length() ? text.length() : -1;
  }

  private static int skip(String text, int from, String marks) {

    int at = from;
    while (at < text.length() && marks.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  /** The letters and digits of a text, in lower case and without diacritics. */
  static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    text.chars().map(c -> fold((char) c)).filter(c -> c != 0).forEach(letters::appendCodePoint);
    return letters.toString();
  }

  /** A letter or digit in its plainest form; 0 for any other character. */
  private static char fold(char c) {
    if (c >= 0x80 && c < BASES.length && BASES[c] == 0) {
      BASES[c] = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD).charAt(0);
    }
    char base = c >= 0x80 && c < BASES.length ? BASES[c] : c;
    return Character.isLetterOrDigit(base) ? Character.toLowerCase(base) : 0;
  }
}
