package cz.vzpk.core.input;

import cz.vzpk.core.table.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One named input of a crossing, such as {@code section 2K}. */
public final class Slot<T extends Enum<T>> {
  private final int index;
  private final Source source;
  private final String name;
  private final List<String> words;
  private final T[] values;

  /** With only the first so many values of its type. */
  Slot(int index, Source source, String name, Class<T> type, int count) {
    this.index = index;
    this.source = source;
    this.name = name;
    this.words = List.copyOf(Words.all(type).subList(0, count));
    this.values = type.getEnumConstants();
  }

  /** Its name in scenarios, telegrams and recordings. */
  public String name() {
    return name;
  }

  /** Who reports it. */
  public Source source() {
    return source;
  }

  /** The words for its values. */
  public List<String> words() {
    return words;
  }

  int index() {
    return index;
  }

  T value(int ordinal) {
    return values[ordinal];
  }

  /** A word that is missing or means nothing reads as the first value, which is the unknown one. */
  T parse(@Nullable String word) {
    return values[word == null ? 0 : Math.max(0, words.indexOf(word))];
  }

  @Override
  public String toString() {
    return name;
  }
}
