package cz.vzpk.app.panel;

import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.core.table.Layout;
import cz.vzpk.core.table.Post;
import cz.vzpk.tables.layout.Railway;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The station of some tables, for a page to draw. */
final class StationPlan {
  private final List<CrossingTable> tables;
  private final Relief relief;

  /** It is drawn from the station's plan if that holds all of its crossings. */
  StationPlan(List<CrossingTable> tables, @Nullable Railway plan) {
    this.tables = tables;
    relief =
        plan != null && tables.stream().allMatch(table -> plan.crossing(table).isPresent())
            ? new SurveyedRelief(tables, plan)
            : new InferredRelief(tables);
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
    Map<String, Object> plan = new LinkedHashMap<>(relief.track());
    plan.put(
        "signals",
        each(Layout::signals)
            .map(
                signal ->
                    with(
                        relief.place(signal),
                        Map.of(
                            "name",
                            signal.name(),
                            "kind",
                            signal.kind(),
                            "direction",
                            signal.direction())))
            .toList());
    plan.put(
        "routes",
        each(Layout::routes)
            .map(
                route ->
                    Map.of(
                        "name",
                        route.name(),
                        "kind",
                        route.kind(),
                        "sections",
                        names(route.sections()),
                        "way",
                        names(Entrances.wayOf(route))))
            .toList());
    plan.put(
        "points",
        each(Layout::points)
            .flatMap(point -> fitting("point", point, relief.point(point.name())))
            .toList());
    plan.put(
        "derailers",
        each(Layout::derailers)
            .flatMap(derailer -> fitting("derailer", derailer, relief.derailer(derailer.name())))
            .toList());
    plan.put(
        "inputs",
        Stream.concat(
                tables.stream()
                    .flatMap(table -> new Vocabulary(table).slots().stream())
                    .map(Slot::name),
                more.stream())
            .distinct()
            .toList());
    plan.put("crossings", tables.stream().map(this::crossing).toList());
    return plan;
  }

  /** Every table's elements of one kind, each name once. */
  private <T extends Element> Stream<T> each(Function<Layout, List<T>> kind) {
    Map<String, T> byName = new LinkedHashMap<>();
    tables.forEach(
        table ->
            kind.apply(table.layout())
                .forEach(element -> byName.putIfAbsent(element.name(), element)));
    return byName.values().stream();
  }

  private static Map<String, Object> with(Map<String, Object> one, Map<String, Object> other) {
    Map<String, Object> both = new TreeMap<>(one);
    both.putAll(other);
    return both;
  }

  /** One whose place is not known stands at the track that it covers, or nowhere. */
  private Stream<Map<String, Object>> fitting(
      String kind, Element element, List<Map<String, Object>> places) {
    return places.isEmpty()
        ? Stream.of(
            Map.of(
                "name",
                element.name(),
                "section",
                covered(kind + " " + element.name()),
                "legs",
                Map.of()))
        : places.stream().map(place -> with(place, Map.of("name", element.name())));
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
        "km", relief.km(table),
        "tracks", tracks(table),
        "sides",
            List.of(
                sides.isEmpty() ? "" : sides.get(0),
                sides.size() < 2 ? "" : sides.get(sides.size() - 1)));
  }
}
