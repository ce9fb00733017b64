package cz.vzpk.core.table;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way towards the crossing, from its far end up to the crossing section.
 *
 * @param name its label in the printed table, or empty
 * @param via the route by which a train reaches the movement's signal
 * @param startKm {@code start}
 * @param length {@code L_ps}
 * @param longestDelay {@code t_zv}
 * @param delay {@code t_zvs}
 */
public record Approach(
    String name,
    @Nullable Route via,
    List<Condition.PointSet> points,
    List<Section> sections,
    BigDecimal startKm,
    BigDecimal length,
    BigDecimal longestDelay,
    BigDecimal delay) {
  /** Copies the lists. */
  public Approach {
    points = List.copyOf(points);
    sections = List.copyOf(sections);
  }

  /** The section next to the crossing section. */
  public Section last() {
    return sections.get(sections.size() - 1);
  }
}
