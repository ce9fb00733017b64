package cz.vzpk.tables.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a printed block.
 *
 * @param span how many columns it takes
 * @param number the value of a figure, so that a spreadsheet gets a number
 */
public record Cell(Style style, String text, int span, @Nullable BigDecimal number) {
  private static final Pattern SYMBOL =
      Pattern.compile("(?<![\\p{L}\\d])[tdsLVβ]_([A-Za-z\\d]{1,3})");

  /** The part of a cell that is written in the row above. */
  static final Cell ABOVE = new Cell(Style.ABOVE, "", 1, null);

  /** An empty cell. */
  public static final Cell BLANK = new Cell(Style.BLANK, "", 1, null);

  /** Room to write in by hand. */
  public static final Cell SIGNATURE = new Cell(Style.SIGNATURE, "", 1, null);

  /** A box to tick by hand. Only a PDF draws it. */
  public static final Cell TICK = new Cell(Style.TICK, "", 1, null);

  /** Only the first five are our own words; the rest may be a user's. */
  public enum Style {
    TITLE,
    HEADER,
    LABEL,
    REMARK,
    ALARM,
    VALUE,
    PROSE,
    STRONG,
    BLANK,
    SIGNATURE,
    TICK,
    ABOVE;

    boolean isOurs() {
      return compareTo(ALARM) <= 0;
    }

    boolean isBold() {
      return this == TITLE || this == ALARM || this == STRONG;
    }

    boolean isCentred() {
      return this != LABEL && this != REMARK && this != PROSE;
    }

    /** The background, as RRGGBB. */
    String fill() {
      return switch (this) {
        case TITLE -> "D5DBE3";
        case HEADER, LABEL -> "F0F2F5";
        case ALARM -> "FFD9D9";
        default -> "FFFFFF";
      };
    }
  }

  /** A stretch of text, on the line or below it. */
  record Run(String text, boolean subscript) {}

  /** One that takes a column. An empty text is struck out. */
  public static Cell of(Style style, String text) {
    return new Cell(style, text.isEmpty() ? "---" : text, 1, null);
  }

  /** The same, over several columns. */
  public Cell over(int columns) {
    return new Cell(style, text, columns, number);
  }

  /**
   * The text, with the subscripts of symbols such as {@code t_zvs} set apart if the words are ours.
   */
  static List<Run> runs(String text, boolean ours) {
    List<Run> runs = new ArrayList<>();
    int from = 0;
    Matcher symbol = SYMBOL.matcher(text);
    while (ours && symbol.find()) {
      runs.add(new Run(text.substring(from, symbol.start(1) - 1), false));
      runs.add(new Run(symbol.group(1), true));
      from = symbol.end();
    }
    runs.add(new Run(text.substring(from), false));
    return runs;
  }
}
