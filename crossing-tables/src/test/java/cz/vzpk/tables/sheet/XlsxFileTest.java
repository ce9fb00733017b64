package cz.vzpk.tables.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxFileTest {
  private static byte[] workbook(Consumer<Worksheet> cells) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", null)) {
      cells.accept(workbook.newWorksheet("List"));
    }
    return bytes.toByteArray();
  }

  private static List<List<String>> texts(byte[] bytes) {
    return XlsxFile.read(bytes, "t.xlsx").get(0).rows().stream()
        .map(row -> row.cells().stream().map(Sheet.Cell::text).toList())
        .toList();
  }

  @Test
  void letsAMergedCellSpeakForEachOfItsRows() throws IOException {
    assertThat(
            texts(
                workbook(
                    sheet -> {
                      sheet.value(0, 0, 60);
                      sheet.value(1, 0, "hidden");
                      sheet.range(0, 0, 1, 0).merge();
                      List.of(0, 1, 2).forEach(row -> sheet.value(row, 1, "row " + row));
                    })))
        .containsExactly(List.of("60", "row 0"), List.of("60", "row 1"), List.of("row 2"));
  }

  @Test
  void tellsNumbersFromDatesAndFromFormulasWithNoResult() throws IOException {
    assertThat(
            texts(
                workbook(
                    sheet -> {
                      sheet.value(0, 0, 0.1 + 0.2);
                      sheet.style(0, 0).format("0.00 \"m\"").set();
                      sheet.value(0, 1, LocalDate.of(2026, 4, 5));
                      sheet.style(0, 1).format("d-mmm").set();
                      sheet.formula(0, 2, "A1*2");
                    })))
        .containsExactly(List.of("0.3", "2026-04-05", "#A1*2 was never calculated"));
  }

  @Test
  void refusesAZipBomb() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int megabytes = 0; megabytes < 51; megabytes++) {
        zip.write(new byte[1_000_000]);
      }
    }
    assertThatThrownBy(() -> XlsxFile.read(bytes.toByteArray(), "t.xlsx"))
        .hasMessageContaining("unpacks to over 50 MB");
  }

  @Test
  void refusesANumberThatWouldTakeMinutesToParse() throws IOException {
    byte[] bytes = workbook(sheet -> sheet.value(0, 0, new BigDecimal("9".repeat(500))));
    assertThatThrownBy(() -> XlsxFile.read(bytes, "t.xlsx")).hasMessageContaining("damaged");
  }

  @Test
  void refusesADamagedWorkbook() throws IOException {
    byte[] half = Arrays.copyOf(workbook(sheet -> sheet.value(0, 0, "x")), 900);
    assertThatThrownBy(() -> XlsxFile.read(half, "t.xlsx"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void refusesTooManyCellsAndTooLargeAFile(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> DelimitedText.read(";".repeat(500_001), "t.csv", text -> false))
        .hasMessageContaining("over 500,000 cells");
    Path large = Files.write(folder.resolve("t.xlsx"), new byte[TextFile.MOST_BYTES + 1]);
    assertThatThrownBy(() -> Tables.load(large)).hasMessageContaining("over 10 MB");
  }
}
