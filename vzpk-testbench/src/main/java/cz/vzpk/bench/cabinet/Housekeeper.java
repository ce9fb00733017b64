package cz.vzpk.bench.cabinet;

import cz.vzpk.bench.fat.Visitor;
import cz.vzpk.bench.judge.Judge;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.io.link.Served;
import java.util.List;

/** Brings a cabinet back to rest, using only its terminals. */
final class Housekeeper {
  private static final long TURN_MILLIS = 4_000;
  private static final long RETURN_MILLIS = 15_000;
  private static final int MOST_ROUNDS = 5;

  /** The logic remembers a request for Volno for 120 s. */
  static final long REQUEST_MILLIS = 125_000;

  private final RigStage stage;
  private final TestRig rig;
  private final Visitor visitor;
  private final List<CrossingTable> tables;

  Housekeeper(RigStage stage, TestRig rig, Visitor visitor) {
    this.stage = stage;
    this.rig = rig;
    this.visitor = visitor;
    tables = stage.rig().crossings().stream().map(Served::table).toList();
  }

  /** Clears up after anything at all, and tells whether the cabinet is ready and gives no Stůj. */
  boolean recover() {
    stage.act(now -> rig.release());
    stage.pass(TURN_MILLIS / 2);
    stage.runUntil(now -> isServing(), RETURN_MILLIS);
    stage.pass(TURN_MILLIS / 2);
    visitor.clearUp();

    for (int round = 0; round < MOST_ROUNDS && stage.look(now -> isServing()); round++) {
      if (stage.runUntil(stage.rig()::isReady, TURN_MILLIS * 2)) {
        return true;
      }
      // A lamp, a source or a barrier counts as broken until it has been seen to work.
      tables.forEach(this::exercise);
      visitor.clearUp();
    }
    return stage.runUntil(stage.rig()::isReady, TURN_MILLIS);
  }

  private void exercise(CrossingTable table) {
    if (table.equipment().posts().stream()
        .anyMatch(post -> post.stujSound() == Post.StujSound.NEVER)) {
      stage.act(now -> stage.rig().radio().transmit(table.equipment().receivers(), 5, now));
      stage.pass(TURN_MILLIS);
    }
    command(table, "UZ");
    stage.pass(TURN_MILLIS + strokesMillis(table));
    command(table, "ZUZ");
  }

  /** Gives a command, and waits for its answer. */
  void command(CrossingTable table, String command) {
    stage.act(now -> stage.rig().panel().command(table.crossing(), "command " + command, now));
    stage.runUntil(now -> stage.rig().panel().isAnswered(), TURN_MILLIS / 2);
  }

  private boolean isServing() {
    return rig.harness().cabinet().modules().stream()
        .allMatch(module -> "serving".equals(rig.status().get("module " + module.name())));
  }

  /** As the interlocking is told it. */
  String health(CrossingTable table, long nowMillis) {
    return stage.rig().szz().heard(table.crossing(), nowMillis).getOrDefault("health", "failure");
  }

  /** The time that any barriers take to rise, and to fall again. */
  static long strokesMillis(CrossingTable table) {
    Barriers barriers = table.equipment().barriers();
    return barriers == null
        ? 0
        : Judge.millis(
            barriers.raisingTime().add(barriers.preWarning()).add(barriers.loweringTime()));
  }
}
