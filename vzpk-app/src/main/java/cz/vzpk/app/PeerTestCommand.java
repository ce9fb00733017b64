package cz.vzpk.app;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.peer.BrokerLine;
import cz.vzpk.bench.peer.Findings;
import cz.vzpk.bench.peer.PeerExam;
import cz.vzpk.bench.peer.PeerRule;
import cz.vzpk.bench.peer.StandInGuard;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.mqtt.RawLink;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.store.GuardChoice;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.Spelling;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk peer-test}. */
@CommandLine.Command(
    name = "peer-test",
    description =
        "Plays the controller against a peer, and tells which rules of the protocol it keeps.")
final class PeerTestCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Parameters(paramLabel = "TABLE", description = "The crossing's table.")
  private Path table = Path.of("");

  @CommandLine.Option(
      names = "--peer",
      paramLabel = "NAME",
      required = true,
      description = "szz, field or radio.")
  private String name = "";

  @CommandLine.Option(
      names = "--broker",
      paramLabel = "URL",
      required = true,
      description = "The broker that the peer is on.")
  private String broker = "";

  @CommandLine.Mixin private final CredentialOptions credentials = new CredentialOptions();

  @CommandLine.Option(
      names = "--keys",
      paramLabel = "DIR",
      required = true,
      description = "The folder with the link's key.")
  private Path keys = Path.of("");

  @CommandLine.Option(
      names = "--watch",
      paramLabel = "N",
      description =
          "Seconds in which to work the inputs of szz or radio, 0 to 3600. Default:"
              + " ${DEFAULT-VALUE}.")
  private int watchSeconds = 20;

  @CommandLine.Option(
      names = "--closed",
      description =
          "Nobody can use the crossing. A field needs this, since it is told to go dark and to"
              + " sound Volno.")
  private boolean closed;

  @Override
  public Integer call() {
    CommandLine command = requireNonNull(spec).commandLine();
    Source peer =
        Words.parse(Source.class, name)
            .filter(Set.of(Source.SZZ, Source.FIELD, Source.RADIO)::contains)
            .orElseThrow(
                () ->
                    new SetupException(
                        "--peer",
                        PeerCommandText.CANNOT_TESTED.of(Spelling.quote(name)),
                        PeerCommandText.GIVE_SZZ_FIELD_RADIO.of()));
    if (peer == Source.FIELD && !closed) {
      throw new SetupException(
          "--peer",
          PeerCommandText.FIELD_IS_DRIVEN.of(),
          PeerCommandText.CLOSE_CROSSING_PEOPLE_ADD.of());
    }
    ServiceOptions.within("--watch", watchSeconds, 0, 3_600);
    LoadedTable loaded = Tables.load(table);
    Served plain = new Served(loaded.table(), loaded.fingerprint());
    Served crossing = GuardChoice.hasKeys(keys, List.of(plain)) ? plain.withGuard() : plain;
    Address address = Address.to(peer, crossing.table());
    RawLink raw = new RawLink(KeyRing.load(keys, List.of(crossing), address::equals), address);
    Log progress = Voice.lines(command.getErr());
    BrokerAddress where = credentials.broker(broker);
    try (Closer closer = new Closer()) {
      BrokerLine line = closer.add(new BrokerLine(where, address, progress));
      line.awaitAlone(raw);
      StandInGuard guard = null;
      if (crossing.guarded()) {
        Address second = GuardAddresses.to(peer, crossing.table());
        MqttLoop loop =
            closer.add(
                new MqttLoop(
                    where, KeyRing.load(keys, List.of(crossing), second::equals), Log.NONE));
        guard = new StandInGuard(crossing, peer, loop.network());
        loop.start(List.of(guard));
      }
      progress.line(PeerCommandText.TESTING.of(address.receiver(), address.reversed().topic()));
      return report(
          PeerExam.run(line, raw, crossing, peer, guard, watchSeconds * 1_000L, progress),
          peer,
          crossing.guarded(),
          command.getOut());
    }
  }

  private static int report(Findings findings, Source peer, boolean guarded, PrintWriter out) {
    List<PeerRule> rules =
        Stream.of(PeerRule.values()).filter(rule -> rule.binds(peer, guarded)).toList();
    for (PeerRule rule : rules) {
      Text breach = findings.breaches().get(rule);
      if (breach == null) {
        out.println(
            Text.all(
                findings.wasTried(rule) ? PeerCommandText.KEEPS.of() : PeerCommandText.UNTRIED.of(),
                rule.text()));
      } else {
        out.println(PeerCommandText.BREAKS.of(rule.text(), breach));
      }
    }
    long tried = rules.stream().filter(findings::wasTried).count();
    int broken = findings.breaches().size();
    out.println(PeerCommandText.SUMMARY.of(tried - broken, broken, rules.size() - tried));
    return broken == 0 ? Main.OK : Main.FAILED;
  }
}
