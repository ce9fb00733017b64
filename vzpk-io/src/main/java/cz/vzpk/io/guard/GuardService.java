package cz.vzpk.io.guard;

import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.store.Orphans;
import cz.vzpk.io.store.StateFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The guards of a station's crossings, running in real time on a broker. */
public final class GuardService {
  /** No crossing's folder has a dot in its name, so a controller may share the data folder. */
  private static final String FOLDER = "guard.state";

  private GuardService() {}

  /**
   * Starts them, whether or not the broker is there. What it gives completes when they have
   * stopped.
   */
  public static CompletableFuture<Void> start(
      List<Served> crossings, BrokerAddress broker, Path data, Path keys, Closer closer, Log log) {
    MqttLoop loop =
        new MqttLoop(broker, KeyRing.ofGuards(keys, Served.withGuard(crossings, true)), log);
    Path home = data.resolve(FOLDER);
    List<String> orphans = Orphans.in(home, crossings.stream().map(Served::name).toList());
    List<GuardNode> guards = new ArrayList<>();
    for (Served crossing : crossings) {
      StateFolder folder =
          closer.add(new StateFolder(home, crossing.name(), orphans, log, loop::wake));
      boolean web = loop.hasKey(GuardAddresses.toWeb(crossing.table()));
      log.line(
          (web ? GuardText.STARTS : GuardText.STARTS_WITHOUT_WEB)
              .of(crossing.name(), crossing.fingerprint()));
      guards.add(new GuardNode(crossing, web, folder, loop.network(), log, loop.nowMillis()));
    }
    closer.add(loop).start(guards);
    return loop.ended();
  }
}
