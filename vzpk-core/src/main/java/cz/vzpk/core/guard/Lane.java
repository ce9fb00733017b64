package cz.vzpk.core.guard;

import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Section;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * G2: one approach, measured in running time. A section is <em>near</em> if a train that enters it
 * can be at the crossing within {@code t_L}. The <em>boundary</em> is the section in which it comes
 * that near.
 *
 * @param first where the approach begins, or null if that is near already
 */
record Lane(
    List<Section> near,
    @Nullable Entry first,
    @Nullable Entry boundary,
    List<Condition.PointSet> points) {
  /**
   * A section that begins farther out than {@code t_L}.
   *
   * @param spare how long a train that enters it stays farther out
   * @param inner the sections at its inner end, from which a vehicle may come as well
   */
  record Entry(Section section, long spare, List<Section> inner) {
    boolean isEntered(Sight sight) {
      return sight.isEntered(section) && sight.areFree(inner);
    }
  }

  /** When a vehicle comes near: the last to enter the approach, and the one in the boundary. */
  record Clock(long entered, long inBoundary) {
    static final Clock UNKNOWN = new Clock(Time.LONG_AGO, Time.LONG_AGO);
  }

  /** Only a vehicle that was seen to enter from outside is known to be still far away. */
  Clock next(Clock clock, Sight sight) {
    if (first == null || boundary == null || sight.afterGap) {
      return Clock.UNKNOWN;
    }
    long entered = first.isEntered(sight) ? sight.now + first.spare() : clock.entered();
    long inBoundary = clock.inBoundary();
    if (sight.wasFree(boundary.section()) && !sight.isFree(boundary.section())) {
      long own = boundary.isEntered(sight) ? sight.now + boundary.spare() : sight.now;
      inBoundary = sight.areFree(near) ? Math.max(own, entered) : own;
    }
    return new Clock(entered, inBoundary);
  }

  /** From when a vehicle that is seen here now could be at the crossing within {@code t_L}. */
  long dueAt(Clock clock, Sight sight) {
    if (!sight.areFree(near)) {
      return Time.LONG_AGO;
    }
    return boundary == null || sight.isFree(boundary.section()) ? Time.NEVER : clock.inBoundary();
  }
}
