package cz.vzpk.core.input;

import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a line word by word. Each method throws {@link WordException} for a word that will not do.
 */
public final class Phrase {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final List<String> words;
  private int next;

  /** Splits a line at its spaces. */
  public Phrase(String line) {
    words = SPACES.splitAsStream(line.strip()).filter(word -> !word.isEmpty()).toList();
  }

  /** The next word without taking it; empty at the end. */
  public String peek() {
    return next < words.size() ? words.get(next) : "";
  }

  /** Takes the next word if it is this one. */
  public boolean skip(String word) {
    boolean there = peek().equals(word);
    next += there ? 1 : 0;
    return there;
  }

  /** Takes one of the known words. */
  public String oneOf(String what, List<String> known) {
    return oneOf(Text.term(what, "word"), known);
  }

  /** The same, where {@code what} is more than a term. */
  public String oneOf(Text what, List<String> known) {
    if (!known.contains(peek())) {
      throw new WordException(what, peek(), known);
    }
    return words.get(next++);
  }

  /** Takes the word for a constant. */
  public <T extends Enum<T>> T constant(String what, Class<T> type) {
    return Words.parse(type, oneOf(what, Words.all(type))).orElseThrow();
  }

  /** Takes the name of an element. */
  public <T extends Element> T element(String what, List<T> elements) {
    return Element.named(elements, oneOf(what, elements.stream().map(Element::name).toList()))
        .orElseThrow();
  }

  /** Takes a number from 1 to {@code most}. */
  public int number(String what, int most) {
    return Integer.parseInt(
        oneOf(what, IntStream.rangeClosed(1, most).mapToObj(Integer::toString).toList()));
  }

  /** Takes all the words that are left. */
  public String rest() {
    String rest = String.join(" ", List.copyOf(words.subList(next, words.size())));
    next = words.size();
    return rest;
  }

  /** Insists that no word is left. */
  public void end() {
    if (!peek().isEmpty()) {
      throw new WordException("", peek(), List.of());
    }
  }
}
