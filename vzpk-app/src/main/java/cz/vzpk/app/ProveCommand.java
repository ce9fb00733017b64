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
import java.util.Map;
import java.util.concurrent.Callable;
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
                SearchCommandText.WAYS_SO_FAR.of(
                    search.waysDone(), search.ways(), search.states()))) {
      outcome = search.run();
      command.getErr().println(SearchCommandText.SECONDS.of(ticker.seconds()));
    }
    PrintWriter out = command.getOut();
    out.println(SearchCommandText.TABLE.of(loaded.table().crossing(), loaded.fingerprint()));
    if (outcome.counterexample() != null) {
      return counterexamples.fail(outcome.counterexample(), table, false, out);
    }
    counterexamples.explain(
        Judge.DEMANDS_TEXT, site.plan() != null, Search.LEFT_OUT, Search.MODEL_TEXT, out);
    summarise(search, bounds == null, out);
    out.println(
        SearchCommandText.STATES.of(outcome.states(), outcome.transitions(), outcome.steps()));
    if (!outcome.finished()) {
      out.println(
          SearchCommandText.NOT_PROVED.of(
              requireNonNullElse(search.obstacle(), SearchCommandText.UNFINISHED.of())));
      return Main.FAILED;
    }
    if (site.objects(table, out)) {
      return Main.FAILED;
    }
    out.println(SearchCommandText.PROVED.of());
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
      throw new UsageException(command, SearchCommandText.BAD_BOUNDS.of());
    }
    return trains == null && commands == null && faults == null ? null : given;
  }

  private void summarise(Search search, boolean usual, PrintWriter out) {
    Map<Text, List<Text>> ways = new LinkedHashMap<>();
    for (Search.Coverage each : search.coverage()) {
      Text proved = Text.join("; ", each.proved());
      ways.computeIfAbsent(
              Text.all(
                  proved, usual && !each.beside() ? SearchCommandText.NOTHING_BESIDE.of() : ""),
              unused -> new ArrayList<>())
          .add(each.way());
    }
    out.println(SearchCommandText.BOUNDS.of(search.ways()));
    ways.forEach(
        (proved, names) ->
            out.println(
                Text.all(
                    "  - ",
                    proved,
                    ": ",
                    counterexamples.isDetailed()
                        ? Text.join(", ", names)
                        : SearchCommandText.WAYS.of(names.size()))));
  }
}
