package cz.vzpk.bench.cabinet;

import cz.vzpk.bench.rig.Rig;
import cz.vzpk.bench.stage.Stage;
import cz.vzpk.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;

/** A stage on which no wait outlasts a failure of the test rig. */
final class RigStage implements Stage {
  private static final long SLICE_MILLIS = 250;
  private static final long PATIENCE_MILLIS = 20_000;
  private static final long STEADY_MILLIS = 1_000;

  private final Stage stage;
  private final TestRig rig;
  private int faults;

  /** The rig failed, so what was seen says nothing of the cabinet. */
  static final class Lost extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Text why;

    Lost(Text why) {
      super(why.toString());
      this.why = why;
    }
  }

  RigStage(Stage stage, TestRig rig) {
    this.stage = stage;
    this.rig = rig;
  }

  /** Waits until the rig works and hears the bridge, and gives what is wrong if it does not. */
  Text awaitRig() {
    long end = nowMillis() + PATIENCE_MILLIS;
    Text trouble;
    do {
      faults = rig.faults();
      stage.runUntil(nowMillis() + STEADY_MILLIS);
      trouble = ask(rig::trouble);
      trouble = trouble.isEmpty() && faults != rig.faults() ? rig.fault() : trouble;
    } while (!trouble.isEmpty() && nowMillis() < end);
    return trouble;
  }

  /** Asks a question on the stage's thread. */
  <T> T ask(LongFunction<T> question) {
    List<T> answer = new ArrayList<>(1);
    stage.act(now -> answer.add(question.apply(now)));
    return answer.get(0);
  }

  void pass(long millis) {
    runUntil(nowMillis() + millis);
  }

  @Override
  public void runUntil(long millis) {
    do {
      stage.runUntil(Math.min(millis, nowMillis() + SLICE_MILLIS));
      if (faults != rig.faults()) {
        throw new Lost(rig.fault());
      }
    } while (nowMillis() < millis);
  }

  @Override
  public Rig rig() {
    return stage.rig();
  }

  @Override
  public long nowMillis() {
    return stage.nowMillis();
  }

  @Override
  public void act(LongConsumer action) {
    stage.act(action);
  }

  @Override
  public boolean look(LongPredicate question) {
    return stage.look(question);
  }

  @Override
  public boolean isInstant() {
    return false;
  }

  @Override
  public void restart() {
    throw new UnsupportedOperationException("only a hand restarts a cabinet");
  }

  @Override
  public void close() {
    stage.close();
  }
}
