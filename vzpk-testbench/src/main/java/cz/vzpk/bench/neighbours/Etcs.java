package cz.vzpk.bench.neighbours;

import cz.vzpk.core.table.Route;
import org.jspecify.annotations.Nullable;

/** The times of chapter 9 of the MP1 update. */
public final class Etcs {
  /** 9.1, 9.2: a train runs on for this long after its radio is lost, and then brakes. */
  public static final long RADIO_LOSS_MILLIS = 40_000;

  /**
   * 9.4: with no word from its train, a route is released this long after its marker has returned
   * to stop.
   */
  public static final long RELEASE_MILLIS = 202_000;

  private Etcs() {}

  /** Whether a train runs that route on a movement authority. */
  public static boolean governs(@Nullable Route route) {
    return route != null && route.kind() == Route.Kind.TRAIN && route.signal().isStopMarker();
  }
}
