package cz.vzpk.tables.neighbours;

import java.math.BigDecimal;

/** A code of the LS train protection. */
public enum CabCode {
  OFF(0),
  RED(9),
  ANNULUS(18),
  YELLOW(36),
  GREEN(54);

  private final int decihertz;

  CabCode(int decihertz) {
    this.decihertz = decihertz;
  }

  /** Its pulses a second. */
  public BigDecimal hertz() {
    return BigDecimal.valueOf(decihertz, 1).stripTrailingZeros();
  }
}
