package cz.vzpk.app;

import cz.vzpk.bench.fat.Suite;
import cz.vzpk.bench.report.Particulars;
import cz.vzpk.bench.report.Report;
import cz.vzpk.bench.scenario.ScenarioReader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk test}. */
@CommandLine.Command(
    name = "test",
    description = "Runs scenarios, in virtual time unless --live is given.")
final class TestCommand implements Callable<Integer> {
  @CommandLine.Mixin private final Playing playing = new Playing();

  @CommandLine.Parameters(
      paramLabel = "SCENARIO|DIR",
      arity = "1..*",
      description = "Scenario files, or folders to search for them.")
  private List<Path> paths = List.of();

  @CommandLine.Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write report.html and junit.xml into this folder.")
  private @Nullable Path report;

  @Override
  public Integer call() {
    playing.check(null);
    List<Suite.Entry> cases =
        new ScenarioReader()
            .readAll(paths).stream().map(scenario -> new Suite.Entry(scenario, List.of())).toList();
    if (report != null) {
      Report.prepare(report);
    }
    Report result = playing.run(FatText.SCENARIO_TEST.of(), cases, null, report != null);
    if (report != null) {
      playing.write(result, Particulars.NONE, report);
    }
    return playing.conclude(result);
  }
}
