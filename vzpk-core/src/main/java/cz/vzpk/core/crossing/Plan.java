package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Signal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A table, arranged for the machines: each list here has one machine for each of its entries. */
final class Plan {
  final CrossingTable table;
  final Vocabulary names;

  /** Movements on routes of an interlocking. */
  final List<Run> routed;

  /** Movements in a loop without one. */
  final List<Run> looped;

  /** The table's calling-on movements, then those that it lacks. */
  final List<Run> calledOn;

  /** Each track, odd then even. */
  final List<Way> departures;

  /** 3.17: the shunting routes from signals that cover the crossing. */
  final List<Route> shunts;

  final List<Signal> prejezdniky;
  final long longestSignalDelayMillis;

  /** {@code t_zz} and {@code t_ks}; negative where the table has none. */
  final long preWarningMillis;

  final long openingMillis;

  /** Of a table, or of a part of one. What adjoins what is read from the whole. */
  Plan(CrossingTable table, CrossingTable whole) {
    this.table = table;
    names = new Vocabulary(table);
    Topology topology = new Topology(whole);
    List<Run> all =
        table.movements().stream().map(movement -> new Run(topology, movement)).toList();
    List<Run> ordinary = all.stream().filter(run -> !run.movement.callingOn()).toList();
    routed = table.hasInterlocking() ? ordinary : List.of();
    looped = table.hasInterlocking() ? List.of() : ordinary;
    calledOn =
        withUnlisted(topology, all.stream().filter(run -> run.movement.callingOn()).toList());
    departures =
        table.layout().tracks().stream()
            .flatMap(
                track ->
                    Stream.of(Direction.values())
                        .map(direction -> Way.of(track, direction, whole.movements())))
            .toList();
    shunts =
        table.layout().routes().stream()
            .filter(route -> route.kind() == Route.Kind.SHUNT)
            .filter(route -> routed.stream().anyMatch(run -> run.signal().equals(route.signal())))
            .toList();
    prejezdniky = table.layout().prejezdniky();
    Barriers barriers = table.equipment().barriers();
    preWarningMillis = barriers == null ? -1 : Timer.millis(barriers.preWarning());
    BigDecimal opening = table.basic().openingTime();
    openingMillis = opening == null ? -1 : Timer.millis(opening);
    longestSignalDelayMillis =
        all.stream().mapToLong(Run::longestSignalDelayMillis).max().orElse(0);
  }

  /**
   * 3.13 holds for every covering signal, so a way that has no calling-on row is given one, without
   * a permit.
   */
  private List<Run> withUnlisted(Topology topology, List<Run> listed) {
    List<Run> runs = new ArrayList<>(listed);
    for (Run run : routed) {
      boolean served =
          runs.stream()
              .anyMatch(
                  other ->
                      other.signal().equals(run.signal())
                          && other.way.track().equals(run.way.track())
                          && run.divertingPoints.containsAll(other.divertingPoints));
      if (!served) {
        Movement like = run.movement;
        runs.add(
            new Run(
                topology,
                new Movement(
                    -1,
                    like.route(),
                    true,
                    like.track(),
                    false,
                    like.speed(),
                    like.approachLength(),
                    like.approaches(),
                    like.leastSignalDelay(),
                    like.signalDelay(),
                    null)));
      }
    }
    return List.copyOf(runs);
  }

  /** The place in {@link #departures} of a track and direction. */
  static int departureOf(Way way) {
    return 2 * way.track().index() + (way.direction() == Direction.ODD ? 0 : 1);
  }
}
