package cz.vzpk.core.crossing;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A countdown. It holds the time left and no clock reading, so equal situations are equal values
 * whenever they occur. Only {@link StepClock} moves it.
 */
record Timer(long leftMillis) {
  static final Timer OFF = new Timer(-1);

  /** Wound up, and not yet let go. */
  static final Timer HELD = new Timer(-2);

  static final Timer EXPIRED = new Timer(0);

  boolean isRunning() {
    return leftMillis > 0;
  }

  boolean isExpired() {
    return leftMillis == 0;
  }

  boolean isOn() {
    return leftMillis != OFF.leftMillis;
  }

  /** E4, E6: after a gap in knowledge, a wait starts again from zero. */
  Timer rewound() {
    return isOn() ? HELD : OFF;
  }

  static long millis(BigDecimal seconds) {
    return seconds.movePointRight(3).setScale(0, RoundingMode.CEILING).longValueExact();
  }
}
