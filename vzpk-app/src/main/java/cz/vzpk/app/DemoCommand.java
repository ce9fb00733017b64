package cz.vzpk.app;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import cz.vzpk.app.access.Access;
import cz.vzpk.app.panel.Panel;
import cz.vzpk.app.simulation.Controls;
import cz.vzpk.bench.demo.Demo;
import cz.vzpk.bench.demo.Simulation;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.recorder.TableCopy;
import cz.vzpk.io.service.RecordedStation;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk demo}. */
@CommandLine.Command(
    name = "demo",
    description =
        "Runs a crossing with a simulated station and the panel, on loopback, until Ctrl-C.")
final class DemoCommand implements Callable<Integer> {
  private static final String EXAMPLE = "borek-vzpk2.yaml";

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Parameters(
      paramLabel = "TABLE",
      arity = "0..1",
      description = "Default: the crossing of the standard's Annex B.")
  private @Nullable Path table;

  @CommandLine.Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Keep the recording and the stored state in this folder. Default: discard them.")
  private @Nullable Path data;

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      description = "Serve the panel, /metrics and /health on this port. Default: any free one.")
  private int port;

  @CommandLine.Option(
      names = "--manual",
      description = "Send no train until one is asked for on the panel.")
  private boolean manual;

  @CommandLine.Option(
      names = "--wrong",
      description = "Begin with a controller that overlooks trains, to see the guard's veto.")
  private boolean wrong;

  @CommandLine.Option(names = "--no-guard", description = "Run without the second channel.")
  private boolean unguarded;

  /** Puts the panel, with the simulation's controls, beside the demo's controller. */
  private final class WithPanel implements Demo.Company {
    private final CommandLine command;
    private final Map<Served, TableCopy> tables;
    private final Simulation simulation;
    private @Nullable Panel panel;

    WithPanel(CommandLine command, Map<Served, TableCopy> tables, Simulation simulation) {
      this.command = command;
      this.tables = tables;
      this.simulation = simulation;
    }

    @Override
    public RecordedStation.Setup setup(Path scratch, RecordedStation.Clocks clocks) {
      Path folder = requireNonNullElse(data, scratch);
      Controls controls = new Controls(simulation, tables.values().iterator().next(), table);
      panel =
          new Panel(
              List.copyOf(tables.keySet()),
              folder,
              clocks.utc(),
              Access.ANYBODY,
              controls,
              site.railway());
      return new ServiceOptions().setup(command.getCommandSpec(), tables, folder, port, panel);
    }

    @Override
    public Journal journal(Served crossing) {
      return requireNonNull(panel).journal(crossing);
    }

    @Override
    public void started(RecordedStation station, String url) {
      requireNonNull(panel).attach(station.controllers());
      command.getOut().println(CommandText.OPEN_PANEL.of(url));
    }
  }

  @CommandLine.Mixin private final Options.Site site = new Options.Site();

  @Override
  public Integer call() throws IOException {
    CommandLine command = requireNonNull(spec).commandLine();
    if (table == null && site.plan() != null) {
      throw new UsageException(command, CommandText.SITE_NEEDS_TABLE.of());
    }
    if (wrong && unguarded) {
      throw new UsageException(command, CommandText.WRONG_NEEDS_GUARD.of());
    }
    LoadedTable loaded =
        table == null ? Tables.load(exampleFile(), EXAMPLE) : Tables.load(table, site.plan());
    Served crossing = new Served(loaded.table(), loaded.fingerprint(), !unguarded);
    Map<Served, TableCopy> tables =
        table == null
            ? Map.of(crossing, new TableCopy(EXAMPLE, exampleFile()))
            : ServiceOptions.copies(List.of(loaded), !unguarded);
    Simulation simulation = new Simulation(loaded, site.railway(), !manual, !unguarded);
    if (wrong) {
      simulation.beginWrong();
    }
    try (Closer closer = new Closer()) {
      new Demo(crossing, Voice.lines(command.getOut()))
          .run(
              closer,
              simulation,
              new WithPanel(command, tables, simulation),
              Voice.lines(command.getErr()));
    } catch (CancellationException e) {
      command.getErr().println(CommandText.STOPPED.of());
    }
    return Main.OK;
  }

  /** The table of the standard's Annex B. */
  static byte[] exampleFile() throws IOException {
    try (InputStream in =
        requireNonNull(DemoCommand.class.getResourceAsStream("/examples/" + EXAMPLE))) {
      return in.readAllBytes();
    }
  }
}
