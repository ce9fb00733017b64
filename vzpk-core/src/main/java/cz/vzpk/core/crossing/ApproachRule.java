package cz.vzpk.core.crossing;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An approach, with what S2 and S3 need worked out once. */
final class ApproachRule {
  final List<Section> sections;
  final long delayMillis;

  private final @Nullable Route via;
  private final List<Route> routesFromVia;
  private final List<Condition.PointSet> points;
  private final boolean[] beforeVia;
  private final boolean[] near;

  ApproachRule(CrossingTable table, Movement movement, Approach approach) {
    sections = approach.sections();
    // A shorter delay is the safe one, so this is the one time that is rounded down.
    delayMillis = movement.callingOn() ? 0 : approach.delay().movePointRight(3).longValue();
    Route route = approach.via();
    via = route;
    routesFromVia = route == null ? List.of() : routesFrom(table, route.signal());
    points =
        Stream.concat(
                approach.points().stream(),
                route == null ? Stream.empty() : route.points().stream())
            .distinct()
            .toList();
    beforeVia = new boolean[sections.size()];
    near = new boolean[sections.size()];
    Direction direction = movement.direction();
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      BigDecimal entry = section.entryKm(direction);
      beforeVia[i] =
          route != null
              && !route.sections().contains(section)
              && direction.metres(entry, route.signal().km()).signum() > 0;
      near[i] = movement.metresToEdge(entry).compareTo(movement.approachLength()) < 0;
    }
  }

  static List<Route> routesFrom(CrossingTable table, Signal signal) {
    return table.layout().routes().stream().filter(route -> route.signal().equals(signal)).toList();
  }

  /** S2: whether a vehicle in that section could be on its way to the crossing. */
  boolean counts(int place, Station station) {
    if (place == sections.size() - 1) {
      return true;
    }
    return !station.anyAgainst(points) && (!beforeVia[place] || isViaOpen(station));
  }

  private boolean isViaOpen(Station station) {
    Route route = requireNonNull(via);
    Showing signal = station.signal(route.signal());
    return station.route(route) != Locking.FREE
        || signal == Showing.CALLING_ON
        || (signal.isClear() && !station.anyRoute(routesFromVia, Locking.LOCKED));
  }

  /** S3: whether that section begins nearer to the crossing than {@code L_p}. */
  boolean isNear(int place) {
    return near[place];
  }

  /** Whether a section that counts, and that the test picks, exists in any of the approaches. */
  static boolean any(List<ApproachRule> approaches, Station station, Predicate<Section> test) {
    for (ApproachRule approach : approaches) {
      for (int i = 0; i < approach.sections.size(); i++) {
        if (test.test(approach.sections.get(i)) && approach.counts(i, station)) {
          return true;
        }
      }
    }
    return false;
  }
}
