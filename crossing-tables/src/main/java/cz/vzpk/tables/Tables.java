package cz.vzpk.tables;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.tables.check.NameRule;
import cz.vzpk.tables.source.FileSearch;
import cz.vzpk.tables.yaml.Findings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

  /**
   * Loads one table, and refuses it also if it differs unsafely from the plan, where one is given.
   */
  public static LoadedTable load(Path file, @Nullable SiteFile site) {
    return TableFile.read(file).heldTo(site).safe();
  }

  /** Loads the crossings of one station, from files and from the tables directly in folders. */
  public static List<LoadedTable> loadStation(List<Path> filesOrFolders) {
    return loadStation(filesOrFolders, null);
  }

  /** The same, with each table held to the plan, where one is given. */
  public static List<LoadedTable> loadStation(List<Path> filesOrFolders, @Nullable SiteFile site) {
    List<LoadedTable> tables = new ArrayList<>();
    for (Path path : filesOrFolders) {
      FileSearch.find(path, 1, List.of(".yaml", ".yml", ".xlsx"))
          .forEach(file -> tables.add(load(file, site)));
    }
    StationChecks.run(tables);
    return List.copyOf(tables);
  }

  /** A table that is safe to run, with what a check finds in its design. */
  public record Reviewed(LoadedTable loaded, CheckResult check) {}

  /** Loads one table, and checks its design as well. */
  public static Reviewed review(Path file) {
    return review(file, null);
  }

  /** The same, with its differences from the plan among the findings, where one is given. */
  public static Reviewed review(Path file, @Nullable SiteFile site) {
    TableFile read = TableFile.read(file);
    LoadedTable loaded = read.safe();
    return new Reviewed(loaded, read.withDesign().heldTo(site).result());
  }

  /** Checks tables and forms, and the crossings of each station among them against each other. */
  public static List<CheckResult> check(List<Path> filesOrFolders) {
    return check(filesOrFolders, null);
  }

  /** The same, with each table held to the plan, where one is given. */
  public static List<CheckResult> check(List<Path> filesOrFolders, @Nullable SiteFile site) {
    Map<String, TableFile> files = new LinkedHashMap<>();
    for (Path path : filesOrFolders) {
      for (Path file :
          FileSearch.find(
              path, DEEPEST_FOLDER, List.of(".yaml", ".yml", ".xlsx", ".csv", ".tsv"))) {
        files.put(file.toString(), TableFile.read(file).withDesign().heldTo(site));
      }
    }
    checkTogether(files.values());
    return files.values().stream().map(TableFile::result).toList();
  }

  /** Holds the crossings of each station against each other. */
  static void checkTogether(Collection<TableFile> files) {
    // Two files with one crossing are taken for two versions of it, and the first stands for both.
    Map<String, Map<String, LoadedTable>> stations = new LinkedHashMap<>();
    IdentityHashMap<CrossingTable, Findings> findings = new IdentityHashMap<>();
    for (TableFile file : files) {
      file.understood()
          .ifPresent(
              loaded -> {
                stations
                    .computeIfAbsent(loaded.table().station(), name -> new LinkedHashMap<>())
                    .putIfAbsent(loaded.table().crossing(), loaded);
                findings.put(loaded.table(), file.findings);
              });
    }
    for (Map<String, LoadedTable> station : stations.values()) {
      List<LoadedTable> tables = List.copyOf(station.values());
      StationChecks.neighbours(
          tables, (loaded, finding) -> requireNonNull(findings.get(loaded.table())).add(finding));
      NameRule.check(
          tables.stream().map(LoadedTable::table).toList(),
          (table, cause) ->
              requireNonNull(findings.get(table))
                  .error(
                      "naming", table, "crossing", cause, TablesText.RENAME.of(table.crossing())));
    }
  }
}
