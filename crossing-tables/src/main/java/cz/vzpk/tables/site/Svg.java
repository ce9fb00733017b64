package cz.vzpk.tables.site;

import cz.vzpk.tables.source.SvgWriter;

/** The shapes of a site's page, in its styles. Each text is held to a known width. */
final class Svg {
  /** The advance of a letter in the drawing's monospaced font. */
  static final double LETTER = 6.6;

  private final SvgWriter shapes = new SvgWriter();
  private final SvgWriter texts = new SvgWriter();

  static double width(String text) {
    return text.length() * LETTER;
  }

  void line(String style, double x1, double y1, double x2, double y2) {
    shapes.line(x1, y1, x2, y2, "class", style);
  }

  void box(String style, double x, double y, double width, double height) {
    shapes.shape("rect", "class", style, "x", x, "y", y, "width", width, "height", height);
  }

  /** A symbol of the page's legend, 12 units square. */
  void symbol(String name, double x, double y) {
    texts.shape("use", "href", "#" + name, "x", x, "y", y);
  }

  /** Texts lie above all shapes. */
  void text(String style, double x, double baseline, String text) {
    texts
        .text("text", text, "class", style, "x", x, "y", baseline, "textLength", width(text))
        .words("\n");
  }

  /**
   * A blank behind a label, so that a line which passes under it does not run through its letters.
   */
  void blank(double x, double y, double width, double height) {
    texts.shape("rect", "fill", "#fff", "x", x, "y", y, "width", width, "height", height);
  }

  String element(double width, double height, String label) {
    return new SvgWriter().add(shapes).add(texts).picture(width, height, label, "class", "sheet");
  }
}
