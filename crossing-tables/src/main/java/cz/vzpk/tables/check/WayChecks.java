package cz.vzpk.tables.check;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.yaml.Findings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds where a table contradicts its own routes and signals. A table need not name every point of
 * a route, nor every route, so nothing is concluded from what it leaves out.
 */
final class WayChecks {
  private final CrossingTable table;
  private final Findings findings;
  private final Map<Section, List<Route>> routesFrom = new HashMap<>();
  private final Map<Section, List<Route>> routesOver = new HashMap<>();

  /** Sections in which vehicles stand, and in which no way is therefore taken to part. */
  private final Set<Section> berths = new HashSet<>();

  WayChecks(CrossingTable table, Findings findings) {
    this.table = table;
    this.findings = findings;
    for (Route route : table.layout().routes()) {
      routesFrom.computeIfAbsent(route.sections().get(0), first -> new ArrayList<>()).add(route);
      Entrances.wayOf(route)
          .forEach(
              section -> routesOver.computeIfAbsent(section, over -> new ArrayList<>()).add(route));
    }
    table
        .layout()
        .signals()
        .forEach(signal -> Optional.ofNullable(signal.before()).ifPresent(berths::add));
    table.layout().tracks().forEach(track -> berths.add(track.section()));
  }

  void run() {
    table.layout().signals().forEach(this::waitingSection);
    Set<Route> moved = table.movements().stream().map(Movement::route).collect(Collectors.toSet());
    for (Route route : table.layout().routes()) {
      if (!moved.contains(route) && KilometrageChecks.runsBackwards(route)) {
        findings.error(
            "order",
            route,
            "sections",
            CheckText.ROUTE_RUNS_AGAINST_SIGNAL.of(route.name(), route.signal().name()),
            CheckText.LIST_SECTIONS_RUNNING_ORDER_CORRECT.of());
      }
      routesFrom.getOrDefault(route.sections().get(0), List.of()).stream()
          .filter(other -> other.index() > route.index() && part(route, other))
          .findFirst()
          .ifPresent(other -> samePoints(route, other));
      Entrances.wayOf(route).stream()
          .map(section -> routesOver.getOrDefault(section, List.of()))
          .min(Comparator.comparingInt(List::size))
          .orElseThrow()
          .stream()
          .filter(other -> contradict(route, other))
          .findFirst()
          .ifPresent(other -> sameWay(route, other));
    }
    for (Movement movement : table.movements()) {
      for (Approach approach : movement.approaches()) {
        if (leadsToItsSignal(movement, approach) && followsItsRoute(movement, approach)) {
          points(movement, approach);
        }
      }
    }
  }

  private void waitingSection(Signal signal) {
    Section before = signal.before();
    if (before != null
        && signal.direction().metres(before.entryKm(signal.direction()), signal.km()).signum()
            <= 0) {
      findings.error(
          "signal",
          signal,
          "before",
          CheckText.LIES_BEHIND_SIGNAL_SO.of(before.name(), signal.name()),
          CheckText.NAME_SECTION_FRONT_SIGNAL_CORRECT.of());
    }
  }

  /** Whether two routes from one signal go different ways, though they need the same points. */
  private static boolean part(Route one, Route other) {
    int shared = Math.min(one.sections().size(), other.sections().size());
    return one.signal().equals(other.signal())
        && !one.points().isEmpty()
        && Set.copyOf(one.points()).equals(Set.copyOf(other.points()))
        && !one.sections().subList(0, shared).equals(other.sections().subList(0, shared));
  }

  /** A loop may have points that nothing detects. */
  private void samePoints(Route one, Route other) {
    findings.add(
        new Finding(
            table.hasInterlocking() ? Finding.Severity.ERROR : Finding.Severity.WARNING,
            "route-points",
            findings.place(one, "points"),
            CheckText.ROUTES_GO_DIFFERENT_WAYS.of(one.name(), other.name(), one.signal().name()),
            CheckText.CORRECT_POINTS_ONE_ADD.of()));
  }

  /**
   * Whether the other route covers the whole of this one, from berth to berth, with one point the
   * other way. Two ways through one section differ in two points: where they part, and where they
   * meet.
   */
  private boolean contradict(Route route, Route other) {
    List<Section> way = Entrances.wayOf(route);
    if (route.signal().before() == null
        || !berths.contains(way.get(way.size() - 1))
        || opposed(route.points(), other.points()).size() != 1) {
      return false;
    }
    List<Section> covering = new ArrayList<>(Entrances.wayOf(other));
    if (other.signal().direction() != route.signal().direction()) {
      Collections.reverse(covering);
    }
    boolean toldAlready =
        covering.size() == way.size()
            && other.signal().before() != null
            && other.index() < route.index()
            && berths.contains(other.sections().get(other.sections().size() - 1));
    return !toldAlready && Collections.indexOfSubList(covering, way) >= 0;
  }

  private void sameWay(Route route, Route other) {
    findings.error(
        "route-points",
        route,
        "points",
        CheckText.ROUTES_RUN_THROUGH_SAME.of(
            route.name(),
            other.name(),
            opposed(route.points(), other.points()).get(0).point().name()),
        CheckText.CORRECT_POINTS_ONE.of());
  }

  private static List<Condition.PointSet> opposed(
      List<Condition.PointSet> one, List<Condition.PointSet> other) {
    return one.stream()
        .filter(set -> other.contains(new Condition.PointSet(set.point(), !set.plus())))
        .toList();
  }

  /** An approach ends as its movement's route begins. */
  private boolean leadsToItsSignal(Movement movement, Approach approach) {
    List<Section> way = Entrances.wayOf(movement.route());
    return endsWith(
        movement,
        approach,
        approach.sections(),
        way.subList(0, way.indexOf(movement.track().section())),
        movement.route(),
        "sections");
  }

  private boolean followsItsRoute(Movement movement, Approach approach) {
    Route via = approach.via();
    if (via == null || via.signal().direction() != movement.direction()) {
      return true;
    }
    Section last = via.sections().get(via.sections().size() - 1);
    int end = approach.sections().indexOf(last);
    if (end >= 0) {
      return endsWith(
          movement,
          approach,
          approach.sections().subList(0, end + 1),
          Entrances.wayOf(via),
          via,
          "via");
    }
    boolean beside =
        !via.sections().contains(movement.track().section())
            && movement
                    .direction()
                    .metres(
                        approach.sections().get(0).entryKm(movement.direction()),
                        last.entryKm(movement.direction()))
                    .signum()
                >= 0;
    if (beside) {
      findings.error(
          "via",
          approach,
          "via",
          CheckText.ROUTE_ENDS_BESIDE_APPROACH.of(via.name(), last.name(), movement.name()),
          CheckText.NAME_ROUTE_TRAIN_REACHES.of(movement.signal().name()));
    }
    return !beside;
  }

  /** Compares two ways from their ends back, as far as both go. */
  private boolean endsWith(
      Movement movement,
      Approach approach,
      List<Section> stated,
      List<Section> way,
      Route route,
      String key) {
    for (int back = 1; back <= Math.min(stated.size(), way.size()); back++) {
      Section own = stated.get(stated.size() - back);
      Section real = way.get(way.size() - back);
      if (!own.equals(real)) {
        // A way may join the route from the side, but not at the very place where its train waits.
        boolean joins =
            !route.equals(movement.route())
                && !real.equals(route.signal().before())
                && !way.contains(own)
                && routesOver.getOrDefault(own, List.of()).isEmpty();
        boolean skips = way.contains(own) || stated.contains(real);
        if (!joins && !skips) {
          findings.error(
              "approach-way",
              approach,
              key,
              CheckText.APPROACH_RUNS_THROUGH_BUT.of(
                  movement.name(), own.name(), route.name(), real.name()),
              CheckText.CORRECT_APPROACH_ROUTE_BEFORE.of(route.signal().name()));
        }
        return false;
      }
    }
    return true;
  }

  /** A deciding point that is written the wrong way round excuses the very train that is coming. */
  private void points(Movement movement, Approach approach) {
    List<Route> along =
        approach.sections().stream()
            .flatMap(section -> routesFrom.getOrDefault(section, List.of()).stream())
            .filter(
                route ->
                    route.signal().direction() == movement.direction()
                        && route.signal().before() != null
                        && Collections.indexOfSubList(approach.sections(), Entrances.wayOf(route))
                            >= 0)
            .toList();
    Route via = approach.via();
    boolean someFits =
        along.stream().anyMatch(route -> opposed(approach.points(), route.points()).isEmpty());
    for (Route route : via != null ? List.of(via) : someFits ? List.<Route>of() : along) {
      List<Condition.PointSet> wrong = opposed(approach.points(), route.points());
      if (!wrong.isEmpty()) {
        findings.error(
            "approach-points",
            approach,
            "points",
            CheckText.APPROACH_NEEDS_BUT_ROUTE.of(
                movement.name(), wrong.get(0).text(), route.name()),
            CheckText.CORRECT_POINTS_ONE.of());
        return;
      }
    }
  }
}
