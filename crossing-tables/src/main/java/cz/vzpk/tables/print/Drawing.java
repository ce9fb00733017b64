package cz.vzpk.tables.print;

import java.util.ArrayList;
import java.util.List;

/** A picture in points, with y running down. Colours are RRGGBB. */
final class Drawing {
  static final float WIDTH = 780;

  final String title;
  final List<Shape> shapes = new ArrayList<>();
  float height;

  Drawing(String title) {
    this.title = title;
  }

  sealed interface Shape {}

  record Point(float x, float y) {}

  record Line(Point from, Point to, float width, String colour) implements Shape {}

  record Area(List<Point> corners, String colour) implements Shape {}

  /**
   * Text on its baseline.
   *
   * @param anchor how much of it lies left of the point: 0, a half or 1
   */
  record Text(Point at, List<Cell.Run> runs, float size, float anchor, String colour)
      implements Shape {}

  void line(float x1, float y1, float x2, float y2, float width, String colour) {
    shapes.add(new Line(new Point(x1, y1), new Point(x2, y2), width, colour));
  }

  void box(float x1, float y1, float x2, float y2, String colour) {
    shapes.add(
        new Area(
            List.of(new Point(x1, y1), new Point(x2, y1), new Point(x2, y2), new Point(x1, y2)),
            colour));
  }

  /** No less than the width of such words in the printout's font. */
  static float width(String text, float size) {
    return size
        * (float)
            text.chars()
                .mapToDouble(
                    letter ->
                        "MWmw@%".indexOf(letter) >= 0
                            ? 1.02
                            : Character.isUpperCase(letter)
                                ? 0.78
                                : " ,./-".indexOf(letter) >= 0 ? 0.34 : 0.59)
                .sum();
  }

  void text(float x, float y, String text, float size, float anchor, String colour) {
    text(x, y, Cell.runs(text, false), size, anchor, colour);
  }

  void text(float x, float y, List<Cell.Run> runs, float size, float anchor, String colour) {
    // An estimate, only to keep the text on the page.
    float width =
        Math.min(WIDTH, runs.stream().mapToInt(run -> run.text().length()).sum() * size * 0.52f);
    shapes.add(
        new Text(
            new Point(Math.max(anchor * width, Math.min(x, WIDTH - (1 - anchor) * width)), y),
            runs,
            size,
            anchor,
            colour));
  }
}
