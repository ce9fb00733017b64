package cz.vzpk.bench.station;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way through the station. Positions are centimetres from the near edge of the crossing, in the
 * running direction.
 *
 * @param movement that over the crossing, or null for a way that stays clear of it
 * @param approach the approach that it follows, or null for a way in that the table does not list
 * @param legs the stretch before the first signal, then one for each route
 * @param speed the highest, in metres a second
 * @deprecated Part of the marked model of release 0.1.0, which is kept for programs that call it.
 *     The test bench runs on {@code cz.vzpk.bench.rail}.
 */
@Deprecated
public record Journey(
    String name,
    @Nullable Movement movement,
    @Nullable Approach approach,
    Direction direction,
    BigDecimal edgeKm,
    List<Section> sections,
    List<Leg> legs,
    double speed) {

  /**
   * A part of a journey.
   *
   * @param route null for the stretch before the first signal
   * @param first the place of its first section among the journey's
   * @param end one past that of its last
   */
  public record Leg(@Nullable Route route, int first, int end, List<Condition.PointSet> points) {}

  /** Where a km position lies. */
  public int position(BigDecimal km) {
    return direction.metres(edgeKm, km).movePointRight(2).intValue();
  }

  /** The place of the leg that runs over the crossing, or -1. */
  public int mainLeg() {
    for (int i = 0; i < legs.size(); i++) {
      if (movement != null && movement.route().equals(legs.get(i).route())) {
        return i;
      }
    }
    return -1;
  }
}
