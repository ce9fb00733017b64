package cz.vzpk.app.bridge;

import cz.vzpk.app.wiring.WiringFile;
import cz.vzpk.io.bridge.Bridge;
import cz.vzpk.io.bridge.ScanThread;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.Connection;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.wiring.Wiring;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A bridge, running in real time on its broker and its modules. */
public final class BridgeService {
  private BridgeService() {}

  /** Starts it, whether or not either is there. What it gives completes when it has stopped. */
  public static CompletableFuture<Void> start(WiringFile file, Closer closer, Log log) {
    Wiring wiring = file.wiring();
    KeyRing keys = KeyRing.load(file.keys(), wiring.crossings(), wiring.links()::contains);
    BrokerAddress broker = file.broker().checked();
    MqttLoop loop = new MqttLoop(broker, keys, log);
    wiring
        .crossings()
        .forEach(
            crossing ->
                log.line(
                    crossing.name()
                        + ": starting with every coil off, with table "
                        + crossing.fingerprint()));
    PlainTopics plain = new PlainTopics(wiring.topics());
    Bridge bridge =
        new Bridge(
            wiring,
            module -> closer.add(new ScanThread(wiring, module, loop::nowMillis)).scanner(),
            WiredRadio.of(wiring, plain, loop.network()),
            loop.network(),
            log);
    if (!wiring.topics().isEmpty()) {
      // On a connection of their own, so that a babbling receiver delays no lease.
      closer.add(new Connection(broker, wiring.topics().values(), plain, Log.NONE));
    }
    // Added last and so closed first: nothing demands a coil while the scanners write them off.
    closer.add(loop).start(List.of(bridge));
    return loop.ended();
  }
}
