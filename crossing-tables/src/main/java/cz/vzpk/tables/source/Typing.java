package cz.vzpk.tables.source;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** How people and their programs type dashes, spaces, numbers and "nothing". */
public final class Typing {
  private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212\\uFE63\\uFF0D]");
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u2060\\uFEFF]");
  private static final Pattern FOOTNOTE =
      Pattern.compile(" ?(?:\\*{1,6}\\)|[⁰¹²³⁴-⁹]{1,2}[)⁾]?|\\*{1,6}$)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d{1,6}|\\d{1,3} \\d{3})(?:[.,]\\d{1,9})?");
  private static final String MONTH =
      "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|led|úno|bře|dub|kvě|čvn|čvc|srp|zář|říj|lis|pro)";
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{1,4}([-./]) ?\\d{1,2}\\1 ?\\d{2,4}(?:["
              + " T]\\d.*)?|\\d{4}-\\d{2}-\\d{2}.*|\\d{1,2}(?:\\. ?|-)"
              + MONTH
              + "\\.?|\\d{1,2}\\.[IVX]{1,4}|[IVX]{1,4}\\.\\d{2}|"
              + MONTH
              + "[-.]\\d{2}",
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

  private Typing() {}

  /** The text on one line, with single plain spaces and none at its ends. */
  public static String spaces(String text) {
    return SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }

  /** The text with every kind of dash as a hyphen, as names and numbers are meant. */
  public static String hyphens(String text) {
    return DASH.matcher(text).replaceAll("-");
  }

  /** One spelling for the dashes of prose: an en dash between spaces, and otherwise a hyphen. */
  public static String dashes(String text) {
    return hyphens(text).replace(" - ", " – ");
  }

  /** Whether the text is empty or only dashes. */
  public static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '-' && (c < 0x2010 || !hyphens(String.valueOf(c)).equals("-"))) {
        return false;
      }
    }
    return true;
  }

  /** The text without marks such as {@code **)}. */
  public static String withoutFootnote(String text) {
    return FOOTNOTE.matcher(text).replaceAll("");
  }

  /** A number under a million, with a decimal point or comma and perhaps a footnote mark. */
  public static Optional<BigDecimal> number(String text) {
    String bare = hyphens(withoutFootnote(text));
    return NUMBER.matcher(bare).matches()
        ? Optional.of(new BigDecimal(bare.replace(" ", "").replace(',', '.')))
        : Optional.empty();
  }

  /** Whether this is how a spreadsheet writes a date, such as the one that it makes of 4/5. */
  public static boolean isDate(String text) {
    return DATE.matcher(text).matches();
  }
}
