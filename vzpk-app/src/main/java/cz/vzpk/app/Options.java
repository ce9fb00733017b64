package cz.vzpk.app;

import cz.vzpk.io.link.Served;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.SiteFile;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.source.Finding;
import java.io.PrintWriter;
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

    List<LoadedTable> tables(Site site) {
      return Tables.loadStation(paths, site.plan());
    }

    List<Served> crossings() {
      return tables().stream()
          .map(loaded -> new Served(loaded.table(), loaded.fingerprint()))
          .toList();
    }
  }

  /** The plan to which a command holds its tables. */
  static final class Site {
    @CommandLine.Option(
        names = "--site",
        paramLabel = "SITE",
        description = "The station's plan, to which the table is held.")
    private @Nullable Path file;

    private @Nullable SiteFile read;

    /** Null if none was named. */
    @Nullable SiteFile plan() {
      if (read == null && file != null) {
        read = SiteFile.read(file);
      }
      return read;
    }

    /**
     * Prints the unsafe differences between a table and the plan, and tells whether there is any.
     * The test bench runs its trains first, so that it can show what such a difference does.
     */
    boolean objects(Path table, PrintWriter out) {
      List<Finding> errors =
          plan() == null
              ? List.of()
              : Tables.review(table, plan()).check().findings().stream()
                  .filter(finding -> finding.isError() && finding.code().equals("plan"))
                  .toList();
      errors.forEach(out::println);
      if (!errors.isEmpty()) {
        out.println(TableCommandText.FAILED_NO_TRAIN_SHOWED.of());
      }
      return !errors.isEmpty();
    }

    /** Its layout, or null. */
    @Nullable Railway railway() {
      SiteFile plan = plan();
      return plan == null ? null : plan.railway();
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

  /** The broker of a service. */
  static final class Broker {
    @CommandLine.Option(
        names = "--broker",
        paramLabel = "URL",
        required = true,
        description = "The MQTT broker, like tcp://127.0.0.1:1883 or ssl://127.0.0.1:8883.")
    String url = "";
  }
}
