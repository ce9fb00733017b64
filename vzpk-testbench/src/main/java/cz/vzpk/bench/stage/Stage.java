package cz.vzpk.bench.stage;

import cz.vzpk.bench.rig.Rig;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/** A rig and its controllers, running. */
public interface Stage extends AutoCloseable {
  /** The rig. It may be touched only inside {@link #act} and its observer. */
  Rig rig();

  /** The stage's monotonic time. */
  long nowMillis();

  /** Lets everything run until that time. */
  void runUntil(long millis);

  /** Does something to the rig, giving it the time, and lets the rig take it up. */
  void act(LongConsumer action);

  /** Whether all that an action sets off has happened by the time that {@link #act} returns. */
  boolean isInstant();

  /** Kills the controllers, and starts them again from what they had stored. */
  void restart();

  @Override
  void close();

  /** Asks the rig a question, giving it the time, and changes nothing. */
  default boolean look(LongPredicate question) {
    AtomicBoolean answer = new AtomicBoolean();
    act(now -> answer.set(question.test(now)));
    return answer.get();
  }

  /** Runs until the rig passes a test, for at most the given time, and tells whether it did. */
  default boolean runUntil(LongPredicate test, long mostMillis) {
    long end = nowMillis() + mostMillis;
    while (!look(test)) {
      if (nowMillis() >= end) {
        return false;
      }
      runUntil(nowMillis() + 10);
    }
    return true;
  }
}
