package cz.vzpk.tables.sheet;

import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.Typing;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;

/** One sheet, without its empty rows and cells. */
public record Sheet(String name, List<Row> rows) {
  static final int MOST_CELLS = 500_000;
  private static final int LONGEST_CELL = 32_767;

  /** A cell with some text. Columns count from 0. */
  public record Cell(int column, Place place, String text) {}

  /** The cells of one row, left to right; there is at least one. */
  public record Row(List<Cell> cells) {
    /** Its leftmost cell. */
    public Cell first() {
      return cells.get(0);
    }
  }

  static Optional<Cell> cell(int column, Place place, String text) {
    if (text.length() > LONGEST_CELL) {
      throw new BadInputException(
          "limit",
          place,
          SheetText.CELL_HOLDS_OVER_CHARACTERS.of(),
          SheetText.SHORTEN_CLOSE_QUOTES.of());
    }
    String tidy = Typing.spaces(Normalizer.normalize(text, Normalizer.Form.NFC));
    return tidy.isEmpty() ? Optional.empty() : Optional.of(new Cell(column, place, tidy));
  }

  static BadInputException tooManyCells(String file) {
    return new BadInputException(
        "limit",
        new Place(file, ""),
        SheetText.FILE_HOLDS_OVER_CELLS.of(),
        SheetText.COPY_TABLE_ALONE_INTO_NEW.of());
  }
}
