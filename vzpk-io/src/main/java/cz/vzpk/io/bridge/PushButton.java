package cz.vzpk.io.bridge;

import cz.vzpk.io.wiring.Terminal;

/**
 * Makes one press of a button's contacts. It acts again only after it has been seen at rest for a
 * while, so one that bounces or sticks acts once, and one that is found pressed does not act at
 * all.
 */
final class PushButton {
  private static final long REST_MILLIS = 500;
  private static final long STUCK_MILLIS = 30_000;

  private String value = Terminal.UNKNOWN;
  private long sinceMillis;
  private boolean armed;

  /** Takes the value of its input, and tells whether a press begins. */
  boolean take(String next, long nowMillis) {
    armed |= value.equals("released") && nowMillis - sinceMillis >= REST_MILLIS;
    if (!next.equals(value)) {
      value = next;
      sinceMillis = nowMillis;
    }
    boolean press = armed && isHeld();
    armed &= value.equals("released");
    return press;
  }

  boolean isHeld() {
    return value.equals("pressed");
  }

  boolean isStuck(long nowMillis) {
    return isHeld() && nowMillis - sinceMillis >= STUCK_MILLIS;
  }
}
