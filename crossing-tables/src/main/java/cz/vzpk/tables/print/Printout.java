package cz.vzpk.tables.print;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.SiteFile;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints a table. */
public final class Printout {
  private Printout() {}

  /** The content of an HTML, PDF or XLSX file, as the ending of its name asks. */
  public static byte[] of(Tables.Reviewed table, Language language, Path file) {
    return of(table, null, language, file);
  }

  /** The same, with its drawings made from the station's plan, where one is given. */
  public static byte[] of(
      Tables.Reviewed table, @Nullable SiteFile site, Language language, Path file) {
    Railway plan = site == null ? null : site.railway();
    Wording words = new Wording(language);
    String name = file.toString().toLowerCase(Locale.ROOT);
    try {
      return switch (name.substring(name.lastIndexOf('.') + 1)) {
        case "html", "htm" -> HtmlPage.of(Paper.of(table, plan, words));
        case "pdf" -> PdfPages.of(Paper.of(table, plan, words));
        case "xlsx" -> proven(XlsxSheets.of(table, words), table.loaded(), file);
        default ->
            throw new BadInputException(
                "file",
                Place.of(file),
                PrintText.NAME_DOES_NOT_SAY.of(),
                PrintText.END_HTML_PDF_XLSX.of());
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A workbook can be run, so one that would mean anything else than its table is never handed out.
   */
  private static byte[] proven(byte[] workbook, LoadedTable table, Path file) {
    Text cause;
    try {
      if (Tables.load(workbook, file.toString()).fingerprint().equals(table.fingerprint())) {
        return workbook;
      }
      cause = PrintText.FINGERPRINT_WOULD_CHANGE.of();
    } catch (BadInputException e) {
      cause =
          Text.all(e.findings().get(0).place().position(), ": ", e.findings().get(0).causeText());
    }
    throw new BadInputException(
        "name",
        new Place(table.file(), ""),
        PrintText.WORKBOOK_CANNOT_HOLD_TABLE.of(cause),
        PrintText.CHANGE_ANY_NAME_HOLDS.of());
  }
}
