package cz.vzpk.bench.fat;

import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.bench.report.Measure;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.neighbours.Neighbours;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The acceptance test of one table, as files that {@code vzpk test} runs too. */
public final class Suite {
  private static final int LONGEST_NAME = 60;

  private Suite() {}

  /** A case, as it was read back from its file. */
  public record Entry(Scenario scenario, List<Measure> measures) {}

  /** Derives the cases, but for those of cab code, repeaters and release after a reversal. */
  public static List<Case> derive(CrossingTable table) {
    return derive(table, Neighbours.NONE);
  }

  /** Derives the cases. */
  public static List<Case> derive(CrossingTable table, Neighbours neighbours) {
    return derive(table, neighbours, null, Language.EN);
  }

  private static List<Case> derive(
      CrossingTable table, Neighbours neighbours, @Nullable Railway plan, Language language) {
    Sheet sheet = new Sheet(table, language);
    TrainCases.write(sheet, new StationModel(table, plan));
    DelayCases.write(sheet);
    new SectionCases(sheet).write();
    new CallingOnCases(sheet).write();
    new CommandCases(sheet).write();
    new FaultCases(sheet).write();
    MarkerCases.write(sheet, neighbours);
    neighbours.stretches().forEach(stretch -> new CodeCases(sheet, stretch).write());
    ReversalCases.write(sheet, neighbours);
    OtherInputs.write(sheet);
    return List.copyOf(sheet.cases);
  }

  /**
   * Writes the cases and a copy of the table into a folder, in place of those of an earlier run,
   * and reads them back.
   */
  public static List<Entry> write(LoadedTable table, Path folder) {
    return write(table, null, folder);
  }

  /** The same, with trains that run on the railway of a plan, where one is given. */
  public static List<Entry> write(LoadedTable table, @Nullable Railway plan, Path folder) {
    return write(table, plan, false, folder);
  }

  /** The same, for an installation that may have the second channel. */
  public static List<Entry> write(
      LoadedTable table, @Nullable Railway plan, boolean guarded, Path folder) {
    return write(table, plan, guarded, folder, Language.EN);
  }

  /** The same, with titles in a language. */
  public static List<Entry> write(
      LoadedTable table, @Nullable Railway plan, boolean guarded, Path folder, Language language) {
    Path source = Path.of(table.file());
    String ending =
        table.file().substring(Math.max(0, table.file().lastIndexOf('.'))).equalsIgnoreCase(".xlsx")
            ? ".xlsx"
            : ".yaml";
    String copy = "table-" + table.fingerprint() + ending;
    List<Case> plain = derive(table.table(), table.neighbours(), plan, language);
    List<Case> cases =
        guarded ? GuardCases.beside(plain, new StationModel(table.table(), plan), language) : plain;
    List<Entry> entries = new ArrayList<>();
    ScenarioReader reader = new ScenarioReader();
    try {
      Files.createDirectories(folder);
      Files.write(folder.resolve(copy), TextFile.bytes(source));
      removeDerived(folder);
      for (Case each : cases) {
        Path file =
            folder.resolve(
                String.format(Locale.ROOT, "%04d-%s.scn", entries.size() + 1, slug(each.title())));
        Files.writeString(file, each.text(copy), StandardOpenOption.CREATE_NEW);
        entries.add(new Entry(reader.parse(each.text(copy), file), each.measures()));
      }
    } catch (IOException e) {
      throw new BadInputException(
          "file", Place.of(folder), CaseText.UNWRITABLE.of(e), CaseText.OTHER_FOLDER.of());
    }
    return entries;
  }

  private static void removeDerived(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file :
          files
              .filter(each -> each.toString().endsWith(".scn") && Files.isRegularFile(each))
              .toList()) {
        if (TextFile.read(file).startsWith(Case.MARK)) {
          Files.delete(file);
        }
      }
    }
  }

  private static String slug(String title) {
    String plain =
        Normalizer.normalize(title, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    return plain.substring(0, Math.min(LONGEST_NAME, plain.length())).replaceAll("^-|-$", "");
  }
}
