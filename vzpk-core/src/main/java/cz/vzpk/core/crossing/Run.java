package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** A movement, with all that its rules need worked out once. */
final class Run {
  private static final BigDecimal KMH_IN_ONE_METRE_A_SECOND = new BigDecimal("3.6");

  final Movement movement;
  final String name;
  final Way way;
  final List<Section> leadIn;
  final List<Section> leadInAndCrossing;
  final List<Section> beyond;

  /** The sections from which a vehicle can come into the first of those, towards the crossing. */
  final List<Section> pastBeyond;

  final List<Route> routesFromSignal;
  final List<Condition.PointSet> divertingPoints;
  final List<ApproachRule> approaches;

  /** S2: the sections of ways in that are no approach. They always count, and get no delay. */
  final List<Section> unlisted;

  final List<Repeater> repeaters;
  final boolean hasDelay;
  final long signalDelayMillis;
  final long whenFreeDelayMillis;

  /** D2: a přejezdník that repeats the movement's own, with the {@code t_n} of its place. */
  record Repeater(Signal signal, long delayMillis) {}

  Run(Topology topology, Movement movement) {
    this.movement = movement;
    CrossingTable table = topology.table;
    name = movement.name();
    way = Way.of(movement);
    leadIn = List.copyOf(movement.leadIn());
    leadInAndCrossing = List.copyOf(route().sections().subList(0, leadIn.size() + 1));
    beyond = List.copyOf(movement.beyond());
    pastBeyond =
        beyond.stream()
            .limit(1)
            .flatMap(section -> topology.neighbours(section).stream())
            .filter(section -> !section.equals(movement.track().section()))
            .toList();
    routesFromSignal = topology.routesFrom(signal());
    List<Topology.Fork> forks = topology.forks(movement);
    divertingPoints = forks.stream().map(Topology.Fork::point).toList();
    Entrances entrances = Entrances.of(table, movement);
    approaches =
        movement.approaches().stream()
            .map(approach -> new ApproachRule(topology, movement, approach, forks, entrances))
            .toList();
    unlisted = entrances.unlisted();
    repeaters =
        table.layout().prejezdniky().stream()
            .filter(other -> movement.signal().equals(other.repeats()))
            .map(other -> new Repeater(other, leastSignalDelayMillis(table, movement, other)))
            .toList();
    hasDelay = approaches.stream().anyMatch(approach -> approach.delayMillis > 0);
    signalDelayMillis = Timer.millis(movement.signalDelay());
    Movement.WhenFree free = movement.whenFree();
    whenFreeDelayMillis =
        free == null
            ? signalDelayMillis
            : Math.min(signalDelayMillis, Timer.millis(free.signalDelay()));
  }

  /**
   * {@code t_n}: {@code t_L} less the run from there to the edge at {@code V}, in whole seconds.
   */
  private static long leastSignalDelayMillis(
      CrossingTable table, Movement movement, Signal signal) {
    BigDecimal metres = movement.metresToEdge(signal.km()).max(BigDecimal.ZERO);
    return Timer.millis(
        table
            .basic()
            .warningTime()
            .multiply(movement.speed())
            .subtract(metres.multiply(KMH_IN_ONE_METRE_A_SECOND))
            .divide(movement.speed(), 0, RoundingMode.CEILING)
            .max(BigDecimal.ZERO));
  }

  /** The longest that it, or a repeating přejezdník, waits for. */
  long longestSignalDelayMillis() {
    return repeaters.stream().mapToLong(Repeater::delayMillis).reduce(signalDelayMillis, Math::max);
  }

  Route route() {
    return movement.route();
  }

  Signal signal() {
    return movement.signal();
  }

  /** S2: whether the test picks any section that counts for it. */
  boolean anyCounting(Station station, Predicate<Section> test) {
    for (ApproachRule approach : approaches) {
      for (int i = 0; i < approach.sections.size(); i++) {
        if (test.test(approach.sections.get(i)) && approach.counts(i, station)) {
          return true;
        }
      }
    }
    return anyUnlisted(test);
  }

  boolean anyUnlisted(Predicate<Section> test) {
    for (Section section : unlisted) {
      if (test.test(section)) {
        return true;
      }
    }
    return false;
  }

  /** D1: whether one train could start both, before a point has settled which track it takes. */
  boolean sharesApproachWith(Run other) {
    return movement.direction() == other.movement.direction()
        && approaches.stream()
            .anyMatch(
                own ->
                    other.approaches.stream()
                        .anyMatch(theirs -> !Collections.disjoint(own.sections, theirs.sections)));
  }
}
