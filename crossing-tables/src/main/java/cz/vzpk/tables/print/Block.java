package cz.vzpk.tables.print;

import java.util.ArrayList;
import java.util.List;

/**
 * One ruled table of a printout. Its leading rows of titles and headers repeat after a page break.
 */
public final class Block {
  final List<Integer> widths;
  final List<List<Cell>> rows = new ArrayList<>();

  /** The widths of the columns count only in proportion to each other. */
  public Block(List<Integer> widths) {
    this.widths = widths;
  }

  /** Adds a title across all columns. */
  public Block title(String text) {
    return row(Cell.of(Cell.Style.TITLE, text).over(widths.size()));
  }

  /** Adds a remark across all columns. */
  public Block remark(String text) {
    return row(Cell.of(Cell.Style.REMARK, text).over(widths.size()));
  }

  /** Adds a row, whose cells must take all columns. */
  public Block row(Cell... cells) {
    return row(List.of(cells));
  }

  /** The same. */
  public Block row(List<Cell> cells) {
    rows.add(cells);
    return this;
  }

  int headRows() {
    return (int)
        rows.stream()
            .takeWhile(
                row ->
                    row.stream()
                        .allMatch(
                            cell ->
                                List.of(Cell.Style.TITLE, Cell.Style.HEADER, Cell.Style.ABOVE)
                                    .contains(cell.style())))
            .count();
  }

  /** The share of the whole width that lies left of a column. */
  float edge(int column) {
    return (float) widths.stream().limit(column).mapToInt(Integer::intValue).sum()
        / widths.stream().mapToInt(Integer::intValue).sum();
  }

  /** A cell with the column in which it starts, and the number of rows that it takes. */
  record Placed(Cell cell, int column, int height) {}

  /** The cells that start in a row. */
  List<Placed> placed(int row) {
    List<Placed> placed = new ArrayList<>();
    int column = 0;
    for (Cell cell : rows.get(row)) {
      if (cell.style() != Cell.Style.ABOVE) {
        int height = 1;
        while (row + height < rows.size() && continues(rows.get(row + height), column)) {
          height++;
        }
        placed.add(new Placed(cell, column, height));
      }
      column += cell.span();
    }
    return placed;
  }

  private static boolean continues(List<Cell> row, int column) {
    int at = 0;
    for (Cell cell : row) {
      if (at == column) {
        return cell.style() == Cell.Style.ABOVE;
      }
      at += cell.span();
    }
    return false;
  }
}
