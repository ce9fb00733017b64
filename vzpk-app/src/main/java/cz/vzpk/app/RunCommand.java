package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.app.access.Access;
import cz.vzpk.app.access.Operators;
import cz.vzpk.app.access.Sessions;
import cz.vzpk.app.panel.Panel;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.LogJournal;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.BackgroundLog;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.process.Uptime;
import cz.vzpk.io.recorder.TableCopy;
import cz.vzpk.io.service.RecordedStation;
import cz.vzpk.io.store.GuardChoice;
import cz.vzpk.tables.LoadedTable;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

  @CommandLine.Mixin private final Options.Broker broker = new Options.Broker();

  @CommandLine.Mixin private final CredentialOptions credentials = new CredentialOptions();

  @CommandLine.Mixin private final ServiceOptions service = new ServiceOptions();

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      description =
          "Serve the panel, /metrics and /health on this port; 0 for any free one. Default: none.")
  private @Nullable Integer port;

  @CommandLine.Option(
      names = "--operators",
      paramLabel = "FILE",
      description =
          "With --port: who may give commands on the panel; see 'vzpk operator'. Default: nobody.")
  private @Nullable Path operators;

  @CommandLine.Mixin private final Options.Site site = new Options.Site();

  @Override
  public Integer call() {
    BrokerAddress address = credentials.broker(broker.url);
    List<LoadedTable> loaded = station.tables(site);
    Access access = access();
    Map<Served, TableCopy> tables = ServiceOptions.copies(loaded, isGuarded(loaded));
    checkWebKeys(List.copyOf(tables.keySet()));
    Panel panel =
        new Panel(
            List.copyOf(tables.keySet()),
            data.folder,
            System::currentTimeMillis,
            access,
            Panel.Addition.NONE,
            site.railway());
    RecordedStation.Setup setup =
        service.setup(requireNonNull(spec), tables, data.folder, port, panel);
    try (Closer closer = new Closer()) {
      BackgroundLog log = closer.add(Voice.log(requireNonNull(spec).commandLine().getErr()));
      RecordedStation running =
          closer.add(
              new RecordedStation(
                  setup,
                  address,
                  data.keys(),
                  crossing -> new LogJournal(crossing.name(), log).and(panel.journal(crossing)),
                  log,
                  log));
      panel.attach(running.controllers());
      recordChoice(tables.keySet().stream().anyMatch(Served::guarded), log);
      tellOfPanel(running, setup.web(), log);
      running.onWebRefused(
          refusal -> log.line(CommandText.CROSSINGS_RUN_MEANWHILE.of(Text.of(refusal))));
      running.ended().join();
    }
    return Main.OK;
  }

  private boolean isGuarded(List<LoadedTable> tables) {
    GuardChoice choice = new GuardChoice(data.folder);
    boolean keyed =
        GuardChoice.hasKeys(
            data.keys(),
            tables.stream().map(each -> new Served(each.table(), each.fingerprint())).toList());
    if (choice.isRecorded() && !keyed) {
      throw new SetupException(
          choice.file(),
          GuardCommandText.KEYS_GONE.of(data.keys()),
          GuardCommandText.RESTORE_KEYS.of());
    }
    return keyed;
  }

  private void checkWebKeys(List<Served> crossings) {
    if (operators == null) {
      return;
    }
    KeyRing keys = KeyRing.ofControllers(data.keys(), crossings);
    for (Served crossing : crossings) {
      if (crossing.guarded() && !keys.has(GuardAddresses.toWeb(crossing.table()))) {
        throw new SetupException(
            "--operators",
            GuardCommandText.NO_WEB_KEY.of(crossing.name()),
            GuardCommandText.GIVE_WEB_KEY.of(Address.escape(crossing.name())));
      }
    }
  }

  /** The keys may have been made elsewhere. A full disk is no reason to stop a crossing. */
  private void recordChoice(boolean guarded, Log log) {
    try {
      if (guarded) {
        new GuardChoice(data.folder).choose();
      }
    } catch (SetupException e) {
      log.line(Text.of(e));
    }
  }

  private Access access() {
    if (operators == null) {
      return Access.READ_ONLY;
    }
    if (port == null) {
      throw new SetupException(
          "--operators", CommandText.THERE_NO_PANEL_WITHOUT.of(), CommandText.ADD_PORT.of());
    }
    return new Sessions(new Operators(operators), new Uptime());
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A server that cannot start is told of elsewhere.
  private static void tellOfPanel(
      RecordedStation running, @Nullable InetSocketAddress web, Log log) {
    if (web == null) {
      return;
    }
    InetAddress listening = web.getAddress();
    if (listening.isLoopbackAddress()) {
      running.url().thenAccept(url -> log.line(CommandText.THE_PANEL_IS_AT.of(url)));
    } else if (listening.isAnyLocalAddress()) {
      running
          .url()
          .thenAccept(
              url ->
                  log.line(
                      CommandText.PANEL_HTTP_LOCALHOST_COMPUTER.of(URI.create(url).getPort())));
    } else {
      log.line(CommandText.PANEL_SERVED_LOOPBACK_ONLY.of());
    }
  }
}
