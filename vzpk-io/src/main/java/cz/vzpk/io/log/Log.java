package cz.vzpk.io.log;

import cz.vzpk.core.text.Text;

/** Takes lines for people to read. It must never block: Stůj waits for no log. */
public interface Log {
  /** A log that nobody reads. */
  Log NONE = line -> {};

  /** Adds one line. */
  void line(String line);

  /** Adds one line, in the reader's language if this log knows it. */
  default void line(Text line) {
    line(line.toString());
  }

  /** Text from outside, cut short and with nothing in it that a terminal would obey. */
  static String harmless(String text) {
    return harmless(text, 200);
  }

  /** The same for a text in any language. */
  static Text harmless(Text text) {
    return harmless(text, 200);
  }

  /** With another limit. One that needs no change keeps its keys. */
  static Text harmless(Text text, int longest) {
    return harmless(text.toString(), longest).equals(text.toString())
        ? text
        : text.map(words -> harmless(words, longest));
  }

  /** The same, with another limit. */
  static String harmless(String text, int longest) {
    return (text.length() > longest ? text.substring(0, longest) + "..." : text)
        .replaceAll("\\p{C}", "?");
  }
}
