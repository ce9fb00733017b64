package cz.vzpk.tables.design;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Signal;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.Way;
import cz.vzpk.tables.source.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what keeps a plan from giving any safe table for a crossing, whatever its figures. */
final class PlanFaults {
  private PlanFaults() {}

  /** Each crossed track needs a section of its own over the whole width of the crossing. */
  static List<Finding> ofDetection(List<Side> sides) {
    Set<Finding> found = new LinkedHashSet<>();
    Map<Railway.Section, String> tracks = new HashMap<>();
    for (Side side : sides) {
      Railway.Crossing crossing = side.crossing();
      Railway.Section section = side.piece().section();
      if (section == null) {
        found.add(
            Finding.error(
                "gap",
                crossing.place(),
                DesignText.TRACK_NO_DETECTION.of(side.track(), crossing.name()),
                DesignText.ADD_SECTION_OVER_CROSSING.of()));
      } else if (side.metres(section.entry(side.direction())) < 0
          || !side.piece().links(side.direction()).stream()
              .allMatch(link -> link.to().sharesSection(side.piece()))) {
        found.add(
            Finding.error(
                "edge",
                section.place(),
                DesignText.SECTION_DOES_NOT_HOLD.of(section.name(), crossing.name()),
                DesignText.MOVE_END_LEAST_M.of(
                    Math.max(Math.abs(crossing.at() - side.edge()) - side.piece().length(), 1))));
      } else if (!tracks.computeIfAbsent(section, own -> side.track()).equals(side.track())) {
        found.add(
            Finding.error(
                "crossing-section",
                section.place(),
                DesignText.SECTION_HOLDS_CROSSING_BOTH.of(
                    section.name(), tracks.get(section), side.track()),
                DesignText.GIVE_EACH_SECTION_OWN.of()));
      }
    }
    return List.copyOf(found);
  }

  /** A signal that covers the crossing needs its routes, a joint, and a kind that fits. */
  static List<Finding> ofSignals(List<Side> sides, Surroundings around, boolean interlocked) {
    List<Finding> found = new ArrayList<>();
    Set<Railway.Signal> starting =
        sides.stream()
            .flatMap(side -> side.routes().stream())
            .map(Railway.Route::signal)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Railway.Crossing crossing = sides.get(0).crossing();
    for (Railway.Signal signal : facing(around)) {
      boolean repeats = !signal.repeats().isEmpty();
      if (!starting.contains(signal) && !repeats) {
        boolean unused = sides.get(0).railway().routesFrom(signal).isEmpty();
        found.add(
            new Finding(
                unused ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                "route-without-movement",
                signal.place(),
                DesignText.VEHICLE_CAN_RUN_OVER.of(signal.name(), crossing.name()),
                unused
                    ? DesignText.ADD_ROUTES_SIGNAL.of()
                    : DesignText.CONFIRM_INTERLOCKING_NO_SUCH.of()));
      }
    }
    for (Railway.Signal signal : around.covering) {
      Railway.Section section = signal.piece().section();
      if (interlocked && section != null && signal.before() == null) {
        int behind =
            Railway.run(
                signal.direction(), signal.at(), section.entry(signal.direction().opposite()));
        found.add(
            Finding.error(
                "signal-place",
                signal.place(),
                DesignText.NO_JOINT_STANDS_SO.of(signal.name()),
                DesignText.ADD_JOINT_THERE_MOVE.of(section.name(), behind)));
      }
    }
    return found;
  }

  /** The covering signals, and the main signal behind each shunting signal among them. */
  private static Set<Railway.Signal> facing(Surroundings around) {
    Set<Railway.Signal> signals = new LinkedHashSet<>(around.covering);
    for (Railway.Signal shunt : around.covering) {
      if (!shunt.main()
          && shunt.kind() == Signal.Kind.INTERLOCKING
          && !shunt.piece().track().siding()
          && shunt.piece().section() != null) {
        Way.into(
                shunt.piece(),
                shunt.direction(),
                steps -> mainSignal(steps, shunt.direction()).isPresent())
            .forEach(
                way -> mainSignal(way.withUndetected(), shunt.direction()).ifPresent(signals::add));
      }
    }
    return signals;
  }

  private static Optional<Railway.Signal> mainSignal(List<Way.Step> steps, Direction direction) {
    return steps.stream()
        .flatMap(step -> Stream.ofNullable(step.piece().signal(direction)))
        .filter(Railway.Signal::main)
        .findFirst();
  }

  /**
   * D4: in a loop a train is annulled only along its route, so that must span the opposite
   * approach.
   */
  static List<Finding> ofAnnulment(List<MovementDesign> movements) {
    List<Finding> found = new ArrayList<>();
    for (MovementDesign leaving : movements) {
      Railway.Section end = leaving.route.end();
      movements.stream()
          .filter(
              other -> !other.driverStarts && other.side.direction() != leaving.side.direction())
          .flatMap(other -> other.approaches.stream())
          .map(ApproachDesign::sections)
          .filter(way -> way.indexOf(end) > 0)
          .map(way -> way.get(0))
          .findFirst()
          .ifPresent(
              first ->
                  found.add(
                      Finding.error(
                          "annulment",
                          leaving.route.place(),
                          DesignText.TRAIN_WOULD_START_STUJ.of(leaving.name(), first.name()),
                          DesignText.LET_ROUTE_END_M.of(
                              first.name(),
                              Railway.run(
                                  leaving.side.direction(),
                                  end.entry(leaving.side.direction().opposite()),
                                  first.entry(leaving.side.direction().opposite()))))));
    }
    return found;
  }
}
