package cz.vzpk.tables;

import static java.util.Objects.requireNonNull;

import cz.vzpk.tables.check.NameRule;
import cz.vzpk.tables.source.FileSearch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Loads and checks tables, in YAML or as a workbook. Each method that gives a {@link LoadedTable}
 * throws {@link BadInputException} for one that is unusable or unsafe.
 */
public final class Tables {
  private static final int DEEPEST_FOLDER = 8;

  private Tables() {}

  /** Loads one table. */
  public static LoadedTable load(Path file) {
    return TableFile.read(file).safe();
  }

  /** Loads a table from the content of the named file. */
  public static LoadedTable load(byte[] content, String file) {
    return TableFile.read(content, file).safe();
  }

  /** Loads a table from YAML text, naming it as {@code file} in messages. */
  public static LoadedTable parse(String yaml, String file) {
    return TableFile.ofYaml(yaml, file).safe();
  }

  /** Loads the crossings of one station, from files and from the tables directly in folders. */
  public static List<LoadedTable> loadStation(List<Path> filesOrFolders) {
    List<LoadedTable> tables = new ArrayList<>();
    for (Path path : filesOrFolders) {
      FileSearch.find(path, 1, List.of(".yaml", ".yml", ".xlsx"))
          .forEach(file -> tables.add(load(file)));
    }
    StationChecks.run(tables);
    return List.copyOf(tables);
  }

  /** A table that is safe to run, with what a check finds in its design. */
  public record Reviewed(LoadedTable loaded, CheckResult check) {}

  /** Loads one table, and checks its design as well. */
  public static Reviewed review(Path file) {
    TableFile read = TableFile.read(file);
    LoadedTable loaded = read.safe();
    return new Reviewed(loaded, read.withDesign().result());
  }

  /** Checks tables and forms, and the crossings of each station among them against each other. */
  public static List<CheckResult> check(List<Path> filesOrFolders) {
    Map<String, TableFile> files = new LinkedHashMap<>();
    for (Path path : filesOrFolders) {
      for (Path file :
          FileSearch.find(
              path, DEEPEST_FOLDER, List.of(".yaml", ".yml", ".xlsx", ".csv", ".tsv"))) {
        files.put(file.toString(), TableFile.read(file).withDesign());
      }
    }
    // Two files with one crossing are taken for two versions of it, and the first stands for both.
    Map<String, Map<String, LoadedTable>> stations = new LinkedHashMap<>();
    files
        .values()
        .forEach(
            file ->
                file.understood()
                    .ifPresent(
                        loaded ->
                            stations
                                .computeIfAbsent(
                                    loaded.table().station(), name -> new LinkedHashMap<>())
                                .putIfAbsent(loaded.table().crossing(), loaded)));
    for (Map<String, LoadedTable> station : stations.values()) {
      List<LoadedTable> tables = List.copyOf(station.values());
      StationChecks.neighbours(tables)
          .forEach(
              finding -> requireNonNull(files.get(finding.place().file())).findings.add(finding));
      NameRule.check(
          tables.stream().map(LoadedTable::table).toList(),
          (table, cause) ->
              requireNonNull(files.get(requireNonNull(station.get(table.crossing())).file()))
                  .findings
                  .error("naming", table, "crossing", cause, "Rename " + table.crossing()));
    }
    return files.values().stream().map(TableFile::result).toList();
  }
}
