package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.BarrierOrder;

/**
 * The times of the warning that is being given.
 *
 * @param given whether the last step gave Stůj; a proof that was reported before that is stale
 * @param provenMillis P1: how long the lamps have proven it without a break
 * @param preWarning E3: {@code t_zz}, from the moment that a cause stood and light and sound were
 *     proven
 * @param raising whether the barriers were ordered up, and the field has not yet been seen to obey
 * @param length S8
 */
record Warning(boolean given, long provenMillis, Timer preWarning, boolean raising, Timer length) {
  private static final long LONG_MILLIS = 300_001;

  static final Warning NONE = new Warning(false, StepClock.STOPPED, Timer.OFF, false, Timer.OFF);

  Warning next(Scene scene, Field field, boolean wanted, boolean stuj) {
    Vocabulary names = scene.plan.names;
    boolean lit = stuj && given && field.isLightProven(scene);
    boolean barriers = scene.plan.preWarningMillis >= 0;
    Timer timer =
        scene.time.pickUp(
            preWarning,
            barriers && wanted && lit && scene.inputs.get(names.soundProven()) == Flag.YES,
            scene.plan.preWarningMillis);
    boolean drivenUp = scene.isUp(Source.FIELD) && scene.inputs.get(names.drive()) == Drive.UP;
    return new Warning(
        stuj,
        scene.time.count(provenMillis, lit, scene.plan.longestSignalDelayMillis),
        timer,
        barriers && !drivenUp && !timer.isExpired() && (raising || !wanted),
        // A field that is cut off gives Stůj by itself, even under NOT.
        scene.time.pickUp(length, stuj || !scene.isUp(Source.FIELD), LONG_MILLIS));
  }

  BarrierOrder order(boolean wanted) {
    if (!wanted) {
      return BarrierOrder.OPEN;
    }
    return preWarning.isExpired() ? BarrierOrder.CLOSE : BarrierOrder.HOLD;
  }

  boolean isLong(Scene scene) {
    return length.isExpired()
        || (given
            && scene.isUp(Source.FIELD)
            && scene.inputs.get(scene.plan.names.longStuj()) == Flag.YES);
  }
}
