package cz.vzpk.app.panel;

import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Layout;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.tables.print.Lanes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The station as its tables show it, for a page to draw. A table has no track plan, so lanes,
 * points and platforms are derived.
 */
final class StationPlan {
  private final List<CrossingTable> tables;
  private final Lanes lanes;

  StationPlan(List<CrossingTable> tables) {
    this.tables = tables;
    lanes = new Lanes(tables);
  }

  static List<String> names(List<? extends Element> elements) {
    return elements.stream().map(Element::name).toList();
  }

  static List<Map<String, String>> tracks(CrossingTable table) {
    return table.layout().tracks().stream()
        .map(track -> Map.of("name", track.name(), "section", track.section().name()))
        .toList();
  }

  /** The plan, in which {@code more} are states to be marked beside the tables' own inputs. */
  Map<String, Object> describe(List<String> more) {
    List<Route> routes =
        tables.stream().flatMap(table -> table.layout().routes().stream()).toList();
    Forks forks = new Forks(lanes.joints(), routes);
    return Map.of(
        "sections",
        each(Layout::sections, this::section),
        "joints",
        lanes.joints().stream()
            .map(joint -> List.of(joint.low().name(), joint.high().name()))
            .toList(),
        "signals",
        each(Layout::signals, signal -> signal(signal, routes)),
        "routes",
        each(
            Layout::routes,
            route ->
                Map.of(
                    "name",
                    route.name(),
                    "kind",
                    route.kind(),
                    "sections",
                    names(route.sections()),
                    "way",
                    Forks.way(route))),
        "points",
        each(Layout::points, point -> point(point.name(), forks)),
        "derailers",
        each(
            Layout::derailers,
            derailer ->
                Map.of("name", derailer.name(), "section", covered("derailer " + derailer.name()))),
        "inputs",
        Stream.concat(
                tables.stream()
                    .flatMap(table -> new Vocabulary(table).slots().stream())
                    .map(Slot::name),
                more.stream())
            .distinct()
            .toList(),
        "crossings",
        tables.stream().map(this::crossing).toList());
  }

  /** Every table's elements of one kind, each name once. */
  private <T extends Element> List<Map<String, Object>> each(
      Function<Layout, List<T>> kind, Function<T, Map<String, Object>> describe) {
    Map<String, T> byName = new LinkedHashMap<>();
    tables.forEach(
        table ->
            kind.apply(table.layout())
                .forEach(element -> byName.putIfAbsent(element.name(), element)));
    return byName.values().stream().map(describe).toList();
  }

  private Map<String, Object> section(Section section) {
    return Map.of(
        "name",
        section.name(),
        "low",
        section.lowKm(),
        "high",
        section.highKm(),
        "lane",
        lanes.of(section));
  }

  /**
   * A signal stands beside the section in which trains wait at it, or else beside the first one of
   * its routes.
   */
  private Map<String, Object> signal(Signal signal, List<Route> routes) {
    List<Route> own =
        routes.stream().filter(route -> route.signal().name().equals(signal.name())).toList();
    int lane =
        Stream.concat(
                Stream.ofNullable(signal.before()),
                own.stream().map(route -> route.sections().get(0)))
            .findFirst()
            .map(lanes::of)
            .orElse(0);
    return Map.of(
        "name",
        signal.name(),
        "kind",
        signal.kind(),
        "km",
        signal.km(),
        "direction",
        signal.direction(),
        "lane",
        lane);
  }

  private Map<String, Object> point(String name, Forks forks) {
    return forks
        .of(name)
        .map(
            fork ->
                Map.<String, Object>of(
                    "name", name, "section", fork.section(), "legs", fork.legs()))
        .orElseGet(
            () -> Map.of("name", name, "section", covered("point " + name), "legs", Map.of()));
  }

  /** The crossing section of the track that a derailer or a trap point covers, or empty. */
  private String covered(String input) {
    for (Cover cover : tables.stream().flatMap(table -> table.covers().stream()).toList()) {
      String protection =
          cover.protection() instanceof Condition.PointSet set
              ? "point " + set.point().name()
              : "derailer " + cover.protection().text();
      if (protection.equals(input)) {
        return cover.track().section().name();
      }
    }
    return "";
  }

  /**
   * The side of the first post is taken to lie before the first track, and the other beyond the
   * last.
   */
  private Map<String, Object> crossing(CrossingTable table) {
    List<String> sides = table.equipment().posts().stream().map(Post::side).distinct().toList();
    return Map.of(
        "name", table.crossing(),
        "km", table.km(),
        "tracks", tracks(table),
        "sides",
            List.of(
                sides.isEmpty() ? "" : sides.get(0),
                sides.size() < 2 ? "" : sides.get(sides.size() - 1)));
  }
}
