package cz.vzpk.core.text;

import cz.vzpk.core.table.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fills the patterns that {@link Message} describes. */
final class Patterns {
  private static final Pattern SLOT =
      Pattern.compile("\\{(\\d\\d?)(?::(\\.\\d|[a-z]+)|\\|([^{}]*))?}");

  private Patterns() {}

  static String fill(String pattern, List<@Nullable Object> arguments, Catalogue catalogue) {
    return SLOT.matcher(pattern)
        .replaceAll(slot -> Matcher.quoteReplacement(filled(slot, arguments, catalogue)));
  }

  private static String filled(
      MatchResult slot, List<@Nullable Object> arguments, Catalogue catalogue) {
    int index = Integer.parseInt(slot.group(1));
    if (index >= arguments.size()) {
      return slot.group();
    }
    Object argument = arguments.get(index);
    if (slot.group(3) == null) {
      return written(argument, slot.group(2) == null ? "" : slot.group(2), catalogue);
    }
    String[] forms = slot.group(3).split("\\|", -1);
    String digits = written(argument, "", Catalogue.ENGLISH);
    int form =
        digits.matches("-?\\d+(\\.\\d+)?")
            ? catalogue.plural(new BigDecimal(digits))
            : catalogue.plural(BigDecimal.TEN);
    return forms[form < forms.length ? form : Math.min(1, forms.length - 1)];
  }

  static String written(@Nullable Object argument, String form, Catalogue catalogue) {
    if (argument instanceof Text text) {
      return text.in(catalogue, form);
    }
    if (argument instanceof Throwable thrown) {
      return failure(thrown, catalogue);
    }
    if (argument instanceof Spoken spoken) {
      return spoken.spoken().in(catalogue, form);
    }
    if (argument instanceof Number number) {
      return catalogue.decimal(digits(number, form));
    }
    String word =
        argument instanceof Enum<?> constant ? Words.of(constant) : String.valueOf(argument);
    return form.isEmpty() ? word : catalogue.term(word, form);
  }

  /** Another's exception keeps its own words, but a catalogue may have a term for its kind. */
  private static String failure(Throwable thrown, Catalogue catalogue) {
    if (thrown instanceof Spoken spoken && !catalogue.equals(Catalogue.ENGLISH)) {
      return spoken.spoken().in(catalogue);
    }
    String kind = thrown.getClass().getSimpleName();
    String term = catalogue.term(kind, "");
    return term.equals(kind) ? thrown.toString() : term + ": " + thrown.getMessage();
  }

  private static String digits(Number number, String form) {
    if (number instanceof BigDecimal exact) {
      return form.startsWith(".")
          ? String.format(Locale.ROOT, "%" + form + "f", exact)
          : exact.toPlainString();
    }
    return form.startsWith(".")
        ? String.format(Locale.ROOT, "%" + form + "f", number.doubleValue())
        : number.toString();
  }
}
