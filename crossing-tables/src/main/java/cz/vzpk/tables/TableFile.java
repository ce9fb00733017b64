package cz.vzpk.tables;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.tables.check.DesignChecks;
import cz.vzpk.tables.check.EntranceChecks;
import cz.vzpk.tables.check.FigureChecks;
import cz.vzpk.tables.check.FormChecks;
import cz.vzpk.tables.check.KilometrageChecks;
import cz.vzpk.tables.check.KindChecks;
import cz.vzpk.tables.check.LayoutChecks;
import cz.vzpk.tables.facts.TableFacts;
import cz.vzpk.tables.form.Form;
import cz.vzpk.tables.form.FormFile;
import cz.vzpk.tables.neighbours.Neighbours;
import cz.vzpk.tables.read.TableReader;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.TextFile;
import cz.vzpk.tables.source.YamlDocument;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import cz.vzpk.tables.yaml.Value;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One file, read as far as it goes, with all that is wrong in it. */
final class TableFile {
  private static final Pattern YAML_KEY =
      Pattern.compile("^(?:format|station|crossing): ", Pattern.MULTILINE);

  final Findings findings;
  private final String file;
  private @Nullable CrossingTable table;
  private Neighbours neighbours = Neighbours.NONE;
  private @Nullable FormFile sheets;
  private boolean measurable;

  private TableFile(String file) {
    this.file = file;
    findings = new Findings(new Place(file, ""));
  }

  static TableFile read(Path path) {
    TableFile read = new TableFile(path.toString());
    read.findings.attempt(() -> read.bytes(TextFile.bytes(path)));
    return read;
  }

  static TableFile read(byte[] bytes, String file) {
    TableFile read = new TableFile(file);
    read.findings.attempt(() -> read.bytes(bytes));
    return read;
  }

  static TableFile ofYaml(String yaml, String file) {
    TableFile read = new TableFile(file);
    read.findings.attempt(() -> read.document(YamlDocument.parse(yaml, file)));
    return read;
  }

  static TableFile ofDocument(Node document, String file) {
    TableFile read = new TableFile(file);
    read.findings.attempt(() -> read.document(document));
    return read;
  }

  /** Adds each difference from the station's plan. */
  TableFile heldTo(@Nullable SiteFile site) {
    if (site != null && isBareForm()) {
      findings.add(
          Finding.error(
              "plan",
              new Place(file, ""),
              TablesText.BARE_FORM_NO_SECTIONS.of(),
              TablesText.MAKE_TABLE_VZPK_IMPORT.of()));
    } else if (site != null && measurable) {
      understood().ifPresent(loaded -> site.hold(loaded.table(), findings));
    }
    return this;
  }

  private void bytes(byte[] bytes) {
    Place place = new Place(file, "");
    String name = file.toLowerCase(Locale.ROOT);
    if (bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K') {
      sheets(FormFile.ofWorkbook(bytes, file));
      return;
    }
    if (name.endsWith(".xlsx") || name.endsWith(".xls")) {
      throw new BadInputException(
          "file",
          place,
          TablesText.NOT_XLSX_WORKBOOK_PASSWORD.of(),
          TablesText.SAVE_XLSX_WITHOUT_PASSWORD.of());
    }
    String text = TextFile.decode(bytes, place);
    if (name.endsWith(".yaml")
        || name.endsWith(".yml")
        || name.endsWith(".json")
        || YAML_KEY.matcher(text).find()) {
      document(YamlDocument.parse(text, file));
    } else {
      sheets(FormFile.ofText(text, file));
    }
  }

  private void sheets(FormFile read) {
    sheets = read;
    findings.unreadable(read.findings());
    if (!read.whole()) {
      read.unkept()
          .forEach(
              finding ->
                  findings.add(
                      Finding.warning(
                          finding.code(),
                          finding.place(),
                          finding.causeText(),
                          finding.remedyText())));
      new FormChecks(read.form(), findings).run();
      return;
    }
    findings.unreadable(read.unkept());
    findings.unreadable(read.open());
    // Without the cells that could not be read, the rest would only echo their absence.
    if (read.findings().stream().noneMatch(Finding::isError)) {
      document(read.document());
    }
  }

  private void document(Node document) {
    TableReader reader = new TableReader(findings);
    CrossingTable read = reader.read(document);
    neighbours = reader.neighbours(read);
    measurable = KilometrageChecks.areUsable(read, findings);
    if (measurable) {
      new LayoutChecks(read, findings).run();
      new FigureChecks(read, findings).run();
      new KindChecks(read, findings).run();
      new EntranceChecks(read, findings).run();
    }
    table = read;
  }

  /** Adds the findings that do not make a table unsafe to run. */
  TableFile withDesign() {
    if (table != null && measurable) {
      new DesignChecks(table, findings).run();
    }
    if (sheets != null) {
      understood()
          .ifPresent(
              loaded ->
                  printedFingerprint(
                      new Value("the form", requireNonNull(sheets).form().head()).anyFields(),
                      loaded));
    }
    return this;
  }

  private void printedFingerprint(Fields head, LoadedTable loaded) {
    head.find("fingerprint")
        .filter(
            printed ->
                !printed.node().equals(new Node.Scalar(printed.place(), loaded.fingerprint())))
        .ifPresent(
            printed ->
                findings.add(
                    Finding.warning(
                        "fingerprint",
                        printed.place(),
                        TablesText.TABLE_EDITED_AFTER_FINGERPRINT.of(),
                        TablesText.PRINT_AGAIN_BEFORE_SIGNED.of())));
  }

  /** The table, safe or not, if every part of it was understood. */
  Optional<LoadedTable> understood() {
    return Optional.ofNullable(findings.readWhole() ? table : null)
        .map(read -> new LoadedTable(read, TableFacts.fingerprint(read), file, neighbours));
  }

  /** The table, safe or not. Throws if the file does not hold a whole one. */
  LoadedTable whole() {
    if (isBareForm()) {
      throw new BadInputException(
          "form",
          new Place(file, ""),
          TablesText.BARE_FORM_LACKS_SECTIONS.of(),
          TablesText.MAKE_A_TABLE_OF_IT_WITH.of());
    }
    return understood().orElseThrow(() -> new BadInputException(findings.errors()));
  }

  /** The table. Throws if anything found so far is an error. */
  LoadedTable safe() {
    LoadedTable loaded = whole();
    if (!findings.errors().isEmpty()) {
      throw new BadInputException(findings.errors());
    }
    return loaded;
  }

  Optional<FormFile> sheets() {
    return Optional.ofNullable(sheets);
  }

  private boolean isBareForm() {
    return sheets != null && !sheets.whole();
  }

  CheckResult result() {
    List<Finding> found =
        findings.all().stream().sorted(Comparator.comparingInt(TableFile::line)).toList();
    if (isBareForm() && findings.readWhole()) {
      Form form = requireNonNull(sheets).form();
      return new CheckResult(
          file,
          CheckResult.Kind.FORM,
          new Value("the form", form.head()).anyFields().get("crossing").text(),
          TableFacts.hash(form.facts()),
          found);
    }
    return understood()
        .map(
            loaded ->
                new CheckResult(
                    file,
                    CheckResult.Kind.TABLE,
                    loaded.table().station() + " " + loaded.table().crossing(),
                    loaded.fingerprint(),
                    found))
        .orElseGet(() -> new CheckResult(file, CheckResult.Kind.UNUSABLE, "", "", found));
  }

  /** The line or the row that ends a position. */
  private static int line(Finding finding) {
    String position = finding.place().position();
    int start = position.length();
    while (start > 0 && Character.isDigit(position.charAt(start - 1))) {
      start--;
    }
    return start == position.length() ? 0 : Integer.parseInt(position.substring(start));
  }
}
