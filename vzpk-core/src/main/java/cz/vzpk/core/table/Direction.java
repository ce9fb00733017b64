package cz.vzpk.core.table;

import java.math.BigDecimal;

/** A running direction. Odd runs towards rising {@link Chainage positions}. */
public enum Direction {
  ODD,
  EVEN;

  /** The other direction. */
  public Direction opposite() {
    return this == ODD ? EVEN : ODD;
  }

  /** Metres run in this direction between two km positions; negative if the second lies behind. */
  public BigDecimal metres(BigDecimal fromKm, BigDecimal toKm) {
    return (this == ODD ? toKm.subtract(fromKm) : fromKm.subtract(toKm)).movePointRight(3);
  }
}
