package cz.vzpk.tables.design;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.layout.Fork;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.yaml.Findings;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a table to its station's plan. A difference is an error where it can shorten a warning or
 * let Volno sound, and otherwise a warning. Places are compared by their distance from the
 * crossing, so a km jump that only one of the two knows shows as what it does.
 */
public final class PlanChecks {
  private final CrossingTable table;
  private final Railway railway;
  private final Railway.Crossing crossing;
  private final Findings findings;

  private PlanChecks(
      CrossingTable table, Railway railway, Railway.Crossing crossing, Findings findings) {
    this.table = table;
    this.railway = railway;
    this.crossing = crossing;
    this.findings = findings;
  }

  /** Adds each difference to the table's findings. */
  public static void run(CrossingTable table, Railway railway, Findings findings) {
    Optional<Railway.Crossing> crossing = railway.crossing(table);
    if (crossing.isEmpty()) {
      findings.error(
          "plan",
          table,
          "crossing",
          DesignText.PLAN_NO_VZPK_CALLED.of(table.crossing()),
          DesignText.NAME_PLAN_STATION_ADD.of());
    } else {
      new PlanChecks(table, railway, crossing.get(), findings).compare();
    }
  }

  private void compare() {
    Chainage line = railway.kilometrage().main();
    if (line.falling() != table.kilometrage().main().falling()) {
      differs(
          true,
          table,
          "oddRuns",
          DesignText.ODD_TRAINS_RUN_TOWARDS.of(line.falling() ? "rising" : "falling"),
          DesignText.OTHER_WAY.of());
      return;
    }
    Text km = Text.decimal(line.text(Railway.km(crossing.at())));
    if (line.km(Railway.km(crossing.at())).compareTo(table.kilometrage().main().km(table.km()))
        != 0) {
      differs(
          true,
          table,
          "km",
          DesignText.IS_AT_KM.of(
              table.crossing(), Text.decimal(table.kilometrage().main().text(table.km()))),
          DesignText.KM.of(km));
      return;
    }
    Map<String, Railway.Section> sections =
        nearest(railway.sections(), Railway.Section::name, Railway.Section::low);
    table.layout().sections().forEach(section -> section(section, sections.get(section.name())));
    Map<String, Railway.Signal> signals =
        nearest(railway.signals(), Railway.Signal::name, Railway.Signal::at);
    table.layout().signals().forEach(signal -> signal(signal, signals.get(signal.name())));
    Map<String, Railway.Route> routes =
        nearest(railway.routes(), Railway.Route::name, route -> route.signal().at());
    table.layout().routes().forEach(route -> route(route, routes.get(route.name())));
    fittings();
    List<Side> sides = Side.all(railway, crossing, this::edge);
    List<Finding> undetected = PlanFaults.ofDetection(sides);
    undetected.forEach(
        finding ->
            findings.error(
                "plan",
                table,
                "tracks",
                DesignText.IN_THE_PLAN.of(finding.causeText(), finding.place()),
                finding.remedyText()));
    if (undetected.isEmpty() && tracks(sides)) {
      new WarningChecks(table, findings).run(sides, routes);
      new SectionChecks(table, findings).run(sides, routes);
    }
  }

  /** Names may repeat between stations. */
  private <T> Map<String, T> nearest(
      List<T> things, Function<T, String> name, ToIntFunction<T> at) {
    return things.stream()
        .collect(
            Collectors.toMap(
                name,
                thing -> thing,
                BinaryOperator.minBy(
                    Comparator.comparingInt(
                        thing -> Math.abs(at.applyAsInt(thing) - crossing.at())))));
  }

  /** A position of the table as one of the plan. */
  private int placed(BigDecimal km) {
    return crossing.at() + Railway.metres(km.subtract(table.km()));
  }

  /** The table's edge, or that of the width if it lies further out. */
  private int edge(String track, Direction direction) {
    int half = table.basic().crossingWidth().intValue() / 2;
    int stated =
        Element.named(table.layout().tracks(), track)
            .map(own -> Railway.run(direction, placed(own.side(direction).edgeKm()), crossing.at()))
            .orElse(0);
    return crossing.at() + (direction == Direction.ODD ? -1 : 1) * Math.max(half, stated);
  }

  private void differs(boolean unsafe, Object part, String key, Text stated, Text planned) {
    findings.add(
        new Finding(
            unsafe ? Finding.Severity.ERROR : Finding.Severity.WARNING,
            "plan",
            findings.place(part, key),
            DesignText.AND_THE_PLAN_HAS.of(stated, planned),
            DesignText.CORRECT_TABLE_PLAN.of()));
  }

  private void section(Section section, Railway.@Nullable Section planned) {
    if (planned == null) {
      differs(
          true,
          section,
          "",
          DesignText.TABLE_SECTION.of(section.name()),
          DesignText.NONE_NAME.of());
      return;
    }
    int low = placed(section.lowKm());
    int high = placed(section.highKm());
    if (low != planned.low() || high != planned.high()) {
      boolean below = planned.low() < crossing.at();
      boolean above = planned.high() > crossing.at();
      // A far end that is written too far out makes a train seem to be seen sooner than it is.
      boolean unsafe = (below && low < planned.low()) || (above && high > planned.high());
      differs(
          unsafe,
          section,
          "",
          DesignText.SECTION_REACHES.of(section.name(), span(low, high)),
          DesignText.KM_TO.of(
              span(planned.low(), planned.high()),
              Text.decimal(planned.line().text(Railway.km(planned.low()))),
              Text.decimal(planned.line().text(Railway.km(planned.high())))));
    }
  }

  private Text span(int low, int high) {
    return DesignText.M_M_CROSSING.of(
        Math.abs(low - crossing.at()), Math.abs(high - crossing.at()));
  }

  private void signal(Signal signal, Railway.@Nullable Signal planned) {
    Text name = DesignText.SIGNAL.of(signal.name());
    if (planned == null) {
      differs(true, signal, "", DesignText.THE_TABLE_HAS.of(name), DesignText.NONE_NAME.of());
      return;
    }
    if (signal.direction() != planned.direction() || signal.kind() != planned.kind()) {
      differs(
          true,
          signal,
          "direction",
          DesignText.IS_FOR_TRAINS.of(name, signal.kind(), signal.direction()),
          DesignText.FOR_TRAINS.of(planned.kind(), planned.direction()));
    }
    int stated = Railway.run(planned.direction(), placed(signal.km()), crossing.at());
    int real = Railway.run(planned.direction(), planned.at(), crossing.at());
    if (stated != real) {
      differs(
          stated > real && stated > 0,
          signal,
          "km",
          DesignText.STANDS_M_CROSSING.of(name, Math.abs(stated)),
          DesignText.M_KM.of(Math.abs(real), planned.piece().km(planned.at())));
    }
    Section before = signal.before();
    Railway.Section waiting =
        planned.before() == null ? planned.piece().section() : planned.before();
    if (before != null && (waiting == null || !waiting.name().equals(before.name()))) {
      differs(
          true,
          signal,
          "before",
          DesignText.TRAIN_WAITS.of(name, before.name()),
          waiting == null ? DesignText.NO_DETECTION_THERE.of() : Text.plain(waiting.name()));
    }
    String repeats = signal.repeats() == null ? "" : signal.repeats().name();
    if (!repeats.equals(planned.repeats())) {
      differs(
          true,
          signal,
          "repeats",
          DesignText.REPEATS.of(name, repeats.isEmpty() ? DesignText.NONE.of() : repeats),
          planned.repeats().isEmpty() ? DesignText.NONE.of() : Text.plain(planned.repeats()));
    }
  }

  private void route(Route route, Railway.@Nullable Route planned) {
    Text name = DesignText.ROUTE.of(route.name());
    if (planned == null) {
      differs(true, route, "", DesignText.THE_TABLE_HAS.of(name), DesignText.NONE_NAME.of());
      return;
    }
    if (!route.signal().name().equals(planned.signal().name())
        || (route.kind() == Route.Kind.SHUNT) != planned.shunting()) {
      differs(
          true,
          route,
          "signal",
          DesignText.IS_A_ROUTE_FROM.of(name, route.kind(), route.signal().name()),
          DesignText.A_ROUTE_FROM.of(
              planned.shunting() ? "shunt" : "train", planned.signal().name()));
    }
    List<String> way = route.sections().stream().map(Section::name).toList();
    List<String> real = planned.sections().stream().map(Railway.Section::name).toList();
    if (!way.equals(real)) {
      int shared = Math.min(way.size(), real.size());
      differs(
          !way.subList(0, shared).equals(real.subList(0, shared)),
          route,
          "sections",
          DesignText.RUNS_THROUGH.of(name, way),
          Text.plain(real.toString()));
    }
    List<String> stated = route.points().stream().map(Condition::text).toList();
    List<String> needed = planned.points().stream().map(Railway.Setting::text).toList();
    if (!Set.copyOf(stated).equals(Set.copyOf(needed))) {
      differs(
          planned.points().stream().anyMatch(setting -> stated.contains(setting.opposite().text())),
          route,
          "points",
          DesignText.NEEDS_POINTS.of(name, stated),
          Text.plain(needed.toString()));
    }
  }

  private void fittings() {
    Set<String> detected =
        Fork.all(railway).stream()
            .map(Fork::point)
            .filter(Railway.Point::detected)
            .map(Railway.Point::name)
            .collect(Collectors.toSet());
    table.layout().points().stream()
        .filter(point -> !detected.contains(point.name()))
        .forEach(
            point ->
                differs(
                    true,
                    table,
                    "points",
                    DesignText.TABLE_POINT.of(point.name()),
                    DesignText.NO_DETECTED_ONE_NAME.of()));
    Set<String> derailers =
        railway.pieces().stream()
            .flatMap(piece -> Stream.ofNullable(piece.derailer(Direction.ODD)))
            .map(Railway.Derailer::name)
            .collect(Collectors.toSet());
    table.layout().derailers().stream()
        .filter(derailer -> !derailers.contains(derailer.name()))
        .forEach(
            derailer ->
                differs(
                    true,
                    table,
                    "derailers",
                    DesignText.TABLE_DERAILER.of(derailer.name()),
                    DesignText.NONE_NAME.of()));
  }

  /** Whether both cross the same tracks, in the same sections. */
  private boolean tracks(List<Side> sides) {
    Set<Text> stated =
        table.layout().tracks().stream()
            .map(track -> DesignText.IN.of(track.name(), track.section().name()))
            .collect(Collectors.toCollection(TreeSet::new));
    Set<Text> planned =
        sides.stream()
            .map(side -> DesignText.IN.of(side.track(), side.section().name()))
            .collect(Collectors.toCollection(TreeSet::new));
    if (!stated.equals(planned)) {
      differs(
          true,
          table,
          "tracks",
          DesignText.CROSSES_TRACKS.of(table.crossing(), stated),
          Text.plain(planned.toString()));
    }
    return stated.equals(planned);
  }
}
