package cz.vzpk.tables.layout;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.figures.SpeedProfile;
import cz.vzpk.tables.source.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Infers a railway from the tables of one station, which mean the same section by the same name.
 * Two sections are joined if they follow each other on some way, and a point lies where the routes
 * that need it in different positions part.
 */
public final class TableLayout {
  private final List<CrossingTable> tables;
  private final List<Route> routes;
  private final Map<String, Section> named = new LinkedHashMap<>();
  private final Map<String, Integer> laneOf = new HashMap<>();
  private final List<NavigableMap<BigDecimal, Section>> lanes = new ArrayList<>();
  private final Map<Direction, Map<String, Set<String>>> neighbours =
      Map.of(Direction.ODD, new LinkedHashMap<>(), Direction.EVEN, new LinkedHashMap<>());

  private final Place place = new Place("", "");

  private TableLayout(List<CrossingTable> tables) {
    this.tables = tables;
    routes = tables.stream().flatMap(table -> table.layout().routes().stream()).toList();
    tables.forEach(
        table ->
            table
                .layout()
                .sections()
                .forEach(section -> named.putIfAbsent(section.name(), section)));
  }

  /** The railway that the tables show. */
  public static Railway of(List<CrossingTable> tables) {
    return new TableLayout(tables).build();
  }

  /** A route's sections, after the one in which its train waits. */
  public static List<Section> way(Route route) {
    return Stream.concat(Stream.ofNullable(route.signal().before()), route.sections().stream())
        .distinct()
        .toList();
  }

  private Railway build() {
    // The crossing over the most tracks knows their order best.
    List<String> tracks =
        tables.stream()
            .map(table -> table.layout().tracks())
            .sorted(Comparator.comparingInt(crossed -> -crossed.size()))
            .flatMap(List::stream)
            .map(Track::name)
            .distinct()
            .toList();
    Map<String, String> trackOf = new HashMap<>();
    for (CrossingTable table : tables) {
      for (Track track : table.layout().tracks()) {
        place(track.section().name(), tracks.indexOf(track.name()));
        trackOf.put(track.section().name(), track.name());
      }
    }
    for (List<Section> way : ways()) {
      // From the crossing outwards, so that a track keeps its lane up to its points.
      int start =
          IntStream.range(0, way.size())
              .filter(i -> trackOf.containsKey(way.get(i).name()))
              .findFirst()
              .orElse(0);
      for (int i = start + 1; i < way.size(); i++) {
        follow(way.get(i - 1), way.get(i));
      }
      for (int i = way.size() - 1; i > 0; i--) {
        follow(way.get(i), way.get(i - 1));
        join(way.get(i - 1), way.get(i));
      }
    }
    named.keySet().forEach(name -> place(name, mainLane()));
    Map<String, Piece> wholes = new LinkedHashMap<>();
    for (Section section : named.values()) {
      Chainage line =
          tables.stream()
              .map(table -> table.kilometrage().of(section.name()))
              .filter(own -> own.shift().signum() != 0)
              .findFirst()
              .orElse(tables.get(0).kilometrage().main());
      int low = Railway.metres(section.lowKm());
      int high = Math.max(low + 1, Railway.metres(section.highKm()));
      Piece.Rails rails =
          new Piece.Rails(
              trackOf.getOrDefault(section.name(), ""),
              requireNonNull(laneOf.get(section.name())),
              false,
              Integer.MAX_VALUE,
              line,
              place);
      wholes.put(
          section.name(),
          new Piece(rails, new Railway.Section(section.name(), low, high, line, place), low, high));
    }
    SectionPieces pieces = new SectionPieces(wholes, neighbours);
    link(pieces);
    Map<String, Railway.Signal> signals = new LinkedHashMap<>();
    tables.forEach(
        table ->
            table
                .layout()
                .signals()
                .forEach(
                    signal ->
                        signals.computeIfAbsent(signal.name(), name -> signal(signal, pieces))));
    Map<String, Railway.Route> own = new LinkedHashMap<>();
    routes.forEach(
        route ->
            own.putIfAbsent(
                route.name(),
                route(route, requireNonNull(signals.get(route.signal().name())), pieces)));
    return new Railway(
        pieces.all(),
        List.copyOf(signals.values()),
        List.copyOf(own.values()),
        List.of(),
        tables.stream().map(table -> crossing(table, pieces)).toList(),
        tables.get(0).kilometrage(),
        false);
  }

  private record Run(List<Section> sections, long turns, BigDecimal speed) {}

  /** The straightest and fastest first, so that the main line keeps the lane of its own track. */
  private List<List<Section>> ways() {
    List<Run> runs = new ArrayList<>();
    for (Movement movement :
        tables.stream()
            .flatMap(table -> table.movements().stream())
            .sorted(
                Comparator.comparing((Movement each) -> each.track().name().length())
                    .thenComparing(each -> each.track().name()))
            .toList()) {
      BigDecimal speed =
          SpeedProfile.of(movement).stream()
              .map(profile -> profile.topSpeed(BigDecimal.ONE))
              .reduce(BigDecimal.ZERO, BigDecimal::max);
      for (Approach approach : movement.approaches()) {
        List<Section> way =
            Stream.of(approach.sections(), List.of(movement.track().section()), movement.beyond())
                .flatMap(List::stream)
                .toList();
        runs.add(new Run(inOddOrder(way, movement.direction()), turns(way), speed));
      }
      runs.add(
          new Run(
              inOddOrder(movement.route().sections(), movement.direction()),
              turns(movement.route().sections()),
              speed));
    }
    runs.sort(
        Comparator.comparingLong(Run::turns).thenComparing(Run::speed, Comparator.reverseOrder()));
    return Stream.concat(
            runs.stream().map(Run::sections),
            routes.stream().map(route -> inOddOrder(way(route), route.signal().direction())))
        .toList();
  }

  private static List<Section> inOddOrder(List<Section> way, Direction direction) {
    List<Section> ordered = new ArrayList<>(way);
    if (direction == Direction.EVEN) {
      Collections.reverse(ordered);
    }
    return ordered;
  }

  /** The points that lie minus on the routes that a way follows or is part of. */
  private long turns(List<Section> way) {
    return routes.stream()
        .filter(route -> way.containsAll(route.sections()) || route.sections().containsAll(way))
        .filter(
            route ->
                route.signal().before() == null
                    || way.contains(route.signal().before())
                    || isEnteredFromOutside(route, way))
        .flatMap(route -> route.points().stream())
        .filter(point -> !point.plus())
        .distinct()
        .count();
  }

  private static boolean isEnteredFromOutside(Route route, List<Section> way) {
    Section first = route.sections().get(0);
    return first.equals(way.get(0)) || first.equals(way.get(way.size() - 1));
  }

  private int mainLane() {
    Map<Integer, Long> filled =
        laneOf.values().stream()
            .collect(Collectors.groupingBy(lane -> lane, TreeMap::new, Collectors.counting()));
    return Collections.max(filled.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private void follow(Section from, Section next) {
    Integer lane = laneOf.get(from.name());
    if (lane != null) {
      place(next.name(), lane);
    }
  }

  /**
   * The km of a section are those of its longest leg, so only sections that lie apart overrule a
   * way.
   */
  private void join(Section from, Section next) {
    boolean onward = from.lowKm().compareTo(next.highKm()) < 0;
    Direction direction = onward ? Direction.ODD : Direction.EVEN;
    if (!requireNonNull(neighbours.get(direction.opposite()))
        .getOrDefault(from.name(), Set.of())
        .contains(next.name())) {
      requireNonNull(neighbours.get(direction))
          .computeIfAbsent(from.name(), name -> new LinkedHashSet<>())
          .add(next.name());
      requireNonNull(neighbours.get(direction.opposite()))
          .computeIfAbsent(next.name(), name -> new LinkedHashSet<>())
          .add(from.name());
    }
  }

  /**
   * A section takes the lane that it wants, or the next that is free. An overlap of 3.12 takes
   * none.
   */
  private void place(String name, int wanted) {
    Section section = requireNonNull(named.get(name));
    for (int lane = wanted; !laneOf.containsKey(name); lane++) {
      while (lanes.size() <= lane) {
        lanes.add(new TreeMap<>());
      }
      Map.Entry<BigDecimal, Section> before = lanes.get(lane).lowerEntry(section.highKm());
      if (before == null
          || before.getValue().highKm().compareTo(section.lowKm()) <= 0
          || followsOnARoute(before.getValue(), section)) {
        lanes.get(lane).put(section.lowKm(), section);
        laneOf.put(name, lane);
      }
    }
  }

  private boolean followsOnARoute(Section one, Section other) {
    return routes.stream()
        .map(TableLayout::way)
        .anyMatch(way -> way.contains(one) && way.contains(other));
  }

  private void link(SectionPieces pieces) {
    Set<String> placed = new HashSet<>();
    Map<List<String>, List<Railway.Setting>> facing = new HashMap<>();
    // Tables often name a point only on the routes that turn off. That is a guess, and so comes
    // second.
    for (boolean guessing : List.of(false, true)) {
      for (Direction direction : Direction.values()) {
        requireNonNull(neighbours.get(direction))
            .forEach(
                (section, legs) -> {
                  Map<String, Map<String, Boolean>> needs =
                      legs.size() < 2 ? Map.of() : needs(section, legs);
                  needs.forEach(
                      (point, positions) -> {
                        boolean fits =
                            guessing
                                ? needs.size() == 1 && positions.size() < legs.size()
                                : Set.copyOf(positions.values()).size() > 1;
                        if (fits && placed.add(point)) {
                          positions.forEach(
                              (leg, plus) ->
                                  facing
                                      .computeIfAbsent(
                                          List.of(section, leg), joint -> new ArrayList<>())
                                      .add(setting(point, plus)));
                        }
                      });
                });
      }
    }
    for (Direction direction : Direction.values()) {
      requireNonNull(neighbours.get(direction))
          .forEach(
              (section, legs) ->
                  legs.forEach(
                      leg ->
                          pieces.link(
                              section,
                              leg,
                              direction,
                              facing.getOrDefault(List.of(section, leg), List.of()),
                              facing.getOrDefault(List.of(leg, section), List.of()))));
    }
  }

  /** For each point, the position in which all the routes over each leg that name it need it. */
  private Map<String, Map<String, Boolean>> needs(String section, Set<String> legs) {
    Map<String, Map<String, Set<Boolean>>> asked = new TreeMap<>();
    for (Route route : routes) {
      if (route.sections().stream().anyMatch(own -> own.name().equals(section))) {
        for (Section leg : way(route).stream().filter(own -> legs.contains(own.name())).toList()) {
          route
              .points()
              .forEach(
                  set ->
                      asked
                          .computeIfAbsent(set.point().name(), name -> new TreeMap<>())
                          .computeIfAbsent(leg.name(), name -> new HashSet<>())
                          .add(set.plus()));
        }
      }
    }
    Map<String, Map<String, Boolean>> needs = new TreeMap<>();
    asked.forEach(
        (point, positions) ->
            positions.forEach(
                (leg, all) -> {
                  if (all.size() == 1) {
                    needs
                        .computeIfAbsent(point, name -> new TreeMap<>())
                        .put(leg, all.contains(true));
                  }
                }));
    return needs;
  }

  private Railway.Setting setting(String point, boolean plus) {
    return new Railway.Setting(new Railway.Point(point, false, true, place), plus);
  }

  /**
   * A signal stands beside the section in which trains wait at it, or else beside one of its
   * routes.
   */
  private Railway.Signal signal(Signal signal, SectionPieces pieces) {
    List<Route> own =
        routes.stream().filter(route -> route.signal().name().equals(signal.name())).toList();
    Section before = signal.before();
    int at = Railway.metres(signal.km());
    int main = mainLane();
    Piece beside =
        Stream.concat(Stream.ofNullable(before), own.stream().map(route -> route.sections().get(0)))
            .findFirst()
            .map(section -> pieces.stem(section.name()))
            .orElseGet(
                () ->
                    Collections.min(
                        pieces.all(),
                        Comparator.comparing((Piece piece) -> piece.track().lane() != main)
                            .thenComparingInt(
                                piece -> Math.abs(piece.exit(signal.direction()) - at))));
    boolean startsTrains = own.stream().anyMatch(route -> route.kind() == Route.Kind.TRAIN);
    return new Railway.Signal(
        signal.name(),
        signal.kind(),
        startsTrains,
        false,
        startsTrains,
        signal.direction(),
        at,
        beside,
        before == null ? null : beside.section(),
        signal.repeats() == null ? "" : signal.repeats().name(),
        place);
  }

  private Railway.Route route(Route route, Railway.Signal signal, SectionPieces pieces) {
    boolean shunting = route.kind() == Route.Kind.SHUNT;
    Map<Piece, Integer> speeds = new LinkedHashMap<>();
    Section last = route.signal().before();
    for (Section section : route.sections()) {
      pieces
          .onTo((last == null ? section : last).name(), section.name())
          .forEach(
              piece -> speeds.put(piece, shunting ? Railway.SHUNTING_SPEED : Integer.MAX_VALUE));
      last = section;
    }
    return new Railway.Route(
        route.name(),
        shunting,
        signal,
        speeds,
        route.sections().stream()
            .map(section -> requireNonNull(pieces.stem(section.name()).section()))
            .toList(),
        route.points().stream().map(set -> setting(set.point().name(), set.plus())).toList(),
        null,
        place);
  }

  private Railway.Crossing crossing(CrossingTable table, SectionPieces pieces) {
    List<Piece> crossed =
        table.layout().tracks().stream().map(track -> pieces.stem(track.section().name())).toList();
    return new Railway.Crossing(
        table.crossing(),
        table.station(),
        table.line(),
        Railway.metres(table.km()),
        crossed,
        crossed,
        null,
        List.of(),
        null,
        place);
  }
}
