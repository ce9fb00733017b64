package cz.vzpk.core.table;

import java.math.BigDecimal;

/** A train detection section, from its lower to its higher km. */
public record Section(int index, String name, BigDecimal lowKm, BigDecimal highKm)
    implements Element {
  /** Where a train running that way enters it. */
  public BigDecimal entryKm(Direction direction) {
    return direction == Direction.ODD ? lowKm : highKm;
  }

  /** Where a train running that way leaves it. */
  public BigDecimal exitKm(Direction direction) {
    return entryKm(direction.opposite());
  }
}
