package cz.vzpk.tables.print;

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
                "the name does not say what to print",
                "End it in .html, .pdf or .xlsx");
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A workbook can be run, so one that would mean anything else than its table is never handed out.
   */
  private static byte[] proven(byte[] workbook, LoadedTable table, Path file) {
    String cause;
    try {
      if (Tables.load(workbook, file.toString()).fingerprint().equals(table.fingerprint())) {
        return workbook;
      }
      cause = "its fingerprint would change";
    } catch (BadInputException e) {
      cause = e.findings().get(0).place().position() + ": " + e.findings().get(0).cause();
    }
    throw new BadInputException(
        "name",
        new Place(table.file(), ""),
        "a workbook cannot hold this table (" + cause + ")",
        "Change any name that holds a comma, a semicolon or a star, or that reads as a date or as a"
            + " label of the form");
  }
}
