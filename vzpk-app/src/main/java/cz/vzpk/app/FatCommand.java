package cz.vzpk.app;

import cz.vzpk.bench.fat.Suite;
import cz.vzpk.bench.report.Report;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.Spelling;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk fat}. */
@CommandLine.Command(
    name = "fat",
    description = "Derives the factory acceptance test from a table, and runs it.")
final class FatCommand implements Callable<Integer> {
  @CommandLine.Mixin private final Playing playing = new Playing();

  @CommandLine.Parameters(paramLabel = "TABLE", description = "The crossing's table.")
  private Path table = Path.of("");

  @CommandLine.Option(
      names = "--report",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the scenarios, report.html and junit.xml.")
  private Path report = Path.of("");

  @CommandLine.Option(
      names = "--keys",
      paramLabel = "DIR",
      description =
          "With --live and --broker: test the controller that runs there already, with its link"
              + " keys.")
  private @Nullable Path keys;

  @CommandLine.Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Run only the cases whose title contains this, such as a route's name.")
  private String only = "";

  @CommandLine.Mixin private final Options.Site site = new Options.Site();

  @Override
  public Integer call() {
    playing.check(keys);
    LoadedTable loaded = Tables.load(table, site.plan());
    Report.prepare(report);
    List<Suite.Entry> cases =
        Suite.write(loaded, site.railway(), playing.guard, report.resolve("scenarios")).stream()
            .filter(each -> each.scenario().title().contains(only))
            .toList();
    if (cases.isEmpty()) {
      throw new SetupException(
          "--only",
          "no case has " + Spelling.quote(only) + " in its title",
          "See the titles in " + report.resolve("scenarios"));
    }
    String title =
        "Factory acceptance test of "
            + loaded.table().crossing()
            + " at "
            + loaded.table().station()
            + (only.isEmpty() ? "" : ", only the cases with '" + only + "'");
    return playing.run(title, cases, keys, report);
  }
}
