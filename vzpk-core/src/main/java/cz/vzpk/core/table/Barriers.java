package cz.vzpk.core.table;

import java.math.BigDecimal;
import java.util.List;

/**
 * The barriers of a crossing (2.11).
 *
 * @param preWarning {@code t_zz}
 * @param loweringTime {@code t_u}
 * @param raisingTime {@code t_o}
 */
public record Barriers(
    List<String> names, BigDecimal preWarning, BigDecimal loweringTime, BigDecimal raisingTime) {
  /** Copies the list. */
  public Barriers {
    names = List.copyOf(names);
  }
}
