package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.store.GuardChoice;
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

  @CommandLine.Option(
      names = "--guard",
      description = "Choose the second channel, and make its keys too. Once chosen, it stays so.")
  private boolean guard;

  @Override
  public Integer call() {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    GuardChoice choice = new GuardChoice(data.folder);
    boolean chosen = guard || choice.isChosen(data.keys());
    KeyRing.generate(data.keys(), Served.withGuard(station.crossings(), chosen))
        .forEach(
            (file, made) ->
                out.println(Text.all(made ? CommandText.MADE.of() : CommandText.KEPT.of(), file)));
    if (chosen && !choice.isRecorded()) {
      choice.choose();
      out.println(GuardCommandText.CHOSEN.of(choice.file()));
    }
    return Main.OK;
  }
}
