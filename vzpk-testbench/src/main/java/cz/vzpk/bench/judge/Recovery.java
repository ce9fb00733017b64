package cz.vzpk.bench.judge;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Track;
import java.util.List;

/** What a crossing may ask for before it is available again. */
public final class Recovery {
  private Recovery() {}

  /**
   * 3.6, 3.14, 3.15: whether the standard may leave the end of a movement's Stůj or block to an
   * operator.
   */
  public static boolean needsCommands(CrossingTable table, Movement movement) {
    return movement.callingOn() || (movement.driverStarts() && table.hasInterlocking());
  }

  /** 3.6 a: how long the limit warning time may take to end a Stůj by itself, in a loop. */
  public static long limitMillis(CrossingTable table) {
    long longest = 0;
    for (Movement movement : table.hasInterlocking() ? List.<Movement>of() : table.movements()) {
      Track.Side side = movement.track().side(movement.direction());
      longest =
          Math.max(
              longest,
              Judge.millis(
                  requireNonNull(side.limitFirst()).add(requireNonNull(side.limitSecond()))));
    }
    return longest;
  }
}
