package cz.vzpk.app;

import cz.vzpk.io.link.Served;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Options and errors that several commands share. */
final class Options {
  private Options() {}

  /** The tables of one station. */
  static final class Station {
    @CommandLine.Parameters(
        paramLabel = "TABLE|DIR",
        arity = "1..*",
        description = "The tables of one station's crossings.")
    private List<Path> paths = List.of();

    List<LoadedTable> tables() {
      return Tables.loadStation(paths);
    }

    List<Served> crossings() {
      return tables().stream()
          .map(loaded -> new Served(loaded.table(), loaded.fingerprint()))
          .toList();
    }
  }

  /** Where a controller keeps things. */
  static final class Data {
    @CommandLine.Option(
        names = "--data",
        paramLabel = "DIR",
        required = true,
        description = "The folder for stored state and the recording.")
    Path folder = Path.of("");

    @CommandLine.Option(
        names = "--keys",
        paramLabel = "DIR",
        description = "The folder of the link keys. Default: keys in the data folder.")
    private @Nullable Path keys;

    Path keys() {
      return keys == null ? folder.resolve("keys") : keys;
    }
  }
}
