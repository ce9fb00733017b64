package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.judge.Witness;
import cz.vzpk.bench.rail.Happening;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.soak.Soak;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Place;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk soak}. */
@CommandLine.Command(
    name = "soak",
    description =
        "Runs random trains, commands and faults against a table, and judges what the field gives.")
final class SoakCommand implements Callable<Integer> {
  private static final long MOST_TRAINS = 1_000_000_000;

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;
  @CommandLine.Mixin private final Counterexamples counterexamples = new Counterexamples();

  @CommandLine.Parameters(paramLabel = "TABLE", description = "The crossing's table.")
  private Path table = Path.of("");

  @CommandLine.Option(
      names = "--trains",
      paramLabel = "N",
      description = "How many trains to run. Default: ${DEFAULT-VALUE}.")
  private long trains = 10_000;

  @CommandLine.Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same traffic. Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @CommandLine.Option(
      names = "--guard",
      description = "Run the second channel beside the controller, and fail if it ever vetoes.")
  private boolean guard;

  @CommandLine.Mixin private final Options.Site site = new Options.Site();

  @Override
  public Integer call() {
    CommandLine command = requireNonNull(spec).commandLine();
    if (trains < 1 || trains > MOST_TRAINS) {
      throw new UsageException(command, SearchCommandText.BAD_TRAINS.of(MOST_TRAINS));
    }
    LoadedTable loaded = Tables.load(table);
    Soak soak = new Soak(loaded, site.railway(), trains, seed, guard);
    Soak.Outcome outcome;
    try (Ticker ticker =
        new Ticker(
            command.getErr(),
            () -> SearchCommandText.TRAINS_SO_FAR.of(soak.tally().trains(), trains))) {
      outcome = soak.run();
      command
          .getErr()
          .println(
              SearchCommandText.PACE.of(
                  ticker.seconds(), outcome.tally().trains() / ticker.seconds()));
    }
    PrintWriter out = command.getOut();
    out.println(
        SearchCommandText.TABLE_AND_SEED.of(loaded.table().crossing(), loaded.fingerprint(), seed));
    if (outcome.counterexample() != null) {
      return counterexamples.fail(outcome.counterexample(), table, guard, out);
    }
    Soak.Tally tally = outcome.tally();
    if (tally.trains() == 0) {
      throw new BadInputException(
          "soak", Place.of(table), SearchCommandText.NO_ROUTE.of(), SearchCommandText.USE_FAT.of());
    }
    counterexamples.explain(
        Stream.of(Judge.DEMANDS_TEXT, List.of(Witness.DEMAND_TEXT), Judge.DEMANDS_OF_SOAK)
            .flatMap(List::stream)
            .toList(),
        site.plan() != null,
        Soak.LEFT_OUT,
        Soak.DETAIL,
        out);
    summarise(soak, out);
    summarise(soak.neighbourTally(), out);
    summarise(tally, new Judge(loaded.table()), out);
    if (site.objects(table, out)) {
      return Main.FAILED;
    }
    out.println(
        SearchCommandText.NO_FAILURE.of(
            tally.trains(), guard ? SearchCommandText.NO_VETO.of() : ""));
    return Main.OK;
  }

  private static void summarise(Soak soak, PrintWriter out) {
    out.println(
        SearchCommandText.HAPPENINGS.of(
            soak.times(Happening.REVERSAL),
            soak.times(Happening.SPLIT),
            soak.times(Happening.JOIN),
            soak.times(Happening.OVERRUN),
            soak.times(Happening.DIVERSION),
            soak.tosses()));
    if (soak.jams() > 0) {
      out.println(SearchCommandText.JAMS.of(soak.jams()));
    }
  }

  private static void summarise(Soak.NeighbourTally tally, PrintWriter out) {
    if (tally.withdrawals() > 0) {
      out.println(SearchCommandText.WITHDRAWALS.of(tally.withdrawals()));
    }
    if (tally.releases() > 0) {
      out.println(SearchCommandText.RELEASES.of(tally.releases()));
    }
    if (tally.codedRuns() > 0) {
      out.println(SearchCommandText.CODED_RUNS.of(tally.codedRuns()));
    }
  }

  private static void summarise(Soak.Tally tally, Judge judge, PrintWriter out) {
    out.println(
        SearchCommandText.ARRIVALS.of(tally.arrivals(), tally.upsets(), tally.linkedTrains()));
    if (tally.arrivals() > 0) {
      out.println(
          SearchCommandText.SHORTEST.of(
              Text.decimal(Statement.seconds(tally.shortestMillis())),
              Text.decimal(Statement.seconds(judge.leadMillis()))));
    }
    if (tally.calmArrivals() > 0) {
      double seconds = 1_000.0 * tally.calmArrivals();
      out.println(
          SearchCommandText.CALM.of(
              tally.stujMillis() / seconds, (tally.stujMillis() - tally.neededMillis()) / seconds));
    }
  }
}
