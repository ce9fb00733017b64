package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Signal;

/**
 * D5: whether one přejezdník shows what it was told to.
 *
 * @param ordered whether it was last told to show "Uzavřený přejezd"
 * @param mismatch runs while it shows anything else than it was told
 */
record PrejezdnikWatch(boolean ordered, Timer mismatch, boolean dark, boolean stuck) {
  private static final long ANSWER_MILLIS = 1_500;

  /** Judges it against the order that stood until now. */
  PrejezdnikWatch judged(Signal signal, Scene scene) {
    if (!scene.isUp(Source.FIELD)) {
      return new PrejezdnikWatch(ordered, Timer.OFF, dark, stuck);
    }
    Showing shown = scene.now.signal(signal);
    Timer timer = scene.time.pickUp(mismatch, !obeys(shown, ordered), ANSWER_MILLIS);
    return new PrejezdnikWatch(
        ordered,
        timer,
        (dark && shown != Showing.PROCEED) || (ordered && timer.isExpired()),
        (stuck && shown != Showing.STOP) || (!ordered && timer.isExpired()));
  }

  PrejezdnikWatch told(boolean closed, Signal signal, Scene scene) {
    if (closed == ordered) {
      return this;
    }
    return new PrejezdnikWatch(
        closed,
        scene.time.pickUp(Timer.OFF, !obeys(scene.now.signal(signal), closed), ANSWER_MILLIS),
        dark,
        stuck);
  }

  private static boolean obeys(Showing shown, boolean closed) {
    return shown == (closed ? Showing.PROCEED : Showing.STOP);
  }

  /**
   * A dark one makes its driver take care. One that stays closed tells a lie as soon as Stůj fails.
   */
  void report(Signal signal, Faults faults) {
    if (stuck) {
      faults.failure(Why.PREJEZDNIK_STUCK.about(signal.name()));
    }
    if (dark) {
      faults.emergency(Why.PREJEZDNIK_DARK.about(signal.name()));
    }
  }

  void store(Fact fact) {
    fact.flag("dark", dark).flag("stuck", stuck);
  }

  static PrejezdnikWatch restore(Fact fact) {
    return new PrejezdnikWatch(false, Timer.OFF, fact.has("dark"), fact.has("stuck"));
  }
}
