package cz.vzpk.core.crossing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Takes the words of a state's image in turn. Each method throws {@link IllegalArgumentException}
 * for a word that will not do.
 */
final class ImageWords {
  private final List<String> words;
  private int next;

  ImageWords(String image) {
    words = List.of(image.split(" ", -1));
  }

  String word() {
    if (next == words.size()) {
      throw new IllegalArgumentException("the image ends too soon");
    }
    return words.get(next++);
  }

  void expect(String name) {
    if (!word().equals(name)) {
      throw new IllegalArgumentException(name + " is missing");
    }
  }

  /** Takes a word that may be left out, and tells whether it was there. */
  boolean takes(String name) {
    boolean there = next < words.size() && words.get(next).equals(name);
    next += there ? 1 : 0;
    return there;
  }

  boolean flag() {
    return switch (word()) {
      case "true" -> true;
      case "false" -> false;
      default -> throw new IllegalArgumentException("a flag is missing");
    };
  }

  long number() {
    return Long.parseLong(word());
  }

  int index() {
    return Integer.parseInt(word());
  }

  <T extends Enum<T>> T constant(Class<T> type) {
    return Enum.valueOf(type, word());
  }

  <T> List<T> list(Supplier<T> element) {
    List<T> elements = new ArrayList<>();
    for (int left = Integer.parseUnsignedInt(word()); left != 0; left--) {
      elements.add(element.get());
    }
    return List.copyOf(elements);
  }

  void end() {
    if (next < words.size()) {
      throw new IllegalArgumentException("the image goes on too long");
    }
  }
}
