package cz.vzpk.io.bridge;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.Output;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.Sense;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Proves that a module's readings are fresh, by a coil that is wired to one of its inputs. The
 * input must follow each change of the coil in time, and never change by itself. The coil is
 * changed at uneven times, and only when its last change has come back, so a late change is never
 * taken for the next one.
 */
final class Loopback {
  private static final int LEAST_HOLD_MILLIS = 60;
  private static final int MOST_HOLD_MILLIS = 180;

  /** Longer than the input ever rests in service, so that no replay of service passes the proof. */
  private static final long STILL_MILLIS = ModuleScanner.STALE_MILLIS + MOST_HOLD_MILLIS + 20;

  private enum Phase {
    /** The coil is written again as it is, until the input agrees. */
    AGREEING,
    /** One change, and then a long rest. */
    FIRST_CHANGE,
    SECOND_CHANGE,
    PROVEN
  }

  private final Output wire;
  private final Sense input;
  private final SplittableRandom random;
  private Phase phase = Phase.AGREEING;
  private boolean level;
  private boolean awaited;
  private long writtenMillis = Long.MIN_VALUE;
  private long nextWriteMillis = Long.MIN_VALUE;
  private long provenMillis = Long.MIN_VALUE;

  Loopback(Output wire) {
    this.wire = wire;
    input = requireNonNull(wire.readback());
    random = new SplittableRandom(wire.coil().toString().hashCode());
  }

  /** Whether the coil is to be on. */
  boolean level() {
    return level;
  }

  boolean isProven() {
    return phase == Phase.PROVEN;
  }

  /** All that was written up to this time has reached the module, and the readings are newer. */
  long provenMillis() {
    return provenMillis;
  }

  /**
   * Begins the next round if that is due, and tells whether it did.
   *
   * @param early whether to do so as soon as the last change has come back
   */
  boolean begin(boolean early, long nowMillis) {
    if (awaited || (nowMillis < nextWriteMillis && !(early && isProven()))) {
      return false;
    }
    level ^= phase != Phase.AGREEING;
    awaited = true;
    writtenMillis = nowMillis;
    nextWriteMillis = nowMillis + MOST_HOLD_MILLIS;
    return true;
  }

  /** Takes a scan's readings, and gives what is wrong with them, or nothing. */
  Text take(Map<Pin, Integer> values, long nowMillis) {
    boolean follows = input.isClosed(requireNonNull(values.get(input.pin()))) == level;
    if (!awaited) {
      return follows || phase == Phase.AGREEING
          ? Text.NONE
          : BridgeText.CHANGED_ALTHOUGH_DID_NOT.of(input, wire.coil());
    }
    if (nowMillis - writtenMillis >= ModuleScanner.STALE_MILLIS) {
      return BridgeText.DID_NOT_FOLLOW_WITHIN.of(input, wire.coil(), ModuleScanner.STALE_MILLIS);
    }
    if (follows) {
      awaited = false;
      provenMillis = writtenMillis;
      nextWriteMillis = nowMillis + holdMillis(nowMillis);
      phase =
          switch (phase) {
            case AGREEING -> Phase.FIRST_CHANGE;
            case FIRST_CHANGE -> Phase.SECOND_CHANGE;
            case SECOND_CHANGE, PROVEN -> Phase.PROVEN;
          };
    }
    return Text.NONE;
  }

  private long holdMillis(long nowMillis) {
    return switch (phase) {
      case AGREEING -> 0;
      case FIRST_CHANGE -> STILL_MILLIS;
      // The time goes in as well, so that no two runs have the same rhythm.
      case SECOND_CHANGE, PROVEN ->
          LEAST_HOLD_MILLIS
              + Math.floorMod(random.nextLong() + nowMillis, MOST_HOLD_MILLIS - LEAST_HOLD_MILLIS);
    };
  }

  /** Begins the proof again. */
  void fail() {
    phase = Phase.AGREEING;
    awaited = false;
  }
}
