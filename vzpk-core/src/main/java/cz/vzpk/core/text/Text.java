package cz.vzpk.core.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Something to say to a person, which becomes words only at the edge that knows the language.
 * {@link #toString} gives the English, and texts with the same English are equal.
 */
public final class Text implements Spoken, Comparable<Text> {
  /** Nothing to say. */
  public static final Text NONE = plain("");

  private final @Nullable Message message;
  private final List<@Nullable Object> parts;
  private final BiFunction<Catalogue, String, String> words;
  private @Nullable String english;

  private Text(
      @Nullable Message message,
      List<@Nullable Object> parts,
      BiFunction<Catalogue, String, String> words) {
    this.message = message;
    this.parts = parts;
    this.words = words;
  }

  private Text(BiFunction<Catalogue, String, String> words) {
    this(null, List.of(), words);
  }

  static Text of(Message message, @Nullable Object... arguments) {
    List<@Nullable Object> kept = kept(arguments);
    return new Text(
        message,
        kept,
        (catalogue, form) -> Patterns.fill(catalogue.pattern(message, form), kept, catalogue));
  }

  /** An exception's message, in any language if it is one of ours. */
  public static Text of(Throwable thrown) {
    return thrown instanceof Spoken spoken
        ? spoken.spoken()
        : plain(String.valueOf(thrown.getMessage()));
  }

  /** What is the same in every language: a name, a code, a user's own words. */
  public static Text plain(String text) {
    return new Text((catalogue, form) -> text);
  }

  /** Each as it is. */
  public static List<Text> plain(Collection<String> texts) {
    return texts.stream().map(Text::plain).toList();
  }

  /** A number that is already written with a decimal point, such as a km with its letter. */
  public static Text decimal(String digits) {
    return new Text((catalogue, form) -> catalogue.decimal(digits));
  }

  /** A whole document, which is put together once the language is known. */
  public static Text document(Function<Catalogue, String> writer) {
    return new Text((catalogue, form) -> writer.apply(catalogue));
  }

  /** The reader's term for a word of the files, such as {@code odd}. */
  public static Text term(Object word) {
    return term(word, "term");
  }

  /** The same in one of its senses or forms, such as {@code free} of a {@code route}. */
  public static Text term(Object word, String sense) {
    return new Text(
        (catalogue, form) -> Patterns.written(word, form.isEmpty() ? sense : form, catalogue));
  }

  /** Texts, names, numbers and punctuation, one after another. */
  public static Text all(@Nullable Object... parts) {
    List<@Nullable Object> kept = kept(parts);
    return new Text(
        null,
        kept,
        (catalogue, form) ->
            kept.stream()
                .map(part -> Patterns.written(part, part instanceof Spoken ? form : "", catalogue))
                .collect(Collectors.joining()));
  }

  /** Several parts, with a separator between them. */
  public static Text join(Object separator, Collection<? extends @Nullable Object> parts) {
    List<@Nullable Object> separated = new ArrayList<>();
    for (Object part : parts) {
      if (!separated.isEmpty()) {
        separated.add(separator);
      }
      separated.add(part);
    }
    return all(separated.toArray());
  }

  /** Collects a stream as {@link #join} does. */
  public static Collector<Object, ?, Text> joining(Object separator) {
    return Collectors.collectingAndThen(Collectors.toList(), parts -> join(separator, parts));
  }

  /** Each in English. */
  public static List<String> english(Collection<Text> texts) {
    return texts.stream().map(Text::toString).toList();
  }

  private static List<@Nullable Object> kept(@Nullable Object... arguments) {
    return Collections.unmodifiableList(new ArrayList<>(Arrays.asList(arguments)));
  }

  /** Its key, or null if it is not one message. */
  public @Nullable Message message() {
    return message;
  }

  /** A message's arguments, or the parts that were joined. Any other text has none. */
  public List<@Nullable Object> parts() {
    return parts;
  }

  /** The same text, edited once it is in words: stripped, cut short or escaped. */
  public Text map(UnaryOperator<String> edit) {
    return new Text((catalogue, form) -> edit.apply(in(catalogue, form)));
  }

  /** The words in one language. */
  public String in(Catalogue catalogue) {
    return in(catalogue, "");
  }

  String in(Catalogue catalogue, String form) {
    return words.apply(catalogue, form);
  }

  /** Whether it says nothing. */
  public boolean isEmpty() {
    return toString().isEmpty();
  }

  @Override
  public Text spoken() {
    return this;
  }

  @Override
  public int compareTo(Text other) {
    return toString().compareTo(other.toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text text && toString().equals(text.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    String known = english;
    if (known == null) {
      known = in(Catalogue.ENGLISH);
      english = known;
    }
    return known;
  }
}
