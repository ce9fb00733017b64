package cz.vzpk.bench.scenario;

import cz.vzpk.bench.stage.ControllerProcess;
import cz.vzpk.bench.stage.LiveStage;
import cz.vzpk.bench.stage.Scratch;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.Closer;
import cz.vzpk.tables.LoadedTable;
import java.util.List;

/**
 * Plays scenarios in real time, each against a {@code vzpk run} process of its own with fresh keys
 * and no stored state.
 */
public final class LivePlayer {
  /** About what it takes to start a controller. */
  public static final long START_MILLIS = 3_000;

  private final List<String> vzpk;
  private final BrokerAddress broker;
  private final Log log;

  /**
   * For one broker.
   *
   * @param vzpk the words that run the {@code vzpk} command
   */
  public LivePlayer(List<String> vzpk, BrokerAddress broker, Log log) {
    this.vzpk = List.copyOf(vzpk);
    this.broker = broker;
    this.log = log;
  }

  /** Plays one. */
  public Result play(Scenario scenario, boolean traced) {
    try (Closer closer = new Closer()) {
      Scratch scratch = closer.add(new Scratch(scenario.crossings()));
      ControllerProcess controller =
          closer.add(
              new ControllerProcess(
                  vzpk,
                  scenario.tables().stream().map(LoadedTable::file).toList(),
                  broker,
                  scratch.data()));
      Result result =
          Player.play(
              scenario,
              closer.add(
                  new LiveStage(
                      scenario.crossings(), broker, scratch.keys(), controller::start, Log.NONE)),
              traced);
      if (!result.passed()) {
        log.line("the controller's log:\n" + controller.log().stripTrailing());
      }
      return result;
    }
  }
}
