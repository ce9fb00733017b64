package cz.vzpk.io.field;

import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.table.Barriers;
import java.math.RoundingMode;

/** 2.11: the field node's own pre-warning. No order lowers a barrier before it is over. */
final class BarrierDrive {
  private final long preWarningMillis;
  private long overAtMillis = Long.MAX_VALUE;
  private boolean down;

  /** A controller that was cut off counts {@code t_zz} anew, and a train is no later for that. */
  private boolean closing;

  /**
   * Barriers that are found down stay down; any others go up until a pre-warning has been given.
   */
  BarrierDrive(Barriers barriers, boolean foundDown) {
    preWarningMillis =
        barriers.preWarning().movePointRight(3).setScale(0, RoundingMode.CEILING).longValueExact();
    down = foundDown;
  }

  /** Gives the time at which it must look again. */
  long drive(BarrierOrder order, boolean cutOff, boolean warningProven, long nowMillis) {
    overAtMillis =
        (warningProven && order != BarrierOrder.OPEN)
            ? Math.min(overAtMillis, nowMillis + preWarningMillis)
            : Long.MAX_VALUE;
    closing = order != BarrierOrder.OPEN && (closing || cutOff);
    down =
        order != BarrierOrder.OPEN
            && (down || ((closing || order == BarrierOrder.CLOSE) && nowMillis >= overAtMillis));
    return overAtMillis > nowMillis ? overAtMillis : Long.MAX_VALUE;
  }

  boolean isDown() {
    return down;
  }
}
