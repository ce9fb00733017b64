package cz.vzpk.tables.design;

import static cz.vzpk.tables.figures.Formulas.plain;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.read.Keys;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.yaml.Findings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs each vehicle that the plan allows, at its speeds, against the approaches and delays of a
 * table.
 */
record WarningChecks(CrossingTable table, Findings findings) {
  void run(List<Side> sides, Map<String, Railway.Route> planned) {
    for (Side side : sides) {
      for (Railway.Route route : side.routes()) {
        if (Element.named(table.movements(), route.name()).isEmpty()) {
          findings.error(
              "plan",
              Keys.STUJ,
              "movements",
              DesignText.PLAN_ROUTE_RUNS_OVER.of(route.name(), route.place()),
              DesignText.ADD_ROUTE_MOVEMENT_VZPK.of());
        }
      }
    }
    for (Movement movement : table.movements()) {
      Railway.Route route = planned.get(movement.route().name());
      Optional<Side> side =
          sides.stream()
              .filter(
                  each ->
                      each.track().equals(movement.track().name()) && each.routes().contains(route))
              .findFirst();
      if (route != null && side.isPresent()) {
        movement(movement, side.get(), route);
      } else if (route != null) {
        findings.error(
            "plan",
            movement,
            "track",
            DesignText.PLAN_DOES_NOT_CROSS.of(route.name(), movement.track().name()),
            DesignText.CORRECT_TABLE_PLAN.of());
      }
    }
  }

  private void movement(Movement movement, Side side, Railway.Route route) {
    BigDecimal warning = table.basic().warningTime();
    int reach =
        movement.approaches().stream()
            .mapToInt(
                approach ->
                    movement
                        .metresToEdge(approach.sections().get(0).entryKm(movement.direction()))
                        .intValue())
            .max()
            .orElseThrow();
    List<Arrival> arrivals =
        Arrival.all(side, route, movement.callingOn() || route.shunting(), warning, reach);
    Set<String> unlisted =
        Entrances.of(table, movement).unlisted().stream()
            .map(Section::name)
            .collect(Collectors.toSet());
    arrivals.stream()
        .filter(
            arrival ->
                !movement.driverStarts() && !isSeenFromItsBufferStop(movement, arrival, unlisted))
        .min(Comparator.comparing(arrival -> given(movement, arrival, unlisted)))
        .ifPresent(
            arrival ->
                tooLate(
                    movement,
                    "approaches",
                    DesignText.VEHICLE_PLAN_SPEEDS_NOT.of(movement.name(), arrival.name()),
                    DesignText.START_APPROACH_FURTHER_OUT.of(),
                    given(movement, arrival, unlisted)));
    int signal = side.metres(route.signal().at());
    arrivals.stream()
        .map(arrival -> arrival.seconds(signal).add(movement.signalDelay()))
        .min(Comparator.naturalOrder())
        .ifPresent(
            given ->
                tooLate(
                    movement,
                    "t_ns",
                    DesignText.VEHICLE_STARTS_COMES_TOO.of(route.signal().name(), movement.name()),
                    DesignText.LENGTHEN_T_NS.of(),
                    given));
    Movement.WhenFree free = movement.whenFree();
    if (free != null) {
      arrivals.stream()
          .flatMap(
              arrival ->
                  arrival.entries().stream()
                      .filter(
                          step -> arrival.way().section(step).name().equals(free.section().name()))
                      .map(step -> arrival.seconds(arrival.metres(step)).add(free.signalDelay())))
          .min(Comparator.naturalOrder())
          .ifPresent(
              given ->
                  tooLate(
                      free,
                      "t_ns",
                      DesignText.VEHICLE_BEFORE_FREE_COMES.of(
                          free.section().name(), movement.name()),
                      DesignText.LENGTHEN_T_NS.of(),
                      given));
    }
    speed(movement, arrivals, warning);
  }

  private void speed(Movement movement, List<Arrival> arrivals, BigDecimal warning) {
    BigDecimal top =
        arrivals.stream()
            .map(
                arrival ->
                    arrival
                        .profile()
                        .topSpeed(
                            arrival
                                .profile()
                                .approachLength(warning)
                                .min(BigDecimal.valueOf(arrival.metres(arrival.lastStep())))))
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    if (top.compareTo(movement.speed()) > 0) {
      findings.add(
          Finding.error(
                  "plan",
                  findings.place(movement, "V"),
                  DesignText.V_PLAN_ALLOWS_KM.of(
                      movement.name(),
                      Text.decimal(plain(movement.speed())),
                      Text.decimal(plain(top))),
                  DesignText.CORRECT_TABLE_GIVE_PLAN.of())
              .with(new Finding.Figures(movement.speed(), top, null)));
    }
  }

  private void tooLate(Object part, String key, Text cause, Text remedy, BigDecimal given) {
    BigDecimal missing = table.basic().warningTime().subtract(given);
    if (missing.signum() > 0) {
      findings.add(
          Finding.error(
                  "plan",
                  findings.place(part, key),
                  cause,
                  DesignText.S_MISSING.of(remedy, missing.setScale(1, RoundingMode.CEILING)))
              .with(new Finding.Figures(null, null, given.setScale(1, RoundingMode.FLOOR))));
    }
  }

  /** A vehicle that can only start from within the watched sections gets its warning from t_ns. */
  private static boolean isSeenFromItsBufferStop(
      Movement movement, Arrival arrival, Set<String> unlisted) {
    Set<String> watched = new HashSet<>(unlisted);
    movement
        .approaches()
        .forEach(approach -> approach.sections().forEach(section -> watched.add(section.name())));
    return arrival.isDeadEnd(arrival.lastStep())
        && arrival.entries().stream()
            .allMatch(step -> watched.contains(arrival.way().section(step).name()));
  }

  /** How long before a vehicle is at the edge the table starts Stůj for it (S2, S3). */
  private BigDecimal given(Movement movement, Arrival arrival, Set<String> unlisted) {
    List<Integer> entries = arrival.entries();
    List<String> names = entries.stream().map(step -> arrival.way().section(step).name()).toList();
    BigDecimal longest = BigDecimal.ZERO;
    for (int i = 0; i < entries.size(); i++) {
      BigDecimal entering = arrival.seconds(arrival.metres(entries.get(i)));
      if (unlisted.contains(names.get(i))) {
        longest = longest.max(entering);
      }
      for (Approach approach : movement.approaches()) {
        Section section = Element.named(approach.sections(), names.get(i)).orElse(null);
        if (section == null
            || !(Entrances.reachesNear(movement, section) || isFor(approach, arrival))) {
          continue;
        }
        Section first = approach.sections().get(0);
        boolean near =
            movement
                    .metresToEdge(section.entryKm(movement.direction()))
                    .compareTo(movement.approachLength())
                < 0;
        if (near
            || movement.callingOn()
            || !names.contains(first.name())
            || comesFromTheSide(arrival, entries.get(names.indexOf(first.name())), first)) {
          longest = longest.max(entering);
        } else {
          // The delay runs from the first section, even if that one is excused.
          BigDecimal delayed =
              arrival
                  .seconds(arrival.metres(entries.get(names.indexOf(first.name()))))
                  .subtract(approach.delay());
          longest = longest.max(entering.min(delayed));
        }
      }
    }
    return longest;
  }

  /**
   * S3: whether the table shows that the vehicle enters a first section elsewhere than at its far
   * end.
   */
  private boolean comesFromTheSide(Arrival arrival, int step, Section first) {
    Direction direction = arrival.way().direction();
    List<Piece.Link> links = arrival.way().piece(step).links(direction.opposite());
    Set<String> sideways =
        table.layout().routes().stream()
            .map(Entrances::wayOf)
            .filter(way -> way.contains(first))
            .flatMap(
                way ->
                    way.stream()
                        .filter(other -> Math.abs(way.indexOf(other) - way.indexOf(first)) == 1))
            .filter(
                other ->
                    direction.metres(first.entryKm(direction), other.exitKm(direction)).signum()
                        > 0)
            .map(Section::name)
            .collect(Collectors.toSet());
    return !links.isEmpty()
        && links.stream()
            .map(link -> link.to().section())
            .allMatch(before -> before != null && sideways.contains(before.name()));
  }

  /** Whether neither its points nor its {@code via} would let that vehicle off. */
  private static boolean isFor(Approach approach, Arrival arrival) {
    Route via = approach.via();
    Railway.Route taken = arrival.via();
    Set<String> against =
        arrival.way().steps().stream()
            .flatMap(step -> Stream.concat(step.facing().stream(), step.trailing().stream()))
            .map(setting -> setting.opposite().text())
            .collect(Collectors.toSet());
    return Stream.concat(
                approach.points().stream(), via == null ? Stream.empty() : via.points().stream())
            .noneMatch(point -> against.contains(point.text()))
        && (via == null || (taken != null && taken.name().equals(via.name())));
  }
}
