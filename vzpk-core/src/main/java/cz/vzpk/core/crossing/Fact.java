package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * What one machine stores: words, some with a value, such as {@code armed demand passage=entered}.
 */
final class Fact {
  private final Map<String, String> words = new LinkedHashMap<>();
  private boolean garbled;

  static Fact parse(String text) {
    Fact fact = new Fact();
    for (String word : text.split(" ", -1)) {
      int equals = word.indexOf('=');
      fact.words.put(
          equals < 0 ? word : word.substring(0, equals),
          equals < 0 ? "" : word.substring(equals + 1));
    }
    return fact;
  }

  Fact flag(String word, boolean set) {
    if (set) {
      words.put(word, "");
    }
    return this;
  }

  Fact put(String word, Enum<?> value) {
    words.put(word, Words.of(value));
    return this;
  }

  Fact put(String word, long value) {
    words.put(word, Long.toString(value));
    return this;
  }

  /** Like the two below, this takes the word out, so that what is left was not understood. */
  boolean has(String word) {
    return words.remove(word) != null;
  }

  <T extends Enum<T>> T constant(String word, Class<T> type, T absent) {
    String text = words.remove(word);
    Optional<T> value = text == null ? Optional.of(absent) : Words.parse(type, text);
    garbled |= value.isEmpty();
    return value.orElse(absent);
  }

  long number(String word) {
    String text = words.remove(word);
    try {
      return text == null ? 0 : Long.parseUnsignedLong(text);
    } catch (NumberFormatException e) {
      garbled = true;
      return 0;
    }
  }

  boolean isEmpty() {
    return words.isEmpty() && !garbled;
  }

  String text() {
    StringJoiner text = new StringJoiner(" ");
    words.forEach((word, value) -> text.add(value.isEmpty() ? word : word + "=" + value));
    return text.toString();
  }
}
