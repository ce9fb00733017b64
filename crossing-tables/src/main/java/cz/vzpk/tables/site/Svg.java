package cz.vzpk.tables.site;

import cz.vzpk.tables.source.Markup;
import java.util.Locale;

/** Collects the elements of a drawing. Every text is escaped, and held to a known width. */
final class Svg {
  /** The advance of a letter in the drawing's monospaced font. */
  static final double LETTER = 6.6;

  private final StringBuilder shapes = new StringBuilder();
  private final StringBuilder texts = new StringBuilder();

  static double width(String text) {
    return text.length() * LETTER;
  }

  void line(String style, double x1, double y1, double x2, double y2) {
    add(shapes, "<path class=\"%s\" d=\"M%.1f %.1fL%.1f %.1f\"/>", style, x1, y1, x2, y2);
  }

  void box(String style, double x, double y, double width, double height) {
    add(
        shapes,
        "<rect class=\"%s\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"/>",
        style,
        x,
        y,
        width,
        height);
  }

  /** A symbol of the page's legend, 12 units square. */
  void symbol(String name, double x, double y) {
    add(texts, "<use href=\"#%s\" x=\"%.1f\" y=\"%.1f\"/>", name, x, y);
  }

  /** Texts lie above all shapes. */
  void text(String style, double x, double baseline, String text) {
    add(
        texts,
        "<text class=\"%s\" x=\"%.1f\" y=\"%.1f\" textLength=\"%.1f\">%s</text>",
        style,
        x,
        baseline,
        width(text),
        Markup.escape(text));
  }

  /**
   * A blank behind a label, so that a line which passes under it does not run through its letters.
   */
  void blank(double x, double y, double width, double height) {
    add(
        texts,
        "<rect fill=\"#fff\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"/>",
        x,
        y,
        width,
        height);
  }

  String element(double width, double height, String label) {
    StringBuilder svg = new StringBuilder();
    add(
        svg,
        "<svg class=\"sheet\" role=\"img\" aria-label=\"%s\" viewBox=\"0 0 %.0f %.0f\">",
        Markup.escape(label),
        width,
        height);
    return svg.append(shapes).append(texts).append("</svg>\n").toString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on this module's class path
  private static void add(StringBuilder to, String format, Object... values) {
    to.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
