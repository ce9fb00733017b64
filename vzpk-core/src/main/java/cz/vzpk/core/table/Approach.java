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
 * @param speeds where the speed changes from the movement's own, in running order
 * @param deadEnd whether the track ends where it starts, so that no vehicle runs into it
 */
public record Approach(
    String name,
    @Nullable Route via,
    List<Condition.PointSet> points,
    List<Section> sections,
    BigDecimal startKm,
    BigDecimal length,
    BigDecimal longestDelay,
    BigDecimal delay,
    List<SpeedChange> speeds,
    boolean deadEnd) {
  /** With one speed, and open at its far end. */
  public Approach(
      String name,
      @Nullable Route via,
      List<Condition.PointSet> points,
      List<Section> sections,
      BigDecimal startKm,
      BigDecimal length,
      BigDecimal longestDelay,
      BigDecimal delay) {
    this(name, via, points, sections, startKm, length, longestDelay, delay, List.of(), false);
  }

  /** The highest speed from a position on, in km/h. */
  public record SpeedChange(BigDecimal km, BigDecimal speed) {}

  /** Copies the lists. */
  public Approach {
    points = List.copyOf(points);
    sections = List.copyOf(sections);
    speeds = List.copyOf(speeds);
  }

  /** The section next to the crossing section. */
  public Section last() {
    return sections.get(sections.size() - 1);
  }
}
