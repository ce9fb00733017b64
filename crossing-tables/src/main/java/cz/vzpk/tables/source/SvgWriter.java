package cz.vzpk.tables.source;

import java.util.stream.Stream;

/**
 * Writes SVG. Attributes are given as names and values in turn. Every value and text is escaped,
 * and a number is written the same in every locale.
 */
public final class SvgWriter {
  private final StringBuilder markup = new StringBuilder();

  /** Adds an element with no content. */
  public SvgWriter shape(String name, Object... attributes) {
    tag(name, attributes).append("/>\n");
    return this;
  }

  /** Adds a straight line. */
  public SvgWriter line(double x1, double y1, double x2, double y2, Object... attributes) {
    return shape(
        "path",
        Stream.concat(
                Stream.of(attributes),
                Stream.of(
                    "d", "M" + number(x1) + " " + number(y1) + "L" + number(x2) + " " + number(y2)))
            .toArray());
  }

  /** Adds an element that holds words. */
  public SvgWriter text(String name, String words, Object... attributes) {
    return open(name, attributes).words(words).close(name);
  }

  /** Begins an element. */
  public SvgWriter open(String name, Object... attributes) {
    tag(name, attributes).append('>');
    return this;
  }

  /** Adds words to the element that is open. */
  public SvgWriter words(String words) {
    markup.append(Markup.escape(words));
    return this;
  }

  /** Ends an element. */
  public SvgWriter close(String name) {
    markup.append("</").append(name).append('>');
    return this;
  }

  /** Adds all that another has written, on top of this. */
  public SvgWriter add(SvgWriter layer) {
    markup.append(layer.markup);
    return this;
  }

  /** All that was written, as one picture with a label for those who cannot see it. */
  public String picture(double width, double height, String label, Object... attributes) {
    return new SvgWriter()
        .open(
            "svg",
            Stream.concat(
                    Stream.of(attributes),
                    Stream.of(
                        "role",
                        "img",
                        "aria-label",
                        label,
                        "viewBox",
                        "0 0 " + Math.round(width) + " " + Math.round(height)))
                .toArray())
        .words("\n")
        .add(this)
        .close("svg")
        .words("\n")
        .markup
        .toString();
  }

  /** A coordinate, to tenths. */
  public static String number(double value) {
    return String.valueOf(Math.round(value * 10) / 10.0);
  }

  private StringBuilder tag(String name, Object... attributes) {
    markup.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      String text =
          value instanceof Double || value instanceof Float
              ? number(((Number) value).doubleValue())
              : value.toString();
      markup
          .append(' ')
          .append(attributes[i])
          .append("=\"")
          .append(Markup.escape(text))
          .append('"');
    }
    return markup;
  }
}
