package cz.vzpk.app;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import cz.vzpk.bench.demo.Demo;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.recorder.TableCopy;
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
    description = "Runs a crossing with a simulated station, on loopback, until Ctrl-C.")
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
      description = "Serve /metrics and /health on this port. Default: any free one.")
  private int port;

  @Override
  public Integer call() throws IOException {
    CommandLine command = requireNonNull(spec).commandLine();
    Map<Served, TableCopy> tables =
        table == null ? example() : ServiceOptions.copies(List.of(Tables.load(table)));
    try (Closer closer = new Closer()) {
      new Demo(tables.keySet().iterator().next(), command.getOut()::println)
          .run(
              closer,
              scratch ->
                  new ServiceOptions()
                      .setup(
                          command.getCommandSpec(),
                          tables,
                          requireNonNullElse(data, scratch),
                          port),
              command.getErr()::println);
    } catch (CancellationException e) {
      command.getErr().println("Stopped.");
    }
    return Main.OK;
  }

  private static Map<Served, TableCopy> example() throws IOException {
    byte[] content = exampleFile();
    LoadedTable loaded = Tables.load(content, EXAMPLE);
    return Map.of(
        new Served(loaded.table(), loaded.fingerprint()), new TableCopy(EXAMPLE, content));
  }

  /** The table of the standard's Annex B. */
  static byte[] exampleFile() throws IOException {
    try (InputStream in =
        requireNonNull(DemoCommand.class.getResourceAsStream("/examples/" + EXAMPLE))) {
      return in.readAllBytes();
    }
  }
}
