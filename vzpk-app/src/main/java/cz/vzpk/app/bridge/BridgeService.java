package cz.vzpk.app.bridge;

import cz.vzpk.app.wiring.WiringFile;
import cz.vzpk.core.input.Source;
import cz.vzpk.io.bridge.Bridge;
import cz.vzpk.io.bridge.ModuleScanner;
import cz.vzpk.io.bridge.ScanThread;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Peer;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.plain.Outlet;
import cz.vzpk.io.plain.PlainConnection;
import cz.vzpk.io.plain.TopicRegisters;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.wiring.RemoteUnit;
import cz.vzpk.io.wiring.Wiring;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** A bridge, running in real time on its broker and its modules. */
public final class BridgeService {
  private BridgeService() {}

  /** Starts it, whether or not either is there. What it gives completes when it has stopped. */
  public static CompletableFuture<Void> start(WiringFile file, Closer closer, Log log) {
    Wiring wiring = file.isGuarded() ? file.wiring().withGuard() : file.wiring();
    KeyRing keys = KeyRing.load(file.keys(), wiring.crossings(), wiring.links()::contains);
    BrokerAddress broker = file.broker().checked();
    BrokerAddress moduleBroker = file.moduleBroker().checked();
    MqttLoop loop = new MqttLoop(broker, keys, log);
    wiring
        .crossings()
        .forEach(
            crossing ->
                log.line(
                    BridgeServiceText.STARTING_EVERY_COIL_OFF.of(
                        crossing.name(),
                        crossing.fingerprint(),
                        crossing.guarded() ? BridgeServiceText.OBEYING_GUARD_TOO.of() : "")));
    // Each has a connection of its own, so that a babbling receiver delays no lease and no coil.
    PlainConnection devices = closer.add(new PlainConnection());
    PlainConnection modules = closer.add(new PlainConnection());
    PlainTopics plain = new PlainTopics(wiring.topics());
    devices.listen(wiring.topics().values(), plain);
    Function<RemoteUnit, ModuleScanner> scanners =
        module -> scan(wiring, module, modules, loop, closer);
    Bridge bridge = assemble(wiring, scanners, plain, devices, loop.network(), log);
    if (!wiring.topics().isEmpty() || !wiring.outputTopics().isEmpty()) {
      devices.open(moduleBroker, moduleBroker.equals(broker) ? Log.NONE : log);
    }
    if (wiring.modules().stream().anyMatch(module -> module.topics() != null)) {
      modules.open(moduleBroker, moduleBroker.equals(broker) ? Log.NONE : log);
    }
    // Added last and so closed first: nothing demands a coil while the scanners write them off.
    closer.add(loop).start(List.of(bridge));
    return loop.ended();
  }

  /**
   * Starts scanning a module for a loop. A plain MQTT module is on that connection, not yet open.
   */
  public static ModuleScanner scan(
      Wiring wiring, RemoteUnit module, PlainConnection connection, MqttLoop loop, Closer closer) {
    TopicRegisters registers = null;
    if (module.topics() != null) {
      TopicRegisters own = new TopicRegisters(wiring, module, connection);
      connection.listen(
          module.topics().published(),
          (topic, payload, retained) -> own.message(topic, payload, retained, loop.nowMillis()));
      registers = own;
    }
    return closer
        .add(new ScanThread(wiring, module, registers, loop::nowMillis, loop::wake))
        .scanner();
  }

  /** The bridge with all the parts of its wiring, for any clock and any network. */
  public static Bridge assemble(
      Wiring wiring,
      Function<RemoteUnit, ModuleScanner> scanners,
      PlainTopics plain,
      Outlet outlet,
      Network network,
      Log log) {
    return new Bridge(
        wiring,
        scanners,
        WiredRadio.of(wiring, plain, network),
        (crossing, strip) ->
            new Peer(
                Source.INFO,
                List.of(crossing),
                network,
                new WiredInfo(crossing.table(), wiring, strip, plain, outlet)),
        network,
        log);
  }
}
