package cz.vzpk.core.table;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A track that the crossing passes over.
 *
 * @param section the crossing section
 * @param brakingDistance {@code L_z}
 * @param trainLength {@code d_v}
 */
public record Track(
    int index,
    String name,
    Section section,
    @Nullable BigDecimal brakingDistance,
    @Nullable BigDecimal trainLength,
    Side odd,
    Side even)
    implements Element {

  /** The figures for trains running that way. */
  public Side side(Direction direction) {
    return direction == Direction.ODD ? odd : even;
  }

  /**
   * The figures for one running direction.
   *
   * @param edgeKm the edge of the crossing that such a train meets first
   * @param criticalDistance {@code L_D}
   * @param stopTime {@code t_e}
   * @param fixedTime {@code t_f}
   * @param criticalTime {@code t_k}
   * @param limitFirst {@code t_m1}, the first part of the limit warning time
   * @param limitSecond {@code t_m2}, its second part
   * @param annulmentLimit {@code t_As}, for a train that has passed in this direction
   */
  public record Side(
      BigDecimal edgeKm,
      @Nullable BigDecimal criticalDistance,
      @Nullable BigDecimal stopTime,
      @Nullable BigDecimal fixedTime,
      @Nullable BigDecimal criticalTime,
      @Nullable BigDecimal limitFirst,
      @Nullable BigDecimal limitSecond,
      @Nullable BigDecimal annulmentLimit) {}
}
