package cz.vzpk.app;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.prove.Bounds;
import cz.vzpk.bench.prove.Search;
import cz.vzpk.bench.traffic.Assumptions;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk prove}. */
@CommandLine.Command(
    name = "prove",
    description =
        "Searches every history within stated bounds for one in which the real logic fails.")
final class ProveCommand implements Callable<Integer> {
  /** What is searched when no bound is given, the quickest first. */
  private static final List<Bounds> USUAL =
      List.of(new Bounds(1, 1, 0), new Bounds(1, 0, 1), new Bounds(2, 0, 0));

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;
  @CommandLine.Mixin private final Counterexamples counterexamples = new Counterexamples();

  @CommandLine.Parameters(paramLabel = "TABLE", description = "The crossing's table.")
  private Path table = Path.of("");

  @CommandLine.Option(
      names = "--trains",
      paramLabel = "N",
      description =
          "Trains in one history, 1 or 2. With any bound given, only that one search is made.")
  private @Nullable Integer trains;

  @CommandLine.Option(
      names = "--commands",
      paramLabel = "N",
      description = "Operator's commands in one history, 0 to 2.")
  private @Nullable Integer commands;

  @CommandLine.Option(
      names = "--faults",
      paramLabel = "N",
      description = "Faults in one history, 0 to 2, one after another.")
  private @Nullable Integer faults;

  @CommandLine.Option(
      names = "--states",
      paramLabel = "N",
      description = "Give a search up after so many states. Default: when the heap is full.")
  private long states = Long.MAX_VALUE;

  @CommandLine.Mixin private final Options.Site site = new Options.Site();

@Override
public Integer call() {
    CommandLine command = requireNonNull(spec).commandLine();
    Bounds given =
        new Bounds(
            requireNonNullElse(trains, 1),
            requireNonNullElse(commands, 0),
            requireNonNullElse(faults, 0));
    if (!given.includes(new Bounds(1, 0, 0))
        || !new Bounds(Bounds.MOST, Bounds.MOST, Bounds.MOST).includes(given)
        || states < 1) {
      throw new CommandLine.ParameterException(
          command,
          "--trains must be 1 or 2, --commands and --faults 0 to 2, and --states above 0.");
    }
    LoadedTable loaded = Tables.load(table, site.plan());
    PrintWriter out = command.getOut();
    out.println(loaded.table().crossing() + ", table " + loaded.fingerprint());
    Counterexamples.list("Judged:", Judge.DEMANDS, out);
    Counterexamples.list(
        "Assumed:", Stream.concat(Assumptions.TEXT.stream(), Search.MODEL.stream()).toList(), out);
    out.println("Bounds:");
    for (Bounds bounds :
        (trains == null && commands == null && faults == null) ? USUAL : List.of(given)) {
      Search.Outcome outcome = search(loaded.table(), bounds, command.getErr());
      out.println(
          "  - "
              + bounds
              + ": "
              + outcome.states()
              + " states, "
              + outcome.transitions()
              + " transitions, "
              + outcome.steps()
              + " steps of the logic");
      if (outcome.counterexample() != null) {
        return counterexamples.fail(outcome.counterexample(), table, out);
      }
      if (!outcome.finished()) {
        out.println(
            "NOT PROVED: the last search did not finish, though it found nothing. Lower the bounds,"
                + " or raise --states or the heap (VZPK_JAVA_OPTS=-Xmx16g).");
        return Main.FAILED;
      }
    }
    out.println("proved within these bounds");
    return Main.OK;
  }

  private Search.Outcome search(CrossingTable crossing, Bounds bounds, PrintWriter err) {
    Search search = new Search(crossing, bounds, states);
    try (Ticker ticker =
        new Ticker(err, () -> bounds + ": " + search.states() + " states so far")) {
      Search.Outcome outcome = search.run();
      err.printf(Locale.ROOT, "%s: %.1f s%n", bounds, ticker.seconds());
      return outcome;
    }
  }
}
