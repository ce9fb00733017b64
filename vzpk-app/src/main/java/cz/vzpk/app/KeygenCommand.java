package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.mqtt.KeyRing;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk keygen}. */
@CommandLine.Command(
    name = "keygen",
    description = "Makes a key for each link that has none. It never replaces one.")
final class KeygenCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;
  @CommandLine.Mixin private final Options.Station station = new Options.Station();
  @CommandLine.Mixin private final Options.Data data = new Options.Data();

  @Override
  public Integer call() {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    KeyRing.generate(data.keys(), station.crossings())
        .forEach((file, made) -> out.println((made ? "made " : "kept ") + file));
    return Main.OK;
  }
}
