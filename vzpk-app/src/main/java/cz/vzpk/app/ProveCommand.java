package cz.vzpk.app;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.prove.Bounds;
import cz.vzpk.bench.prove.Search;
import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk prove}. */
@CommandLine.Command(
    name = "prove",
    description =
        "Searches every history within stated bounds for one in which the real logic fails.")
final class ProveCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;
  @CommandLine.Mixin private final Counterexamples counterexamples = new Counterexamples();

  @CommandLine.Parameters(paramLabel = "TABLE", description = "The crossing's table.")
  private Path table = Path.of("");

  @CommandLine.Option(
      names = "--trains",
      paramLabel = "N",
      description =
          "Vehicles in one history: 1, 2 or any. With any bound given, only that one search is"
              + " made.")
  private @Nullable String trains;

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
    Bounds bounds = bounds(command);
    LoadedTable loaded = Tables.load(table);
    Search search = new Search(new StationModel(loaded.table(), site.railway()), bounds, states);
    Search.Outcome outcome;
    try (Ticker ticker =
        new Ticker(
            command.getErr(),
            () ->
                search.waysDone()
                    + " of "
                    + search.ways()
                    + " ways, "
                    + search.states()
                    + " states so far")) {
      outcome = search.run();
      command.getErr().printf(Locale.ROOT, "%.1f s%n", ticker.seconds());
    }
    PrintWriter out = command.getOut();
    out.println(loaded.table().crossing() + ", table " + loaded.fingerprint());
    if (outcome.counterexample() != null) {
      return counterexamples.fail(outcome.counterexample(), table, false, out);
    }
    counterexamples.explain(Judge.DEMANDS, site.plan() != null, Search.LEFT_OUT, Search.MODEL, out);
    summarise(search, bounds == null, out);
    out.println(
        outcome.states()
            + " states, "
            + outcome.transitions()
            + " transitions, "
            + outcome.steps()
            + " steps of the logic");
    if (!outcome.finished()) {
      out.println(
          "NOT PROVED: "
              + requireNonNullElse(
                  search.obstacle(),
                  "a search did not finish, though it found nothing. Lower the bounds, or raise"
                      + " --states or the heap (VZPK_JAVA_OPTS=-Xmx16g)")
              + ".");
      return Main.FAILED;
    }
    if (site.objects(table, out)) {
      return Main.FAILED;
    }
    out.println("proved within these bounds");
    return Main.OK;
  }

  /** Null if none is given. */
  private @Nullable Bounds bounds(CommandLine command) {
    Integer most = Map.of("1", 1, "2", 2, "any", Bounds.ANY).get(requireNonNullElse(trains, "1"));
    Bounds given =
        new Bounds(
            requireNonNullElse(most, 0),
            requireNonNullElse(commands, 0),
            requireNonNullElse(faults, 0));
    if (!given.includes(new Bounds(1, 0, 0))
        || !new Bounds(Bounds.ANY, Bounds.MOST, Bounds.MOST).includes(given)
        || states < 1) {
      throw new UsageException(
          command,
          Text.plain(
              "--trains must be 1, 2 or any, --commands and --faults 0 to 2, and --states above"
                  + " 0."));
    }
    return trains == null && commands == null && faults == null ? null : given;
  }

  private void summarise(Search search, boolean usual, PrintWriter out) {
    Map<String, List<String>> ways = new LinkedHashMap<>();
    for (Search.Coverage each : search.coverage()) {
      String proved =
          each.proved().stream().map(Bounds::toString).collect(Collectors.joining("; "));
      ways.computeIfAbsent(
              proved + (usual && !each.beside() ? " (nothing moves beside the way)" : ""),
              unused -> new ArrayList<>())
          .add(each.way());
    }
    out.println("Bounds, for " + search.ways() + " ways to the crossing:");
    ways.forEach(
        (proved, names) ->
            out.println(
                "  - "
                    + proved
                    + ": "
                    + (counterexamples.isDetailed()
                        ? String.join(", ", names)
                        : names.size() + (names.size() == 1 ? " way" : " ways"))));
  }
}
