package cz.vzpk.bench.rig;

import cz.vzpk.core.input.Readings.Boom;
import cz.vzpk.core.table.Barriers;

/** A barrier that travels at an even speed, in the table's {@code t_u} and {@code t_o}. */
public final class SimulatedBarrier {
  private final long loweringMillis;
  private final long raisingMillis;

  /** The whole travel, in units that both speeds cover exactly. */
  private final long bottom;

  private long position;
  private Fault fault = Fault.OK;

  /** What can happen to a barrier. */
  public enum Fault {
    OK,
    STUCK,
    /** It falls at twice its speed. */
    FAST,
    /** Somebody holds it a quarter of the way up (2.16 b). */
    LIFTED
  }

  SimulatedBarrier(Barriers barriers) {
    loweringMillis = barriers.loweringTime().movePointRight(3).longValue();
    raisingMillis = Math.max(1, barriers.raisingTime().movePointRight(3).longValue());
    bottom = loweringMillis * raisingMillis;
  }

  void suffer(Fault next) {
    fault = next;
    position = Math.min(position, lowest());
  }

  void move(boolean down, long millis) {
    position =
        down
            ? Math.min(lowest(), position + speed(true) * millis)
            : Math.max(0, position - speed(false) * millis);
  }

  long millisToNextContact(boolean down) {
    long left = down ? lowest() - position : position;
    if (left == 0 || fault == Fault.STUCK) {
      return Long.MAX_VALUE;
    }
    return boom() == Boom.BETWEEN ? (left + speed(down) - 1) / speed(down) : 1;
  }

  private long lowest() {
    return fault == Fault.LIFTED ? bottom * 3 / 4 : bottom;
  }

  private long speed(boolean down) {
    if (fault == Fault.STUCK) {
      return 0;
    }
    return down ? raisingMillis * (fault == Fault.FAST ? 2 : 1) : loweringMillis;
  }

  Boom boom() {
    if (position == 0) {
      return Boom.UP;
    }
    return position == bottom ? Boom.DOWN : Boom.BETWEEN;
  }
}
