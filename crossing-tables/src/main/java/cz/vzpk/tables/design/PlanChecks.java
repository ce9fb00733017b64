package cz.vzpk.tables.design;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Words;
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
          "the plan has no VZPK called " + table.crossing(),
          "Name the plan of this station, or add the crossing to it with 'kind: vzpk'");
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
          "odd trains run towards " + (line.falling() ? "rising" : "falling") + " km",
          "the other way");
      return;
    }
    String km = line.text(Railway.km(crossing.at()));
    if (line.km(Railway.km(crossing.at())).compareTo(table.kilometrage().main().km(table.km()))
        != 0) {
      differs(
          true,
          table,
          "km",
          table.crossing() + " is at km " + table.kilometrage().main().text(table.km()),
          "km " + km);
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
                "in the plan, " + finding.cause() + " (" + finding.place() + ")",
                finding.remedy()));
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

  private void differs(boolean unsafe, Object part, String key, String stated, String planned) {
    findings.add(
        new Finding(
            unsafe ? Finding.Severity.ERROR : Finding.Severity.WARNING,
            "plan",
            findings.place(part, key),
            stated + ", and the plan has " + planned,
            "Correct the table, or the plan"));
  }

  private void section(Section section, Railway.@Nullable Section planned) {
    if (planned == null) {
      differs(true, section, "", "the table has section " + section.name(), "none of that name");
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
          "section " + section.name() + " reaches " + span(low, high),
          span(planned.low(), planned.high())
              + ", km "
              + planned.line().text(Railway.km(planned.low()))
              + " to "
              + planned.line().text(Railway.km(planned.high())));
    }
  }

  private String span(int low, int high) {
    return "from "
        + Math.abs(low - crossing.at())
        + " m to "
        + Math.abs(high - crossing.at())
        + " m from the crossing";
  }

  private void signal(Signal signal, Railway.@Nullable Signal planned) {
    String name = "signal " + signal.name();
    if (planned == null) {
      differs(true, signal, "", "the table has " + name, "none of that name");
      return;
    }
    if (signal.direction() != planned.direction() || signal.kind() != planned.kind()) {
      differs(
          true,
          signal,
          "direction",
          name
              + " is "
              + Words.of(signal.kind())
              + ", for "
              + Words.of(signal.direction())
              + " trains",
          Words.of(planned.kind()) + ", for " + Words.of(planned.direction()) + " trains");
    }
    int stated = Railway.run(planned.direction(), placed(signal.km()), crossing.at());
    int real = Railway.run(planned.direction(), planned.at(), crossing.at());
    if (stated != real) {
      differs(
          stated > real && stated > 0,
          signal,
          "km",
          name + " stands " + Math.abs(stated) + " m from the crossing",
          Math.abs(real) + " m, at km " + planned.piece().km(planned.at()));
    }
    Section before = signal.before();
    Railway.Section waiting =
        planned.before() == null ? planned.piece().section() : planned.before();
    if (before != null && (waiting == null || !waiting.name().equals(before.name()))) {
      differs(
          true,
          signal,
          "before",
          "a train waits at " + name + " in " + before.name(),
          waiting == null ? "no detection there" : waiting.name());
    }
    String repeats = signal.repeats() == null ? "" : signal.repeats().name();
    if (!repeats.equals(planned.repeats())) {
      differs(
          true,
          signal,
          "repeats",
          name + " repeats " + (repeats.isEmpty() ? "none" : repeats),
          planned.repeats().isEmpty() ? "none" : planned.repeats());
    }
  }

  private void route(Route route, Railway.@Nullable Route planned) {
    String name = "route " + route.name();
    if (planned == null) {
      differs(true, route, "", "the table has " + name, "none of that name");
      return;
    }
    if (!route.signal().name().equals(planned.signal().name())
        || (route.kind() == Route.Kind.SHUNT) != planned.shunting()) {
      differs(
          true,
          route,
          "signal",
          name + " is a " + Words.of(route.kind()) + " route from " + route.signal().name(),
          "a "
              + (planned.shunting() ? "shunt" : "train")
              + " route from "
              + planned.signal().name());
    }
    List<String> way = route.sections().stream().map(Section::name).toList();
    List<String> real = planned.sections().stream().map(Railway.Section::name).toList();
    if (!way.equals(real)) {
      int shared = Math.min(way.size(), real.size());
      differs(
          !way.subList(0, shared).equals(real.subList(0, shared)),
          route,
          "sections",
          name + " runs through " + way,
          real.toString());
    }
    List<String> stated = route.points().stream().map(Condition::text).toList();
    List<String> needed = planned.points().stream().map(Railway.Setting::text).toList();
    if (!Set.copyOf(stated).equals(Set.copyOf(needed))) {
      differs(
          planned.points().stream().anyMatch(setting -> stated.contains(setting.opposite().text())),
          route,
          "points",
          name + " needs the points " + stated,
          needed.toString());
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
                    "the table has point " + point.name(),
                    "no detected one of that name"));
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
                    "the table has derailer " + derailer.name(),
                    "none of that name"));
  }

  /** Whether both cross the same tracks, in the same sections. */
  private boolean tracks(List<Side> sides) {
    Set<String> stated =
        table.layout().tracks().stream()
            .map(track -> track.name() + " in " + track.section().name())
            .collect(Collectors.toCollection(TreeSet::new));
    Set<String> planned =
        sides.stream()
            .map(side -> side.track() + " in " + side.section().name())
            .collect(Collectors.toCollection(TreeSet::new));
    if (!stated.equals(planned)) {
      differs(
          true,
          table,
          "tracks",
          table.crossing() + " crosses the tracks " + stated,
          planned.toString());
    }
    return stated.equals(planned);
  }
}
