package cz.vzpk.bench.fat;

import cz.vzpk.bench.rig.Rest;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Served;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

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
    this(stage, stage.rig().crossings().get(0).table());
  }

  /** For one of the stage's crossings. */
  public Visitor(Stage stage, CrossingTable table) {
    this.stage = stage;
    this.table = table;
  }

  /** What is printed as a case begins in real time. */
  public static Text headline(int number, int count, long leftMillis, Scenario scenario) {
    long left = leftMillis / 1_000;
    String time =
        String.format(Locale.ROOT, "%d:%02d:%02d", left / 3_600, left / 60 % 60, left % 60);
    return CaseText.HEADLINE.of(number, count, time, scenario.title());
  }

  /** How long a case takes, with the pause after it. */
  public static long millis(Scenario scenario) {
    long end = scenario.lengthMillis() + SETTLE_MILLIS;
    Map<String, Long> changed = new HashMap<>();
    for (Statement statement : scenario.statements()) {
      String[] words = statement.text().split(" ", -1);
      if (words[0].equals("radio")) {
        end = Math.max(end, statement.fromMillis() + REQUEST_MILLIS);
      } else if (words[0].equals("section")) {
        // What a case does not leave at rest is put to rest at its end.
        changed.put(
            words[1], words[2].equals("free") ? statement.fromMillis() : scenario.lengthMillis());
      }
    }
    for (long at : changed.values()) {
      end = Math.max(end, at + RECENT_MILLIS);
    }
    return end;
  }

  /** Plays a case that has no restart, and clears up after it. */
  public Result play(Scenario scenario) {
    Result result = Player.play(scenario, stage, true);
    clearUp(scenario);
    return result;
  }

  /** Clears up after a case that has just ended, and waits until the logic has forgotten it. */
  public void clearUp(Scenario scenario) {
    long end = stage.nowMillis() + millis(scenario) - scenario.lengthMillis();
    tidyUp();
    stage.runUntil(end);
  }

  /** Puts the station to rest, and gives each crossing the commands that clear up. */
  public void tidyUp() {
    List<CrossingTable> all = stage.rig().crossings().stream().map(Served::table).toList();
    Map<String, String> rest = new LinkedHashMap<>();
    all.forEach(each -> rest.putAll(Rest.report(each)));
    rest.putAll(Rest.report(table));
    stage.act(
        now -> {
          rest.forEach((input, value) -> stage.rig().szz().set(input, value, now));
          stage.rig().info(table.crossing()).setWorking(true);
        });
    for (CrossingTable each : all) {
      for (Cue cue : Cue.tidyUp(each)) {
        stage.runUntil(stage.nowMillis() + ANSWER_MILLIS / 2);
        stage.act(now -> stage.rig().panel().command(each.crossing(), cue.text(), now));
        stage.runUntil(now -> stage.rig().panel().isAnswered(), ANSWER_MILLIS);
      }
    }
  }
}
