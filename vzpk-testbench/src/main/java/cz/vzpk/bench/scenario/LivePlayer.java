package cz.vzpk.bench.scenario;

import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.bench.stage.ControllerProcess;
import cz.vzpk.bench.stage.LiveStage;
import cz.vzpk.bench.stage.Program;
import cz.vzpk.bench.stage.Scratch;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.process.Closer;
import cz.vzpk.tables.LoadedTable;
import java.util.ArrayList;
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
      Hardware guard = Hardware.NONE;
      if (scenario.guarded()) {
        List<String> words = new ArrayList<>(vzpk);
        words.addAll(
            List.of(
                "guard", "--broker", broker.toString(), "--data", scratch.data().toString(), "--"));
        scenario.tables().forEach(table -> words.add(table.file()));
        Program program = closer.add(new Program(words, scratch.data().resolve("run-guard.log")));
        guard = Hardware.NONE.withGuardElsewhere(program::setRunning);
      }
      Result result =
          Player.play(
              scenario,
              closer.add(
                  new LiveStage(
                      scenario.crossings(),
                      guard,
                      broker,
                      scratch.keys(),
                      controller::start,
                      Log.NONE)),
              traced);
      if (!result.passed()) {
        log.line(ScenarioText.CONTROLLER_LOG.of(controller.log().stripTrailing()));
      }
      return result;
    }
  }
}
