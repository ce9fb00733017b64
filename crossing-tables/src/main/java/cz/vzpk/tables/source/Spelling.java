package cz.vzpk.tables.source;

import cz.vzpk.core.text.Text;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Helps with a word that was not understood. */
public final class Spelling {
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_QUOTED = 60;

  private Spelling() {}

  /** A user's word in quotes, cut short and with control characters made harmless. */
  public static String quote(String word) {
    String shown =
        word.length() > LONGEST_QUOTED ? word.substring(0, LONGEST_QUOTED) + "..." : word;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** A remedy that names the nearest known word, and all of them if they are few. */
  public static Text suggestText(String word, Collection<String> known) {
    if (known.isEmpty()) {
      return SourceText.TABLE_DEFINES_NONE.of();
    }
    String typed = word.substring(0, Math.min(word.length(), LONGEST_QUOTED));
    String nearest =
        Collections.min(known, Comparator.comparingInt(other -> distance(typed, other)));
    return known.size() > MOST_LISTED
        ? SourceText.NEAREST_KNOWN_ONE.of(nearest)
        : SourceText.NEAREST_KNOWN_ONE_OUT.of(nearest, String.join(", ", known));
  }

  /** The same in English. */
  public static String suggest(String word, Collection<String> known) {
    return suggestText(word, known).toString();
  }

  /** Levenshtein's distance, with a change of case at half price. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).map(j -> 2 * j).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = 2 * i;
      for (int j = 1; j <= b.length(); j++) {
        char x = a.charAt(i - 1);
        char y = b.charAt(j - 1);
        int change = x == y ? 0 : Character.toLowerCase(x) == Character.toLowerCase(y) ? 1 : 2;
        int best = Math.min(diagonal + change, Math.min(row[j], row[j - 1]) + 2);
        diagonal = row[j];
        row[j] = best;
      }
    }
    return row[b.length()];
  }
}
