package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.app.wiring.WiringDraft;
import cz.vzpk.tables.LoadedTable;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk wiring}. */
@CommandLine.Command(
    name = "wiring",
    description = "Prints a wiring file to start from, with all that the tables need.")
final class WiringCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;
  @CommandLine.Mixin private final Options.Station station = new Options.Station();

  @Override
  public Integer call() {
    List<LoadedTable> tables = station.tables();
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    out.print(WiringDraft.of(station.crossings(), tables.stream().map(LoadedTable::file).toList()));
    out.flush();
    return Main.OK;
  }
}
