package cz.vzpk.bench.rail;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tracks that leave a loop's approaches and that no route of the table runs over. A vehicle
 * that goes there looks like one that has lost shunt, unless a point shows the way that it took.
 */
final class SideExits {
  private final Simulator simulator;

  /** For each section of an approach that starts Stůj, those that the table shows to adjoin it. */
  private final Map<Section, Set<Section>> adjoining = new HashMap<>();

  /** Those approaches, each with the direction of its trains. */
  private final Map<Approach, Direction> inwards;

  private final Map<Vehicle, Span> tails = new HashMap<>();

  SideExits(Simulator simulator, Map<Approach, Direction> inwards) {
    this.simulator = simulator;
    this.inwards = inwards;
    CrossingTable table = simulator.station.table;
    for (Approach approach : inwards.keySet()) {
      approach.sections().forEach(section -> adjoining.putIfAbsent(section, new HashSet<>()));
    }
    inwards.keySet().forEach(approach -> join(approach.sections()));
    for (Route route : inwards.isEmpty() ? List.<Route>of() : table.layout().routes()) {
      join(Entrances.wayOf(route));
    }
  }

  private void join(List<Section> way) {
    for (int i = 0; i < way.size(); i++) {
      Set<Section> known = adjoining.get(way.get(i));
      for (int j = Math.max(0, i - 1); known != null && j <= i + 1 && j < way.size(); j++) {
        known.add(way.get(j));
      }
    }
  }

  /** Takes in a move, and tells whether its tail has left an approach by such a track. */
  boolean isTakenUnseen(Vehicle vehicle) {
    for (Span span : inwards.isEmpty() ? List.<Span>of() : vehicle.way.spans) {
      if (vehicle.isIn(span)) {
        Span left = tails.put(vehicle, span);
        return left != null && !left.equals(span) && isUnseen(left.reported(), span, vehicle);
      }
    }
    return false;
  }

  private boolean isUnseen(@Nullable Section left, Span now, Vehicle vehicle) {
    Set<Section> known = adjoining.get(left);
    if (known == null || known.contains(now.reported()) || now.inCrossingSection) {
      return false;
    }
    StationModel station = simulator.station;
    for (Approach approach : inwards.keySet()) {
      // The far end has a watch of its own.
      boolean farEnd =
          approach.sections().get(0).equals(left) && inwards.get(approach) != vehicle.way.direction;
      boolean shown =
          approach.points().stream()
              .flatMap(set -> station.known(set).stream())
              .anyMatch(
                  setting ->
                      !simulator.interlocking.lies(setting)
                          && station.sectionsOf(setting.point()).contains(left));
      if (approach.sections().contains(left) && !farEnd && !shown) {
        return true;
      }
    }
    return false;
  }
}
