package cz.vzpk.tables.sheet;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;

/**
 * Reads the cells of a workbook as text. It computes no formula: it takes the result that was
 * saved.
 */
public final class XlsxFile {
  private static final int MOST_SHEETS = 50;

  /** The library pads each row up to its last cell, so far-off cells cost time even when few. */
  private static final long MOST_PADDED_CELLS = 50_000_000;

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|General", Pattern.CASE_INSENSITIVE);
  private static final Pattern DATE_CODE = Pattern.compile("[dmyh]", Pattern.CASE_INSENSITIVE);

  /** How a workbook stores a carriage return, and other characters that XML would lose. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final String file;
  private int cells;
  private long padded;

  private XlsxFile(String file) {
    this.file = file;
  }

  /** All sheets of the named file, hidden ones too. */
  public static List<Sheet> read(byte[] bytes, String file) {
    Place whole = new Place(file, "");
    try {
      XlsxPackage zip = new XlsxPackage(bytes, whole);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
        XlsxFile reader = new XlsxFile(file);
        List<Sheet> sheets = new ArrayList<>();
        for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
          if (sheets.size() == MOST_SHEETS) {
            throw new BadInputException(
                "limit",
                whole,
                SheetText.WORKBOOK_OVER_SHEETS.of(),
                SheetText.COPY_TABLE_ALONE_INTO.of());
          }
          List<String> merged = zip.scan(sheet.getId());
          try (Stream<Row> rows = sheet.openStream()) {
            sheets.add(reader.sheet(sheet.getName(), rows.iterator(), merged));
          }
        }
        return sheets;
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The libraries report damage with exceptions of every kind.
      throw new BadInputException(
          "file",
          whole,
          SheetText.NOT_XLSX_WORKBOOK_DAMAGED.of(),
          SheetText.OPEN_SPREADSHEET_SAVE_XLSX.of());
    }
  }

  private Sheet sheet(String name, Iterator<Row> rows, List<String> merged) {
    NavigableMap<Integer, SortedMap<Integer, Sheet.Cell>> grid = new TreeMap<>();
    while (rows.hasNext()) {
      Row row = rows.next();
      padded += row.getCellCount() + 1;
      if (padded > MOST_PADDED_CELLS) {
        throw Sheet.tooManyCells(file);
      }
      for (Cell cell : row) {
        String text = cell == null ? "" : text(cell);
        if (!text.isEmpty()) {
          count();
          Sheet.cell(cell.getColumnIndex(), new Place(file, name + "!" + cell.getAddress()), text)
              .ifPresent(
                  found ->
                      grid.computeIfAbsent(row.getRowNum() - 1, number -> new TreeMap<>())
                          .put(found.column(), found));
        }
      }
    }
    merged.forEach(range -> fillDown(grid, range));
    return new Sheet(
        name, grid.values().stream().map(row -> new Sheet.Row(List.copyOf(row.values()))).toList());
  }

  /** A merged cell speaks for every row that it spans, and hides whatever lies under it. */
  private void fillDown(NavigableMap<Integer, SortedMap<Integer, Sheet.Cell>> grid, String range) {
    if (!range.contains(":")) {
      return;
    }
    CellAddress first = new CellAddress(range.substring(0, range.indexOf(':')));
    CellAddress last = new CellAddress(range.substring(range.indexOf(':') + 1));
    Sheet.Cell top = grid.getOrDefault(first.getRow(), new TreeMap<>()).get(first.getColumn());
    var spanned = grid.subMap(first.getRow(), true, last.getRow(), true).values().iterator();
    while (spanned.hasNext()) {
      count();
      SortedMap<Integer, Sheet.Cell> row = spanned.next();
      row.subMap(first.getColumn(), last.getColumn() + 1).clear();
      if (top != null) {
        row.put(first.getColumn(), top);
      } else if (row.isEmpty()) {
        spanned.remove();
      }
    }
  }

  private void count() {
    if (++cells > Sheet.MOST_CELLS) {
      throw Sheet.tooManyCells(file);
    }
  }

  private static String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      if (number.precision() - number.scale() > 15 || number.scale() > 400) {
        return number.toString();
      }
      // Nine decimals drop the noise of binary fractions, as in 12.343000000000002.
      return isDate(cell)
          ? LocalDate.of(1899, 12, 30).plusDays(number.intValue()).toString()
          : number.setScale(9, RoundingMode.HALF_EVEN).stripTrailingZeros().toPlainString();
    }
    if (value == null && cell.getFormula() != null) {
      return "#" + cell.getFormula() + " was never calculated";
    }
    return value == null
        ? ""
        : ESCAPE
            .matcher(value.toString())
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static boolean isDate(Cell cell) {
    int id = requireNonNullElse(cell.getDataFormatId(), 0);
    String format = requireNonNullElse(cell.getDataFormatString(), "");
    return (id >= 14 && id <= 22)
        || (format.length() < 256
            && DATE_CODE.matcher(LITERALS.matcher(format).replaceAll("")).find());
  }
}
