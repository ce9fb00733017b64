package cz.vzpk.io.controller;

import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.mqtt.KeyRing;
import cz.vzpk.io.mqtt.MqttLoop;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.store.StateFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** The controllers of a station's crossings, running in real time on a broker. */
public final class StationService implements AutoCloseable {
  private final MqttLoop loop;
  private final List<StateFolder> folders = new ArrayList<>();

  /** Starts them, whether or not the broker is there. */
  public StationService(
      List<Served> crossings,
      BrokerAddress broker,
      Path data,
      Path keys,
      Function<Served, Journal> journals,
      Log log) {
    this(crossings, new MqttLoop(broker, KeyRing.load(keys, crossings), log), data, journals, log);
  }

  /** The same, on a loop that has not been started. */
  public StationService(
      List<Served> crossings,
      MqttLoop loop,
      Path data,
      Function<Served, Journal> journals,
      Log log) {
    this.loop = loop;
    List<Controller> controllers = new ArrayList<>();
    try {
      for (Served crossing : crossings) {
        StateFolder folder =
            new StateFolder(data, crossing.name(), log, () -> loop.submit(now -> {}));
        folders.add(folder);
        log.line(crossing.name() + ": starting at Stůj, with table " + crossing.fingerprint());
        controllers.add(
            new Controller(
                crossing, folder, journals.apply(crossing), loop.network(), loop.nowMillis()));
      }
    } catch (SetupException e) {
      folders.forEach(StateFolder::close);
      throw e;
    }
    loop.start(controllers);
  }

  /** Completes when the controllers have stopped; exceptionally if their loop broke. */
  public CompletableFuture<Void> ended() {
    return loop.ended();
  }

  /** Stops renewing leases, so every field gives Stůj. */
  @Override
  public void close() {
    loop.close();
    folders.forEach(StateFolder::close);
  }
}
