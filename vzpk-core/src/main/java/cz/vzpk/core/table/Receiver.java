package cz.vzpk.core.table;

import java.math.BigDecimal;

/** A receiver for blind users' transmitters, on one frequency (2.25, note 10). */
public record Receiver(int index, String name, BigDecimal megahertz) implements Element {
  /** The receiver of a table that lists none. */
  public static final Receiver USUAL = new Receiver(0, "R1", new BigDecimal("86.79"));
}
