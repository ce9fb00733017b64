package cz.vzpk.tables.print;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.form.DataBlock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes a table as a workbook that can be edited and read again. Each value stands in one place.
 * Text is stored and formatted as text, so that it becomes neither a formula nor a date.
 */
final class XlsxSheets {
  private static final List<Integer> FORM_WIDTHS =
      List.of(12, 20, 12, 14, 11, 9, 10, 9, 11, 9, 9, 11, 8, 22, 13);
  private static final int SPARE_ROWS = 2;
  private static final double LINE_HEIGHT = 13.5;

  private final Worksheet sheet;
  private final List<Integer> widths;
  private int row;

  private XlsxSheets(Workbook workbook, String name, List<Integer> widths, String foot) {
    this.widths = widths;
    sheet = workbook.newWorksheet(name);
    for (int column = 0; column < widths.size(); column++) {
      sheet.width(column, widths.get(column));
      sheet.style(column).format("@").set();
    }
    sheet.paperSize(PaperSize.A4_PAPER);
    sheet.leftMargin(0.4f);
    sheet.rightMargin(0.4f);
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    sheet.footer(foot, Position.LEFT);
  }

  static byte[] of(Tables.Reviewed reviewed, Wording words) throws IOException {
    CrossingTable table = reviewed.loaded().table();
    String foot = words.say("otisk ", "fingerprint ") + reviewed.loaded().fingerprint();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "vzpk", null)) {
      workbook.setGlobalDefaultFont("Arial", 10);
      XlsxSheets form = new XlsxSheets(workbook, words.say("Tabulka", "Form"), FORM_WIDTHS, foot);
      new FormLayout(reviewed, words, true).blocks().forEach(block -> form.block(block, true));
      DataLayout data = new DataLayout(table, words, true);
      Map<String, List<DataBlock>> sheets = new LinkedHashMap<>();
      sheets.put(
          words.say("Kolejiště", "Tracks"),
          List.of(DataBlock.TRACKS, DataBlock.POINTS, DataBlock.DERAILERS, DataBlock.COVERS));
      sheets.put(words.say("Úseky", "Sections"), List.of(DataBlock.SECTIONS));
      sheets.put(words.say("Návěstidla", "Signals"), List.of(DataBlock.SIGNALS));
      sheets.put(words.say("Cesty", "Routes"), List.of(DataBlock.ROUTES));
      sheets.put(
          words.say("Zařízení", "Equipment"),
          List.of(
              DataBlock.POSTS,
              DataBlock.RECEIVERS,
              DataBlock.REMOTE,
              DataBlock.BUTTONS,
              DataBlock.ARRIVALS));
      sheets.put(
          words.say("Obecné", "General"),
          List.of(DataBlock.SETTINGS, DataBlock.KM_JUMPS, DataBlock.BRANCH_LINES, DataBlock.NOTES));
      sheets.forEach(
          (name, kinds) -> {
            List<Block> blocks = data.blocks(kinds);
            int columns =
                blocks.stream().mapToInt(block -> block.widths.size()).max().orElseThrow();
            XlsxSheets sheet =
                new XlsxSheets(
                    workbook,
                    name,
                    Collections.nCopies(columns, Math.max(20, 110 / columns)),
                    foot);
            for (Block block : blocks) {
              sheet.block(block, false);
              sheet.row += SPARE_ROWS;
            }
          });
      XlsxSheets sums =
          new XlsxSheets(
              workbook, words.say("Výpočet", "Calculation"), List.of(24, 42, 48, 30, 10, 14), foot);
      new Calculation(table, words, true).blocks().forEach(block -> sums.block(block, true));
    }
    return bytes.toByteArray();
  }

  /** With {@code fill}, the last cell of each row reaches the right edge of the sheet. */
  private void block(Block block, boolean fill) {
    for (int i = 0; i < block.rows.size(); i++, row++) {
      double lines = 1;
      for (Block.Placed placed : block.placed(i)) {
        Cell cell = placed.cell();
        int end = placed.column() + cell.span();
        end = fill && end == block.widths.size() ? widths.size() : end;
        cell(cell, placed.column(), end - 1, placed.height());
        // Spreadsheets do not fit the height of a row to its merged cells.
        int room = widths.subList(placed.column(), end).stream().mapToInt(Integer::intValue).sum();
        lines =
            Math.max(
                lines,
                cell.style() == Cell.Style.SIGNATURE
                    ? 2.5
                    : Math.ceil(cell.text().length() * 1.1 / room / placed.height()));
      }
      sheet.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, lines * LINE_HEIGHT + 2));
    }
    row++;
  }

  private void cell(Cell cell, int first, int last, int height) {
    BigDecimal number = cell.number();
    if (number != null) {
      sheet.value(
          row, first, number.setScale(Math.max(0, number.scale()), RoundingMode.UNNECESSARY));
    } else if (!cell.text().isEmpty()) {
      // A spreadsheet would decode _x0041_ to A.
      sheet.value(row, first, cell.text().replaceAll("_(x\\p{XDigit}{4}_)", "_x005F_$1"));
    }
    StyleSetter style =
        sheet
            .range(row, first, row + height - 1, last)
            .style()
            .format(number == null ? "@" : number.scale() == 3 ? "0.000" : "General")
            .borderStyle(BorderStyle.THIN)
            .fillColor(cell.style().fill())
            .wrapText(true)
            .verticalAlignment("center")
            .horizontalAlignment(cell.style().isCentred() ? "center" : "left");
    if (cell.style().isBold()) {
      style.bold();
    }
    if (last > first || height > 1) {
      style.merge();
    }
    style.set();
  }
}
