package cz.vzpk.bench.rail;

import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.table.Route;
import cz.vzpk.tables.neighbours.CabCode;

/** Is told what happens on a simulated railway. */
public interface Observer {
  /** A cue is about to be given. */
  void cue(Cue cue, long nowMillis);

  /** A vehicle has reached a mark, and all that follows from it has been reported. */
  default void moved(Vehicle vehicle, long nowMillis) {}

  /** The front of a vehicle is at the near edge of the crossing. */
  default void arrived(Vehicle vehicle, long nowMillis) {}

  /** A vehicle is off the crossing, and the interlocking has not yet been told. */
  default void cleared(Vehicle vehicle, long nowMillis) {}

  default void happened(Happening happening, Vehicle vehicle) {}

  /** The first train in a coded stretch, which should have code by now, is about to move on. */
  default void coded(String section, CabCode code, long nowMillis) {}

  /** A route has been released after a reversal. */
  default void released(Route route, long nowMillis) {}

  /** All that is due at this moment has been done. */
  default void settled(long nowMillis) {}
}
