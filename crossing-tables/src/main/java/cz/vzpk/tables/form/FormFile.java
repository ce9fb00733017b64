package cz.vzpk.tables.form;

import cz.vzpk.tables.sheet.DelimitedText;
import cz.vzpk.tables.sheet.Sheet;
import cz.vzpk.tables.sheet.XlsxFile;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import java.util.ArrayList;
import java.util.List;

/**
 * A spreadsheet that was read: a bare form, or a workbook that holds a whole table.
 *
 * @param whole whether it has the further sheets, and so is a table
 * @param document the tree that YAML would give; for a bare form, with blanks for what it lacks
 * @param findings what could not be understood
 * @param unkept what the form says and a table cannot hold; an error here is a condition that would
 *     be lost
 * @param open what else an engineer must settle to make a table of a bare form
 */
public record FormFile(
    Form form,
    boolean whole,
    Node document,
    List<Finding> findings,
    List<Finding> unkept,
    List<Finding> open) {
  /** Reads an XLSX workbook. */
  public static FormFile ofWorkbook(byte[] bytes, String file) {
    return of(XlsxFile.read(bytes, file), file);
  }

  /** Reads CSV or tab-separated text. */
  public static FormFile ofText(String text, String file) {
    return of(List.of(DelimitedText.read(text, file, FormReader::isLandmark)), file);
  }

  private static FormFile of(List<Sheet> sheets, String file) {
    Place whole = new Place(file, "");
    Reading reading = new Reading();
    DataSheets data = new DataSheets(reading);
    List<Sheet> formSheets = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (!data.take(sheet) && FormReader.holdsForm(sheet)) {
        formSheets.add(sheet);
      }
    }
    if (formSheets.isEmpty()) {
      throw new BadInputException(
          "syntax", whole, FormText.NO_ANNEX_B_FORM.of(), FormText.GIVE_TABLE_YAML_FORM.of());
    }
    Form form = new FormReader(whole, reading).read(formSheets);
    // A bare form may give each row its own figures. Only a table cannot.
    List<Finding> unkept = List.copyOf(reading.unkept);
    reading.unkept.clear();
    Draft table = new FormDocument(form, reading).build();
    if (data.isEmpty()) {
      new Skeleton(form, table, reading).add();
    } else {
      data.complete(table, form);
    }
    return new FormFile(
        form,
        !data.isEmpty(),
        table.node(),
        List.copyOf(reading.findings),
        unkept,
        List.copyOf(reading.unkept));
  }
}
