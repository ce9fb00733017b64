package cz.vzpk.bench.rail;

import cz.vzpk.core.table.Direction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the first thing on a vehicle's way at which it must stop, signals apart. */
final class Lookout {
  /** Vehicles that are not coupled stand this far apart, in metres. */
  static final double GAP = 0.4;

  /** The place at which the front must stand. */
  double stop;

  /** The vehicle or the point that is the cause, if either is. */
  @Nullable Driver vehicle;

  Itinerary.@Nullable PointUse point;

  Lookout(Driver own, double limit, List<Driver> drivers, Interlocking interlocking) {
    stop = limit;
    Vehicle self = own.vehicle;
    for (Itinerary.PointUse use : self.way.points) {
      if (use.from() > self.front
          && use.from() - Itinerary.HALT < stop
          && !interlocking.lies(use.setting())) {
        stop = use.from() - Itinerary.HALT;
        point = use;
      }
    }
    sections(own, drivers, interlocking);
    for (Driver other : drivers) {
      double meets =
          other.equals(own) ? Double.POSITIVE_INFINITY : meets(self, other.vehicle) - GAP;
      if (meets < stop) {
        stop = meets;
        vehicle = other;
        point = null;
      }
    }
  }

  /**
   * With no route, a vehicle keeps out of the routes of others, and enters an occupied section only
   * on sight.
   */
  private void sections(Driver own, List<Driver> drivers, Interlocking interlocking) {
    Itinerary way = own.vehicle.way;
    for (int i = 0; i < way.spans.size(); i++) {
      Span span = way.spans.get(i);
      double entry = span.entry(way.direction);
      boolean joint = i == 0 || way.spans.get(i - 1).section != span.section;
      if (entry - Itinerary.HALT >= stop) {
        return;
      }
      if (joint
          && entry > own.vehicle.front
          && span.section != Span.UNDETECTED
          && !own.signaller.holds(span)
          && (interlocking.isLockedAgainst(span.section, own.vehicle)
              || (!own.isOnSight() && isTaken(span.section, own, drivers)))) {
        stop = entry - Itinerary.HALT;
        point = null;
      }
    }
  }

  private static boolean isTaken(int section, Driver own, List<Driver> drivers) {
    for (Driver driver : drivers) {
      Vehicle other = driver.vehicle;
      // One that follows, or waits to come in behind, is in nobody's way.
      double reach = other.way.direction == own.vehicle.way.direction ? other.front : other.claim;
      for (Span span : driver.equals(own) ? List.<Span>of() : other.way.spans) {
        if (span.section == section
            && reach >= span.entry(other.way.direction)
            && !other.isPast(span.exit(other.way.direction))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The first place ahead that another vehicle stands on, or has for its own. */
  private static double meets(Vehicle self, Vehicle other) {
    Direction theirs = other.way.direction;
    boolean along = theirs == self.way.direction;
    double tail = other.front - other.length;
    double nearest = Double.POSITIVE_INFINITY;
    List<Span> spans = other.way.spans;
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      if (self.way.placeOf(span) >= 0 && other.claims(span)) {
        double from =
            i == 0 && span.end(theirs.opposite()).open ? tail : Math.max(tail, span.entry(theirs));
        double to =
            i == spans.size() - 1 && other.way.leaves
                ? other.claim
                : Math.min(other.claim, span.exit(theirs));
        boolean ahead = along ? other.front > self.front || from > self.front : -from > self.front;
        nearest = ahead ? Math.min(nearest, along ? from : -to) : nearest;
      }
    }
    return nearest;
  }
}
