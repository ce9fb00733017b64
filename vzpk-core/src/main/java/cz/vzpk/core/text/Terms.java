package cz.vzpk.core.text;

import java.util.List;

/** Inputs and outputs for people. In English they are as scenarios and telegrams spell them. */
public final class Terms {
  private Terms() {}

  /**
   * Such as {@code section 2K} or {@code link szz}: the first word is a kind, and the rest a name.
   */
  public static Text name(String name) {
    String[] words = name.split(" ", 2);
    return words.length == 1
        ? Text.term(name)
        : Text.join(
            " ",
            List.of(Text.term(words[0]), words[0].equals("link") ? Text.term(words[1]) : words[1]));
  }

  /** The value of the input or output of that name. */
  public static Text value(String name, String value) {
    return Text.term(value, name.split(" ", 2)[0]);
  }

  /** Both, such as {@code section 2K occupied}. */
  public static Text reading(String name, String value) {
    return Text.all(name(name), " ", value(name, value));
  }

  /** A track and a direction, such as {@code 2 odd}. */
  public static Text way(String way) {
    int space = way.lastIndexOf(' ');
    return space < 0
        ? Text.plain(way)
        : Text.all(way.substring(0, space + 1), Text.term(way.substring(space + 1)));
  }
}
