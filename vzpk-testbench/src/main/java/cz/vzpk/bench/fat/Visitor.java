package cz.vzpk.bench.fat;

import cz.vzpk.bench.rig.Rest;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.table.CrossingTable;

/**
 * Plays cases one after another against a controller that someone else runs. It cannot start that
 * controller afresh, so between cases it puts the station to rest, gives the commands that clear
 * up, and waits until the logic has forgotten the last train and the last radio command.
 */
public final class Visitor {
  private static final long REQUEST_MILLIS = 121_000;
  private static final long RECENT_MILLIS = 61_000;
  private static final long SETTLE_MILLIS = 15_000;
  private static final long ANSWER_MILLIS = 1_000;

  private final Stage stage;
  private final CrossingTable table;

  /** For the stage's one crossing. */
  public Visitor(Stage stage) {
    this.stage = stage;
    this.table = stage.rig().crossings().get(0).table();
  }

  /** How long a case takes, with the pause after it. */
  public static long millis(Scenario scenario) {
    long end = scenario.lengthMillis() + SETTLE_MILLIS;
    for (Statement statement : scenario.statements()) {
      if (statement.text().startsWith("radio ")) {
        end = Math.max(end, statement.fromMillis() + REQUEST_MILLIS);
      } else if (statement.text().startsWith("section ")) {
        end = Math.max(end, scenario.lengthMillis() + RECENT_MILLIS);
      }
    }
    return end;
  }

  /** Plays a case that has no restart, and clears up after it. */
  public Result play(Scenario scenario) {
    Result result = Player.play(scenario, stage, true);
    long end = stage.nowMillis() + millis(scenario) - scenario.lengthMillis();
    stage.act(
        now -> {
          Rest.report(table).forEach((input, value) -> stage.rig().szz().set(input, value, now));
          stage.rig().info(table.crossing()).setWorking(true);
        });
    for (Cue cue : Cue.tidyUp(table)) {
      stage.runUntil(stage.nowMillis() + ANSWER_MILLIS / 2);
      stage.act(now -> stage.rig().panel().command(table.crossing(), cue.text(), now));
      stage.runUntil(now -> stage.rig().panel().isAnswered(), ANSWER_MILLIS);
    }
    stage.runUntil(end);
    return result;
  }
}
