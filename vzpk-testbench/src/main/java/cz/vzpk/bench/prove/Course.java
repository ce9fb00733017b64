package cz.vzpk.bench.prove;

import cz.vzpk.bench.rail.Itinerary;
import cz.vzpk.bench.rail.RouteWay;
import cz.vzpk.bench.rail.SignalPost;
import cz.vzpk.bench.rail.Span;
import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way to the crossing, as the search follows a single axle along it. Any vehicle is some axles,
 * however it splits, joins or turns, so what holds for the one holds for every train.
 *
 * <p>Its sections are numbered: first those of the way in running order, then those beside it.
 */
final class Course {
  final Part part;
  final Itinerary way;
  final List<Section> sections = new ArrayList<>();

  /** The axle is in one stretch at a time. The last is the crossing itself. */
  final List<Stretch> stretches = new ArrayList<>();

  /** The positions that the way needs, of points that can excuse a section. */
  final List<Condition.PointSet> points = new ArrayList<>();

  /** The route into the approach that the logic looks at, if the way takes one. */
  final @Nullable Route via;

  /**
   * The sections of the way, and among them those of the route over the crossing; a bit for each.
   */
  final int own;

  final int routed;
  final int crossing;

  /** The sections that must be free for the signal to clear. */
  final int proved;

  /** Whether a vehicle can come into its first stretch only by backing. */
  final boolean beginsInside;

  /** In a loop, the stretch that begins an approach of at least {@code L_p}; otherwise -1. */
  final int announcing;

  /**
   * A length in which nothing changes for an axle.
   *
   * @param sections those that it occupies
   * @param leastMillis the least time to run through it
   * @param signal the one at its end that the search knows, or null
   * @param points a bit for each point at its end
   * @param branches the sections off the way from which a vehicle can back into it
   * @param openBranch whether one can do so from a track that the table does not know
   */
  record Stretch(
      int sections,
      int leastMillis,
      @Nullable SignalPost signal,
      int points,
      int branches,
      boolean openBranch) {}

  Course(StationModel station, Part part, Itinerary way) {
    this.part = part;
    this.way = way;
    Movement row = part.row;
    via =
        way.legs().subList(0, way.mainLeg()).stream()
            .map(Itinerary.Leg::route)
            .filter(Objects::nonNull)
            .map(RouteWay::reported)
            .filter(
                route ->
                    route != null
                        && row.approaches().stream()
                            .anyMatch(approach -> route.equals(approach.via())))
            .reduce((earlier, later) -> later)
            .orElse(null);
    double start = start();
    beginsInside = way.beginsInside() && start <= way.spans().get(0).entry(way.direction());
    way.sections().stream()
        .filter(section -> way.exit(section) > start && way.entry(section) <= way.nearEdge())
        .forEach(sections::add);
    row.beyond().stream()
        .limit(1)
        .filter(section -> !sections.contains(section))
        .forEach(sections::add);
    own = (1 << sections.size()) - 1;
    part.sections.stream()
        .filter(section -> !sections.contains(section))
        .limit(Integer.SIZE - 2L - sections.size())
        .toList()
        .forEach(sections::add);
    routed =
        bits(row.route().sections())
            & own
            & ~bits(Stream.ofNullable(row.signal().before()).toList());
    crossing = bits(List.of(row.track().section()));
    List<Section> listed = row.route().sections();
    proved =
        row.route().kind() == Route.Kind.TRAIN
            ? routed
            : routed & (crossing | ~bits(listed.subList(listed.size() - 1, listed.size())));
    Stream.of(
            way.approach() == null ? List.<Condition.PointSet>of() : way.approach().points(),
            via == null ? List.<Condition.PointSet>of() : via.points(),
            part.table.hasInterlocking() ? List.<Condition.PointSet>of() : row.route().points())
        .flatMap(List::stream)
        .distinct()
        .forEach(points::add);
    cut(station, start);
    announcing = announcing();
  }

  private int announcing() {
    Movement row = part.row;
    Approach approach = way.approach();
    if (part.table.hasInterlocking() || row.driverStarts() || approach == null) {
      return -1;
    }
    Section first = approach.sections().get(0);
    if (way.beginsInside()
        || row.metresToEdge(first.entryKm(row.direction())).compareTo(row.approachLength()) < 0) {
      return -1;
    }
    return IntStream.range(0, stretches.size())
        .filter(i -> (stretches.get(i).sections() & bits(List.of(first))) != 0)
        .findFirst()
        .orElse(-1);
  }

  /** Where the axle is first seen: before all that the movement reads, and before its signal. */
  private double start() {
    double start = way.legs().get(way.mainLeg()).signal().at() - 1;
    for (Section section : way.sections()) {
      start = part.sections.contains(section) ? Math.min(start, way.entry(section)) : start;
    }
    return start;
  }

  int bits(Collection<Section> some) {
    int bits = 0;
    for (Section section : some) {
      bits |= sections.contains(section) ? 1 << sections.indexOf(section) : 0;
    }
    return bits;
  }

  private void cut(StationModel station, double start) {
    Map<Double, SignalPost> signals = new HashMap<>();
    for (Itinerary.Leg leg : way.legs()) {
      RouteWay route = leg.route();
      if (route == null || route.crosses() || (via != null && via.equals(route.reported()))) {
        signals.put(leg.signal().at(), leg.signal());
      }
    }
    Map<Double, Integer> toes = new HashMap<>();
    for (Itinerary.PointUse use : way.points()) {
      station
          .reported(use.setting().point())
          .map(point -> points.indexOf(new Condition.PointSet(point, use.setting().plus())))
          .filter(place -> place >= 0)
          .ifPresent(place -> toes.merge(use.from(), 1 << place, (one, other) -> one | other));
    }
    List<Section> before =
        sections.stream()
            .filter(way.sections()::contains)
            .filter(section -> (bits(List.of(section)) & own) != 0)
            .toList();
    TreeSet<Double> cuts = new TreeSet<>(signals.keySet());
    cuts.addAll(toes.keySet());
    before.forEach(section -> cuts.addAll(List.of(way.entry(section), way.exit(section))));
    cuts.add(way.nearEdge());
    // A vehicle that backs out of a branch must clear the toe of its point.
    way.spans().stream()
        .filter(span -> span.next(way.direction()).size() > 1)
        .forEach(span -> cuts.add(span.exit(way.direction())));
    double from = start;
    for (double to : cuts.subSet(start, false, way.nearEdge(), true)) {
      double begins = from;
      int in =
          bits(
              before.stream()
                  .filter(section -> way.entry(section) <= begins && way.exit(section) > begins)
                  .toList());
      List<Span> branches = branches(from, to);
      stretches.add(
          new Stretch(
              in,
              (int) (1_000 * way.seconds(from, to)),
              signals.get(to),
              toes.getOrDefault(to, 0),
              bits(branches.stream().map(Span::reported).filter(Objects::nonNull).toList()) & ~in,
              branches.stream().anyMatch(span -> span.reported() == null)));
      from = to;
    }
    stretches.add(new Stretch(crossing, 0, null, 0, 0, false));
  }

  /** The tracks that leave the way between two places, each followed to the end of its section. */
  private List<Span> branches(double from, double to) {
    Direction direction = way.direction();
    List<Span> found = new ArrayList<>();
    for (Span span : way.spans()) {
      Deque<Span> open =
          new ArrayDeque<>(
              span.exit(direction) > from && span.exit(direction) <= to
                  ? span.next(direction)
                  : List.of());
      for (Span next = open.poll(); next != null; next = open.poll()) {
        if (next.reported() != null && next.reported().equals(span.reported())) {
          open.addAll(way.spans().contains(next) ? List.of() : next.next(direction));
        } else if (!way.spans().contains(next)) {
          found.add(next);
        }
      }
    }
    return found;
  }

  /** The sections that the axle is in. */
  int under(World world) {
    return world.stretch() == World.ABSENT ? 0 : stretches.get(world.stretch()).sections();
  }

  /** Those of its way that it has still to enter. */
  int ahead(World world) {
    int behind = 0;
    for (Stretch stretch : stretches.subList(0, world.stretch() + 1)) {
      behind |= stretch.sections();
    }
    return own & ~behind;
  }

  /** Whether a locked route keeps all others out of those. */
  boolean isExclusive(World world) {
    return part.table.hasInterlocking()
        && world.isCommitted()
        && !part.row.callingOn()
        && world.stretch() < stretches.size() - 1;
  }

  /** Whether the logic reads a section beside the way, or a point. */
  boolean hasBeside() {
    return Integer.bitCount(own) < sections.size() || !points.isEmpty();
  }

  /** In how many ways those can lie, with one of each changed at a time. */
  int besides() {
    return (1 + sections.size() - Integer.bitCount(own)) * (1 + points.size());
  }

  boolean isMain(SignalPost signal) {
    return !part.table.hasInterlocking() || signal.equals(way.legs().get(way.mainLeg()).signal());
  }

  /** Whether it is the other's way, and nowhere slower. */
  boolean covers(Course other) {
    return part.equals(other.part)
        && beginsInside == other.beginsInside
        && Objects.equals(via, other.via)
        && sections.equals(other.sections)
        && points.equals(other.points)
        && stretches.size() == other.stretches.size()
        && IntStream.range(0, stretches.size())
            .allMatch(
                i -> {
                  Stretch mine = stretches.get(i);
                  Stretch theirs = other.stretches.get(i);
                  return mine.leastMillis() <= theirs.leastMillis()
                      && mine.equals(
                          new Stretch(
                              theirs.sections(),
                              mine.leastMillis(),
                              theirs.signal(),
                              theirs.points(),
                              theirs.branches(),
                              theirs.openBranch()));
                });
  }
}
