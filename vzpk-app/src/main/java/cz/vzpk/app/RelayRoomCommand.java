package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.app.wiring.WiringFile;
import cz.vzpk.bench.room.Room;
import cz.vzpk.bench.room.RoomConsole;
import cz.vzpk.bench.stage.EmbeddedBroker;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.Closer;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.source.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk relay-room}. */
@CommandLine.Command(
    name = "relay-room",
    description =
        "Runs a whole installation on loopback, with simulated I/O modules, until Ctrl-C.")
final class RelayRoomCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Parameters(
      paramLabel = "TABLE|DIR",
      arity = "0..*",
      description = "The tables of one station. Default: the crossing of the standard's Annex B.")
  private List<Path> paths = List.of();

  @CommandLine.Option(
      names = "--modules",
      paramLabel = "KIND",
      description = "The kind of I/O module: modbus (the default) or mqtt.")
  private @Nullable String modules;

  @CommandLine.Option(
      names = "--wiring",
      paramLabel = "CONFIG",
      description =
          "Simulate this wiring, with its own tables. Its modules, broker and keys are not"
              + " touched.")
  private @Nullable Path wiring;

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      description = "Serve the web panel on this port. Default: any free one.")
  private int port;

  @CommandLine.Option(names = "--guard", description = "Run with the second channel.")
  private boolean guard;

  @Override
  public Integer call() throws IOException {
    CommandLine command = requireNonNull(spec).commandLine();
    if (wiring != null && (modules != null || !paths.isEmpty())) {
      throw new UsageException(command, CommandText.WIRING_NAMES_OWN_TABLES.of());
    }
    ServiceOptions.within("--port", port, 0, 65_535);
    Language language = Voice.of(command.getOut());
    try (Closer closer = new Closer()) {
      List<LoadedTable> tables;
      Function<List<LoadedTable>, String> text;
      if (wiring == null) {
        text = LoopbackRoom.draft(WiringCommand.kind(modules == null ? "modbus" : modules));
        tables =
            paths.isEmpty() ? List.of(LoopbackRoom.example(closer)) : Tables.loadStation(paths);
      } else {
        tables = WiringFile.tables(wiring);
        String own = TextFile.read(wiring);
        text = unused -> own;
      }
      BrokerAddress broker = closer.add(new EmbeddedBroker(0)).address();
      Room room =
          LoopbackRoom.open(
              closer,
              tables,
              text,
              broker,
              List.of("--port", Integer.toString(port)),
              guard,
              language);
      command.getOut().println(CommandText.BROKER_TYPE_WHAT_HAPPENS.of(broker));
      command.getOut().println(CommandText.FOR_EXAMPLE.of(guard ? ", fault guard dead" : ""));
      new RoomConsole(room, tables, Voice.lines(command.getOut()), language.catalogue())
          .run(new BufferedReader(new InputStreamReader(System.in, UTF_8)));
    } catch (CancellationException e) {
      command.getErr().println(CommandText.STOPPED.of());
    }
    return Main.OK;
  }
}
