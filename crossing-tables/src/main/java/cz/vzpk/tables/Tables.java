package cz.vzpk.tables;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.tables.source.FileSearch;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.TextFile;
import cz.vzpk.tables.source.YamlDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Loads tables. Each method throws {@link BadInputException} for one that is unusable or unsafe.
 */
public final class Tables {
  private Tables() {}

  /** Loads one table. */
  public static LoadedTable load(Path file) {
    return parse(TextFile.read(file), file.toString());
  }

  /** Loads a table from YAML text, naming it as {@code file} in messages. */
  public static LoadedTable parse(String yaml, String file) {
    Findings findings = new Findings(new Place(file, ""));
    CrossingTable table = new TableReader(findings).read(YamlDocument.parse(yaml, file));
    new LayoutChecks(table, findings).run();
    new FigureChecks(table, findings).run();
    new KindChecks(table, findings).run();
    findings.stopOnError();
    return new LoadedTable(table, TableFacts.fingerprint(table), file);
  }

  /** Loads the crossings of one station, from files and from the tables directly in folders. */
  public static List<LoadedTable> loadStation(List<Path> filesOrFolders) {
    List<LoadedTable> tables = new ArrayList<>();
    for (Path path : filesOrFolders) {
      FileSearch.find(path, 1, List.of(".yaml", ".yml")).forEach(file -> tables.add(load(file)));
    }
    StationChecks.run(tables);
    return List.copyOf(tables);
  }
}
