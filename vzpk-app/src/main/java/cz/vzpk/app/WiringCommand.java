package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.app.wiring.WiringDraft;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.source.Spelling;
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

  @CommandLine.Option(
      names = "--modules",
      paramLabel = "KIND",
      description = "The kind of I/O module: modbus (the default) or mqtt.")
  private String modules = "modbus";

  /** The kind of module that the option {@code --modules} names. */
  static WiringDraft.Modules kind(String word) {
    return Words.parse(WiringDraft.Modules.class, word)
        .orElseThrow(
            () ->
                new SetupException(
                    "--modules",
                    CommandText.NO_KIND_MODULE.of(Spelling.quote(word)),
                    CommandText.GIVE_MODBUS_MQTT.of()));
  }

  @Override
  public Integer call() {
    List<LoadedTable> tables = station.tables();
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    out.print(
        WiringDraft.of(
            station.crossings(),
            tables.stream().map(LoadedTable::file).toList(),
            kind(modules),
            part -> true,
            Voice.of(out)));
    out.flush();
    return Main.OK;
  }
}
