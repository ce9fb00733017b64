package cz.vzpk.radio;

/**
 * Makes one command of a key that bounces, a transmitter that repeats, or two receivers that hear
 * the same.
 */
final class Debouncer {
  /** Signs closer together than this belong to one press. */
  private static final long GAP_MILLIS = 500;

  /**
   * A key that is held still counts this often, so that the 120 s of Volno run from near its end.
   */
  private static final long REPEAT_MILLIS = 5_000;

  private long sameUntilMillis = Long.MIN_VALUE;
  private long repeatAtMillis;

  /** Whether this sign is a new command. */
  boolean accept(long nowMillis) {
    boolean fresh = nowMillis >= sameUntilMillis || nowMillis >= repeatAtMillis;
    sameUntilMillis = nowMillis + GAP_MILLIS;
    if (fresh) {
      repeatAtMillis = nowMillis + REPEAT_MILLIS;
    }
    return fresh;
  }
}
