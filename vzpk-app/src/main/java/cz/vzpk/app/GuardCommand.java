package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.guard.GuardService;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.BackgroundLog;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.store.GuardChoice;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk guard}. */
@CommandLine.Command(
    name = "guard",
    description = "Runs the second channel of one station, which can veto its controllers.")
final class GuardCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;
  @CommandLine.Mixin private final Options.Station station = new Options.Station();
  @CommandLine.Mixin private final Options.Data data = new Options.Data();

  @CommandLine.Mixin private final Options.Broker broker = new Options.Broker();

  @CommandLine.Mixin private final CredentialOptions credentials = new CredentialOptions();

  @Override
  public Integer call() {
    BrokerAddress address = credentials.broker(broker.url);
    List<Served> crossings = station.crossings();
    if (!GuardChoice.hasKeys(data.keys(), crossings)) {
      throw new SetupException(
          data.keys(), GuardCommandText.NO_KEYS.of(), GuardCommandText.MAKE_KEYS.of());
    }
    try (Closer closer = new Closer()) {
      BackgroundLog log = closer.add(Voice.log(requireNonNull(spec).commandLine().getErr()));
      GuardService.start(crossings, address, data.folder, data.keys(), closer, log).join();
    }
    return Main.OK;
  }
}
