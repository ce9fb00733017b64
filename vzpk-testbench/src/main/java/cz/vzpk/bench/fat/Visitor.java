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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Plays cases one after another against a controller that someone else runs. It cannot start that
 * controller afresh, so between cases it puts the station to rest, gives the commands that clear
 * up, and waits until the logic has forgotten the last train and the last radio command.
 */
public final class Visitor {
  private static final long READY_MILLIS = 20_000;
  private static final long ANSWER_MILLIS = 1_000;

  private final Stage stage;
  private final CrossingTable table;
  private final Pauses pauses = new Pauses();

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

  /** How long a case takes, with the longest pause that another may need after it. */
  public static long millis(Scenario scenario) {
    Pauses.Habits habits = Pauses.Habits.of(new Suite.Entry(scenario, List.of()));
    long end = habits.length() + habits.rest();
    for (long vacated : habits.blinds() ? List.of(habits.length()) : habits.vacates().values()) {
      end = Math.max(end, vacated + Pauses.RECENT_MILLIS);
    }
    return Math.max(end, habits.asks().stream().map(at -> at + Pauses.REQUEST_MILLIS).sum());
  }

  /** Plays a case that has no restart, and clears up after it. */
  public Result play(Scenario scenario) {
    return play(new Suite.Entry(scenario, List.of()));
  }

  /** The same, for a case whose times are to be measured. */
  public Result play(Suite.Entry entry) {
    await(entry);
    Result result = playNow(entry, statement -> false);
    clearUp(entry);
    return result;
  }

  /**
   * Waits until the logic has forgotten what would spoil a case, and tells whether it can begin.
   */
  public boolean await(Suite.Entry entry) {
    Pauses.Habits habits = Pauses.Habits.of(entry);
    stage.runUntil(pauses.start(habits, stage.nowMillis()));
    // A request that is none of ours may stand, too.
    return stage.runUntil(stage.rig()::isReady, READY_MILLIS)
        && (!habits.silent() || stage.runUntil(stage.rig()::isSettled, Pauses.REQUEST_MILLIS));
  }

  /**
   * Plays a case that has been waited for.
   *
   * @param byHand as for {@link Player#visit}
   */
  public Result playNow(Suite.Entry entry, Predicate<Statement> byHand) {
    Pauses.Habits habits = Pauses.Habits.of(entry);
    Result result = Player.visit(entry.scenario(), stage, !habits.silent(), byHand);
    pauses.ended(habits, stage.nowMillis());
    return result;
  }

  /** Clears up after a case that has just ended. */
  public void clearUp(Suite.Entry entry) {
    long end = stage.nowMillis() + Pauses.Habits.of(entry).rest();
    tidyUp();
    stage.runUntil(end);
  }

  /** The same after anything else, which may have left the logic in doubt of every section. */
  public void clearUp() {
    tidyUp();
    pauses.blinded(stage.nowMillis());
  }

  /** Puts the station to rest, and gives each crossing the commands that clear up. */
  private void tidyUp() {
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
