package cz.vzpk.tables.print;

import static cz.vzpk.tables.Samples.BOREK;
import static cz.vzpk.tables.Samples.check;
import static cz.vzpk.tables.Samples.codes;
import static cz.vzpk.tables.Samples.edited;
import static cz.vzpk.tables.Samples.tables;
import static cz.vzpk.tables.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cz.vzpk.tables.CheckResult;
import cz.vzpk.tables.FormImport;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.sheet.Sheet;
import cz.vzpk.tables.sheet.XlsxFile;
import cz.vzpk.tables.source.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.CellAddress;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("integration")
class WorkbookTest {
  @TempDir Path folder;

  private static byte[] printed(Path table, Language language) {
    return Printout.of(Tables.review(table), language, Path.of("t.xlsx"));
  }

  /** The table's workbook after an engineer has typed over the cells that hold a text. */
  private static byte[] retyped(Path table, String text, int most, Object typed)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int left = most;
    try (Workbook workbook = new Workbook(bytes, "test", null)) {
      for (Sheet sheet : XlsxFile.read(printed(table, Language.CS), "t.xlsx")) {
        Worksheet out = workbook.newWorksheet(sheet.name());
        for (Sheet.Cell cell :
            sheet.rows().stream().flatMap(row -> row.cells().stream()).distinct().toList()) {
          int row = new CellAddress(cell.place().position().replaceAll(".*!", "")).getRow();
          Object value = cell.text().equals(text) && left-- > 0 ? typed : cell.text();
          if (value instanceof LocalDate date) {
            out.value(row, cell.column(), date);
            out.style(row, cell.column()).format("d\\.mmm").set();
          } else if (value instanceof Number number) {
            out.value(row, cell.column(), number);
          } else {
            out.value(row, cell.column(), value.toString());
          }
        }
      }
    }
    assertThat(left).isLessThan(most);
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("cz.vzpk.tables.Samples#tables")
  void meansTheSameAsItsTableAndImportsBackToIt(Path table) throws IOException {
    CheckResult original = Tables.review(table).check();
    for (Language language : Language.values()) {
      Path workbook = Files.write(folder.resolve("t.xlsx"), printed(table, language));
      assertThat(Tables.loadStation(List.of(folder)))
          .extracting(LoadedTable::fingerprint)
          .containsExactly(original.fingerprint());
      assertThat(codes(Tables.review(workbook).check()))
          .containsExactlyInAnyOrderElementsOf(codes(original));
      FormImport imported = FormImport.of(workbook);
      assertThat(imported.lacking()).isEmpty();
      assertThat(Tables.parse(imported.yaml(), "t.yaml").fingerprint())
          .isEqualTo(original.fingerprint());
    }
  }

  @Test
  void survivesLibreOffice() throws IOException, InterruptedException {
    boolean installed =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "soffice")));
    assumeTrue(installed || "true".equals(System.getenv("CI")), "LibreOffice is not installed");
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                "saved"));
    List<Path> tables = new ArrayList<>(tables());
    tables.add(
        write(
            folder,
            "text.yaml",
            edited(
                BOREK,
                "station: borek",
                "station: \"=1+1\"",
                "Adamov – Citice",
                "\"@SUM(A1) <b> & _x0041_\"")));
    for (int i = 0; i < tables.size(); i++) {
      command.add(
          Files.write(folder.resolve(i + ".xlsx"), printed(tables.get(i), Language.values()[i % 2]))
              .toString());
    }
    Process office =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      assertThat(office.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      office.descendants().forEach(ProcessHandle::destroyForcibly);
      office.destroyForcibly();
    }
    for (int i = 0; i < tables.size(); i++) {
      assertThat(Tables.load(folder.resolve("saved/" + i + ".xlsx")).fingerprint())
          .isEqualTo(Tables.load(tables.get(i)).fingerprint());
    }
  }

  @Test
  @Tag("clause-3.7")
  void takesANewOpeningTimeFromOneCell() throws IOException {
    byte[] edited = retyped(BOREK, "520", 1, 600);
    assertThat(Tables.load(edited, "t.xlsx").fingerprint())
        .isEqualTo(Tables.parse(edited(BOREK, "t_ks: 520", "t_ks: 600"), "t.yaml").fingerprint());
    assertThat(codes(check(edited, "t.xlsx"))).containsExactly("warning fingerprint");
  }

  @Test
  void refusesAnUnsafeEditAndNamesItsCell() throws IOException {
    byte[] edited = retyped(BOREK, "13.048", 1, 12.826000000000002);
    assertThatThrownBy(() -> Tables.load(edited, "t.xlsx"))
        .hasMessageMatching(
            "t.xlsx:Tabulka!G\\d+: error: .*starts at km 12.826, which is 481 m out.*");
  }

  @Test
  void computesAClearedFigure() throws IOException {
    assertThat(Tables.load(retyped(BOREK, "481", 2, ""), "t.xlsx").fingerprint())
        .isEqualTo(Tables.load(BOREK).fingerprint());
  }

  @Test
  void namesAPointThatBecameADate() throws IOException {
    byte[] edited = retyped(BOREK, "4/5", 1, LocalDate.of(2026, 5, 4));
    assertThatThrownBy(() -> Tables.load(edited, "t.xlsx"))
        .hasMessageMatching(
            "t.xlsx:Kolejiště!A\\d+: error: the cell holds the date '2026-05-04'.*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              50                                                | 45       | the rows of L4-1TK differ in V
              Krytí výkolejkou nebo odvratnou výhybkou [covers] | ''       | lacks the block
              Úsek před ním [before]                            | před     | does not end in a [key]
              Verze sešitu [workbook]                           | ''       | workbooks of version 1 only
              nemusí být volné při:                             | x        | belongs to no known label
              t_zvs (s)                                         | t_zws    | the column 't_zws' is not known
          B2I, B4I                                          | B2I      | Volno could sound
          """)
  void refusesAWorkbookThatLostPartOfItsMeaning(String text, String typed, String cause)
      throws IOException {
    byte[] edited = retyped(BOREK, text, 1, typed);
    assertThatThrownBy(() -> Tables.load(edited, "t.xlsx")).hasMessageContaining(cause);
  }

  @Test
  void isNotPrintedIfItCannotHoldAName() {
    Path table = write(folder, "t.yaml", TextFile.read(BOREK).replace("V9", "V9;a"));
    assertThatThrownBy(() -> printed(table, Language.CS))
        .hasMessageContaining("a workbook cannot hold this table");
  }
}
