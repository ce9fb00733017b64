package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.demo.Demo;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.process.Closer;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk demo}. */
@CommandLine.Command(
    name = "demo",
    description = "Runs a crossing with a simulated station, on loopback, until Ctrl-C.")
final class DemoCommand implements Callable<Integer> {
  private static final String EXAMPLE = "examples/borek-vzpk2.yaml";

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Parameters(
      paramLabel = "TABLE",
      arity = "0..1",
      description = "Default: the crossing of the standard's Annex B.")
  private @Nullable Path table;

  @Override
  public Integer call() throws IOException {
    CommandLine command = requireNonNull(spec).commandLine();
    LoadedTable loaded = table == null ? example() : Tables.load(table);
    try (Closer closer = new Closer()) {
      new Demo(new Served(loaded.table(), loaded.fingerprint()), command.getOut()::println)
          .run(closer, command.getErr()::println);
    } catch (CancellationException e) {
      command.getErr().println("Stopped.");
    }
    return Main.OK;
  }

  private static LoadedTable example() throws IOException {
    try (InputStream in = requireNonNull(DemoCommand.class.getResourceAsStream("/" + EXAMPLE))) {
      return Tables.parse(new String(in.readAllBytes(), UTF_8), EXAMPLE);
    }
  }
}
