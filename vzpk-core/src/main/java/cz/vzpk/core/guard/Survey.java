package cz.vzpk.core.guard;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Works out running times and lanes from a table's distances and speeds. */
final class Survey {
  /** Metres divided by km/h, times this, are milliseconds. */
  private static final double MILLIS = 3_600;

  /** The speed of calling-on where a table has no row for it, as Annex B reckons. */
  private static final BigDecimal ON_SIGHT = BigDecimal.valueOf(40);

  final CrossingTable table;
  final long warning;

  /** All lanes. Movements that run alike share one. */
  final List<Lane> lanes = new ArrayList<>();

  Survey(CrossingTable table) {
    this.table = table;
    warning = Time.of(table.basic().warningTime());
  }

  /** The least time from a position to the edge. A train is taken to reach each speed at once. */
  static long runningTime(Movement movement, Approach approach, BigDecimal km) {
    double left = movement.metresToEdge(km).doubleValue();
    double speed = movement.speed().doubleValue();
    double time = 0;
    for (Approach.SpeedChange change : approach.speeds()) {
      double rest = Math.min(left, movement.metresToEdge(change.km()).doubleValue());
      time += (left - rest) / speed;
      left = rest;
      speed = change.speed().doubleValue();
    }
    return Math.round(MILLIS * (time + left / speed));
  }

  /** G7: how long the lamps must have been lit before a train may start from a position. */
  long lightNeeded(Movement movement, BigDecimal km) {
    return movement.approaches().stream()
        .mapToLong(approach -> warning - runningTime(movement, approach, km))
        .reduce(0, Math::max);
  }

  /** The movement's lanes, by their places in {@link #lanes}. */
  List<Integer> lanesOf(Movement movement) {
    Set<Lane> own = new LinkedHashSet<>();
    for (Approach approach : movement.approaches()) {
      own.add(lane(movement, approach, unguarded(approach)));
      for (Route route : table.layout().routes()) {
        if (table.hasInterlocking() && joins(route, movement, approach)) {
          List<Section> side =
              withBefore(route).stream().filter(section -> !isWatched(section, movement)).toList();
          own.add(lane(movement, approach, side));
        }
      }
    }
    own.removeIf(lane -> lane.near().isEmpty() && lane.boundary() == null);
    own.stream().filter(lane -> !lanes.contains(lane)).forEach(lanes::add);
    return own.stream().map(lanes::indexOf).toList();
  }

  /** An approach, less what lies before a signal that has a permit of its own to wait for. */
  private List<Section> unguarded(Approach approach) {
    Route via = approach.via();
    List<Section> sections = approach.sections();
    return via != null && table.movements().stream().anyMatch(row -> row.route().equals(via))
        ? sections.subList(Math.max(0, sections.indexOf(via.sections().get(0))), sections.size())
        : sections;
  }

  private Lane lane(Movement movement, Approach approach, List<Section> sections) {
    Direction direction = movement.direction();
    List<Section> near = new ArrayList<>();
    Lane.Entry first = null;
    Lane.Entry boundary = null;
    for (Section section : sections) {
      long spare = runningTime(movement, approach, section.entryKm(direction)) - warning;
      Lane.Entry entry = new Lane.Entry(section, spare, after(section, direction));
      if (spare < 0) {
        near.add(section);
      } else if (section.equals(approach.last())
          || runningTime(movement, approach, section.exitKm(direction)) < warning) {
        boundary = entry;
      }
      first = first == null && spare >= 0 ? entry : first;
    }
    return new Lane(List.copyOf(near), first, boundary, approach.points());
  }

  /** Whether a route leads into the approach, perhaps from the side. */
  private static boolean joins(Route route, Movement movement, Approach approach) {
    return route.signal().direction() == movement.direction()
        && approach.sections().contains(route.sections().get(route.sections().size() - 1));
  }

  private static boolean isWatched(Section section, Movement movement) {
    return movement.approaches().stream().anyMatch(other -> other.sections().contains(section));
  }

  private static List<Section> withBefore(Route route) {
    return Stream.concat(Stream.ofNullable(route.signal().before()), route.sections().stream())
        .distinct()
        .toList();
  }

  /** The sections that follow one in a direction, on any route. */
  private List<Section> after(Section section, Direction direction) {
    Set<Section> next = new LinkedHashSet<>();
    BiConsumer<List<Section>, Direction> add =
        (way, runs) -> {
          int place = way.indexOf(section);
          int beside = runs == direction ? place + 1 : place - 1;
          if (place >= 0 && beside >= 0 && beside < way.size()) {
            next.add(way.get(beside));
          }
        };
    table.layout().routes().forEach(r -> add.accept(withBefore(r), r.signal().direction()));
    for (Movement movement : table.movements()) {
      movement.approaches().forEach(way -> add.accept(way.sections(), movement.direction()));
    }
    return List.copyOf(next);
  }

  /** The table's movements, and then calling-on wherever a train route has no row for it (3.13). */
  List<Movement> movements() {
    List<Movement> all = new ArrayList<>(table.movements());
    for (Movement row : table.hasInterlocking() ? table.movements() : List.<Movement>of()) {
      if (row.route().kind() == Route.Kind.TRAIN
          && all.stream().noneMatch(other -> other.callingOn() && isAlike(other, row))) {
        all.add(calledOn(row, all.size()));
      }
    }
    return all;
  }

  /** Whether two movements run from one signal over one track. */
  static boolean isAlike(Movement one, Movement other) {
    return one.signal().equals(other.signal()) && one.track().equals(other.track());
  }

  private static Movement calledOn(Movement row, int index) {
    BigDecimal none = BigDecimal.ZERO;
    List<Approach> ways =
        row.approaches().stream()
            .map(a -> new Approach("", null, a.points(), a.sections(), none, none, none, none))
            .toList();
    BigDecimal speed = row.speed().min(ON_SIGHT);
    return new Movement(
        index, row.route(), true, row.track(), false, speed, none, ways, none, none, null);
  }
}
