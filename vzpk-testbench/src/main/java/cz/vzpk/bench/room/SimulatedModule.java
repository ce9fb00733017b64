package cz.vzpk.bench.room;

import cz.vzpk.io.wiring.Pin;
import java.util.Map;

/** An I/O module of either kind. It holds its coils for ever, as real ones do. */
public interface SimulatedModule {
  /** Takes inputs that have changed together, of this module or of others. */
  void sense(Map<Pin, Integer> inputs);
}
