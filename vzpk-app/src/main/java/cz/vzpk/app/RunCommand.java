package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.controller.LogJournal;
import cz.vzpk.io.log.BackgroundLog;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.service.RecordedStation;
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
      description = "The MQTT broker, like tcp://127.0.0.1:1883 or ssl://127.0.0.1:8883.")
  private String broker = "";

  @CommandLine.Mixin private final CredentialOptions credentials = new CredentialOptions();

  @CommandLine.Mixin private final ServiceOptions service = new ServiceOptions();

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      description = "Serve /metrics and /health on this port; 0 for any free one. Default: none.")
  private @Nullable Integer port;

  @Override
  public Integer call() {
    BrokerAddress address = credentials.broker(broker);
    RecordedStation.Setup setup =
        service.setup(
            requireNonNull(spec), ServiceOptions.copies(station.tables()), data.folder, port);
    try (Closer closer = new Closer()) {
      BackgroundLog log =
          closer.add(new BackgroundLog(requireNonNull(spec).commandLine().getErr()));
      RecordedStation running =
          closer.add(
              new RecordedStation(
                  setup,
                  address,
                  data.keys(),
                  crossing -> new LogJournal(crossing.name(), log),
                  log,
                  log));
      running.onWebRefused(
          refusal -> log.line(refusal.getMessage() + " The crossings run meanwhile."));
      running.ended().join();
    }
    return Main.OK;
  }
}
