package cz.vzpk.bench.traffic;

import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import java.util.function.ObjLongConsumer;

/** One crossing, as traffic meets it. Its time starts at 0, with the crossing settled. */
public interface Bench {
  /** Its time. */
  long nowMillis();

  /** Runs until that time, but stops early once a permit or a přejezdník may have changed. */
  void runUntil(long millis);

  /** Makes something happen now. */
  void apply(Cue cue);

  /**
   * Whether the interlocking holds that permit; without an interlocking, whether the driver also
   * sees it.
   */
  boolean permits(Movement movement);

  /** Whether a driver sees "Uzavřený přejezd" on a přejezdník. */
  default boolean showsClosed(Signal prejezdnik) {
    return false;
  }

  /** Sets who looks at the equipment, with the time, whenever it may have changed. */
  void observe(ObjLongConsumer<SimulatedEquipment> observer);
}
