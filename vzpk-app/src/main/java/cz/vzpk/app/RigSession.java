package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.app.bridge.BridgeService;
import cz.vzpk.app.wiring.RigFile;
import cz.vzpk.bench.cabinet.CabinetRun;
import cz.vzpk.bench.cabinet.TestRig;
import cz.vzpk.bench.report.Glossary;
import cz.vzpk.bench.report.Particulars;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.bench.stage.LiveStage;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.ChannelLinks;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.plain.PlainConnection;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.LoadedTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Connects a test rig to its modules and to the cabinet's broker, in real time. */
final class RigSession {
  private RigSession() {}

  /** A rig and the stage on which it runs. */
  record Running(TestRig rig, Stage stage) {}

  /** Starts it, whether or not anything answers. Closing it opens every contact. */
  static Running start(RigFile file, Closer closer, Log log) {
    Harness harness = file.harness();
    Wiring cabinet = harness.cabinet();
    Wiring own = harness.own();
    Set<Address> played = new HashSet<>();
    for (Served crossing : cabinet.crossings()) {
      Address.peers(crossing.table())
          .forEach(peer -> played.addAll(ChannelLinks.addresses(peer, crossing)));
    }
    played.removeAll(cabinet.links());
    KeyRing keys = KeyRing.load(file.keys(), cabinet.crossings(), played::contains);
    MqttLoop loop = new MqttLoop(file.broker().checked(), keys, log);
    PlainConnection plain = closer.add(new PlainConnection());
    TestRig rig =
        new TestRig(
            harness,
            module -> BridgeService.scan(own, module, plain, loop, closer),
            plain::publish);
    Collection<String> boards = cabinet.outputTopics().values();
    plain.listen(
        boards,
        (topic, payload, retained) -> {
          if (boards.contains(topic)) {
            rig.board(topic, new String(payload, UTF_8));
          }
        });
    loop.readStatus(cabinet.status(), rig::takeStatus);
    Stage stage =
        closer.add(
            new LiveStage(
                cabinet.crossings(), rig.hardware().withGuardElsewhere(run -> {}), loop, () -> {}));
    if (!boards.isEmpty()
        || !cabinet.topics().isEmpty()
        || own.modules().stream().anyMatch(module -> module.topics() != null)) {
      plain.open(file.moduleBroker().checked(), log);
    }
    return new Running(rig, stage);
  }

  /** All that must be the same for an earlier result to hold. */
  static List<String> subject(LoadedTable table, RigFile file) {
    List<String> lines =
        new ArrayList<>(List.of(table.fingerprint(), new Main.Version().getVersion()[0]));
    file.harness()
        .cabinet()
        .crossings()
        .forEach(
            crossing -> lines.add(crossing.fingerprint() + (crossing.guarded() ? " guarded" : "")));
    file.harness()
        .feeds()
        .forEach(
            feed ->
                lines.add(
                    feed.name() + " " + feed.contact().sense() + " " + (feed.coil() == null)));
    file.harness()
        .taps()
        .forEach(
            tap -> lines.add(tap.name() + " " + tap.relay().coil() + " " + tap.relay().readback()));
    file.serials().forEach((part, number) -> lines.add(part + " " + number));
    Collections.sort(lines);
    return lines;
  }

  static Particulars particulars(
      RigFile file, Text scope, List<Text> gaps, CabinetRun.Ending ending) {
    List<Text> real =
        file.harness().feeds().stream()
            .filter(feed -> feed.coil() == null)
            .map(feed -> Glossary.terminal(feed.part(), feed.contact().terminal()))
            .toList();
    Text reality = FatText.CABINET_REAL.of();
    return new Particulars(
        scope,
        real.isEmpty() ? reality : FatText.REALLY_CONNECTED.of(reality, Text.join(", ", real)),
        file.serials(),
        file.instruments(),
        Stream.concat(
                gaps.stream(),
                Stream.of(FatText.IDLE_RELAY.of(Text.join(", ", ending.idle())))
                    .limit(ending.idle().size()))
            .toList(),
        ending.earlier(),
        ending.answers());
  }
}
