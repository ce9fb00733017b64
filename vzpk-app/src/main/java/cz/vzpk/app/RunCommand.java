package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.controller.LogJournal;
import cz.vzpk.io.controller.StationService;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.BackgroundLog;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.Closer;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk run}. */
@CommandLine.Command(
    name = "run",
    description = "Controls the crossings of one station until it is stopped.")
final class RunCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;
  @CommandLine.Mixin private final Options.Station station = new Options.Station();
  @CommandLine.Mixin private final Options.Data data = new Options.Data();

  @CommandLine.Option(
      names = "--broker",
      paramLabel = "URL",
      required = true,
      description = "The MQTT broker, like tcp://127.0.0.1:1883.")
  private String broker = "";

  @Override
  public Integer call() {
    BrokerAddress address = BrokerAddress.parse(broker);
    List<Served> crossings = station.crossings();
    try (Closer closer = new Closer()) {
      BackgroundLog log =
          closer.add(new BackgroundLog(requireNonNull(spec).commandLine().getErr()));
      closer
          .add(
              new StationService(
                  crossings,
                  address,
                  data.folder,
                  data.keys(),
                  crossing -> new LogJournal(crossing.name(), log),
                  log))
          .ended()
          .join();
    }
    return Main.OK;
  }
}
