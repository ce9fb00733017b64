package cz.vzpk.bench.rail;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rig.Rest;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Point;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.tables.layout.Fork;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.TableLayout;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tracks around one crossing: those of its plan, or else those that its table implies. It is
 * tied to the table by names alone, so what the table forgot is there all the same.
 */
public final class StationModel {
  final CrossingTable table;
  final Vocabulary names;
  final boolean planned;
  final List<Span> spans = new ArrayList<>();
  final List<RouteWay> routes = new ArrayList<>();

  /** For each point, the same one in the table, if it is there. */
  final List<Optional<Point>> points = new ArrayList<>();

  final Inputs rest;

  private final Railway railway;
  private final Railway.Crossing crossing;
  private final Map<Piece, Span> spanOf = new HashMap<>();
  private final Map<Railway.Point, Integer> pointNumbers = new HashMap<>();
  private final Map<String, Railway.Point> nearestPoints = new HashMap<>();

  /**
   * For one table.
   *
   * @param plan its station's, or null
   */
  public StationModel(CrossingTable table, @Nullable Railway plan) {
    this.table = table;
    names = new Vocabulary(table);
    rest = names.unknown().withReport(Source.SZZ, Rest.report(table));
    planned = plan != null;
    railway = plan == null ? TableLayout.of(List.of(table)) : plan;
    crossing =
        railway
            .crossing(table)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "plan",
                        new Place("--site", ""),
                        RailText.NO_SUCH_CROSSING.of(table.crossing()),
                        RailText.NAME_PLAN_TABLE_STATION.of()));
    addSpans();
    addLinks();
    addSignals();
    if (!planned) {
      ImpliedTracks.complete(this);
    }
  }

  public CrossingTable table() {
    return table;
  }

  /** The inputs of its table. */
  public Vocabulary names() {
    return names;
  }

  /** The interlocking's report with the station at rest. */
  public Inputs rest() {
    return rest;
  }

  /** Whether it comes from a plan. */
  public boolean isPlanned() {
    return planned;
  }

  /** Its routes. In a loop they are only ways. */
  public List<RouteWay> routes() {
    return Collections.unmodifiableList(routes);
  }

  public List<Span> spans() {
    return Collections.unmodifiableList(spans);
  }

  /** How many points it has. */
  public int pointCount() {
    return points.size();
  }

  /** The table's name for a point, if it has one. */
  public Optional<Point> reported(int point) {
    return points.get(point);
  }

  /** The place of a km position of the table. */
  public double place(BigDecimal km, Direction direction) {
    return direction.metres(table.km(), km).doubleValue();
  }

  double place(int position, Direction direction) {
    return Railway.run(direction, crossing.at(), position);
  }

  /** Names may repeat between the stations of a plan, and the table means the nearest. */
  private <T> Map<String, T> nearest(
      List<T> things, Function<T, String> name, ToIntFunction<T> position) {
    return things.stream()
        .collect(
            Collectors.toMap(
                name,
                thing -> thing,
                BinaryOperator.minBy(
                    Comparator.comparingInt(
                        thing -> Math.abs(position.applyAsInt(thing) - crossing.at())))));
  }

  private void addSpans() {
    Map<Railway.Section, Integer> numbers = new HashMap<>();
    railway.sections().forEach(section -> numbers.put(section, numbers.size()));
    Map<String, Railway.Section> own =
        nearest(
            railway.sections(),
            Railway.Section::name,
            section -> (section.low() + section.high()) / 2);
    List<Piece> crossed =
        Stream.concat(crossing.below().stream(), crossing.above().stream()).toList();
    for (Piece piece : railway.pieces()) {
      Railway.Section section = piece.section();
      Span span =
          new Span(
              spans.size(),
              place(piece.entry(Direction.ODD), Direction.ODD),
              place(piece.exit(Direction.ODD), Direction.ODD),
              numbers.getOrDefault(section, Span.UNDETECTED),
              section != null && section.equals(own.get(section.name()))
                  ? Element.named(table.layout().sections(), section.name()).orElse(null)
                  : null,
              piece);
      span.holdsCrossing = crossed.contains(piece);
      span.inCrossingSection =
          span.holdsCrossing
              || (section != null && crossed.stream().anyMatch(piece::sharesSection));
      spans.add(span);
      spanOf.put(piece, span);
    }
  }

  private Span span(Piece piece) {
    return requireNonNull(spanOf.get(piece));
  }

  /**
   * A sprung point is trailed however it lies. A derailer ends the track, as it is never taken off.
   */
  private void addLinks() {
    nearest(Fork.all(railway), fork -> fork.point().name(), Fork::at)
        .forEach((name, fork) -> nearestPoints.put(name, fork.point()));
    for (Piece piece : railway.pieces()) {
      for (Direction direction : Direction.values()) {
        Span.End end = span(piece).end(direction);
        end.open = piece.links(direction).isEmpty() && !piece.endsAtBufferStop(direction);
        for (Piece.Link link :
            piece.derailer(direction) == null ? piece.links(direction) : List.<Piece.Link>of()) {
          end.links.add(
              new Span.Link(
                  span(link.to()),
                  Stream.concat(
                          link.facing().stream(),
                          link.trailing().stream().filter(setting -> !setting.point().sprung()))
                      .map(this::setting)
                      .toList()));
        }
      }
    }
  }

  private Span.Setting setting(Railway.Setting setting) {
    Railway.Point point = setting.point();
    int number =
        pointNumbers.computeIfAbsent(
            point,
            unused -> {
              boolean meant = point.equals(nearestPoints.getOrDefault(point.name(), point));
              points.add(
                  meant ? Element.named(table.layout().points(), point.name()) : Optional.empty());
              return points.size() - 1;
            });
    return new Span.Setting(number, setting.plus());
  }

  /** The same position of a point of the table, which the layout need not have placed. */
  Span.Setting setting(Condition.PointSet set) {
    Optional<Point> point = Optional.of(set.point());
    if (!points.contains(point)) {
      points.add(point);
    }
    return new Span.Setting(points.indexOf(point), set.plus());
  }

  /** Of a point that {@link #setting} has been given. */
  Optional<Span.Setting> known(Condition.PointSet set) {
    int number = points.indexOf(Optional.of(set.point()));
    return number < 0 ? Optional.empty() : Optional.of(new Span.Setting(number, set.plus()));
  }

  private void addSignals() {
    Map<String, Railway.Signal> own =
        nearest(railway.signals(), Railway.Signal::name, Railway.Signal::at);
    for (Railway.Signal signal :
        railway.signals().stream().filter(Railway.Signal::holdsTrains).toList()) {
      Direction direction = signal.direction();
      Signal reported =
          signal.equals(own.get(signal.name()))
              ? Element.named(table.layout().signals(), signal.name()).orElse(null)
              : null;
      Span before = span(signal.piece());
      double at = place(signal.at(), direction);
      // 3.12: where a signal stands inside the crossing section, boards stop vehicles short of that
      // section.
      List<Span> inside = new ArrayList<>();
      while (at < 0 && before.inCrossingSection && before.next(direction.opposite()).size() == 1) {
        inside.add(0, before);
        before = before.next(direction.opposite()).get(0);
      }
      double stop =
          Stream.concat(inside.stream(), before.next(direction).stream())
              .filter(span -> span.inCrossingSection && at < 0)
              .mapToDouble(span -> span.entry(direction))
              .reduce(at, Math::min);
      SignalPost post = new SignalPost(signal.name(), stop, reported);
      railway
          .routesFrom(signal)
          .forEach(route -> post.routes.add(route(route, inside, reported != null)));
      routes.addAll(post.routes);
      Span beside =
          planned || !inside.isEmpty()
              ? before
              : ImpliedTracks.beside(this, post, direction, before);
      beside.end(direction).signals.add(post);
      beside.end(direction).signals.sort(Comparator.comparingDouble(SignalPost::at));
    }
  }

  private RouteWay route(Railway.Route route, List<Span> inside, boolean listed) {
    Route reported =
        listed ? Element.named(table.layout().routes(), route.name()).orElse(null) : null;
    List<Span> way =
        Stream.concat(inside.stream(), route.pieces().stream().map(this::span)).distinct().toList();
    Set<Span.Setting> held = new LinkedHashSet<>();
    route.points().forEach(setting -> held.add(setting(setting)));
    // Without a plan, the points between two sections are a guess, and the route's own are not.
    for (int i = 0; planned && i < way.size(); i++) {
      held.addAll(
          (i == 0 ? span(route.signal().piece()) : way.get(i - 1))
              .pointsTo(way.get(i), route.direction()));
    }
    Function<Boolean, Optional<Movement>> row =
        callingOn ->
            table.movements().stream()
                .filter(
                    movement ->
                        movement.route().equals(reported) && movement.callingOn() == callingOn)
                .findFirst();
    boolean crosses =
        place(route.signal().at(), route.direction()) < 0
            && way.stream()
                .anyMatch(span -> span.holdsCrossing && span.exit(route.direction()) > 0);
    return new RouteWay(
        route,
        way,
        List.copyOf(held),
        reported,
        row.apply(false).orElse(null),
        row.apply(true).orElse(null),
        crosses);
  }

  /** The sections of the table on either side of a point. */
  List<Section> sectionsOf(int point) {
    return spans.stream()
        .filter(
            span ->
                Stream.of(span.odd, span.even)
                    .flatMap(end -> end.links.stream())
                    .anyMatch(
                        link ->
                            link.points().stream().anyMatch(setting -> setting.point() == point)))
        .map(Span::reported)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Whether the table has a route for each position of a point. */
  boolean isEveryLegListed(int point) {
    return routes.stream()
            .map(RouteWay::reported)
            .filter(Objects::nonNull)
            .flatMap(route -> route.points().stream())
            .filter(set -> reported(point).equals(Optional.of(set.point())))
            .distinct()
            .count()
        > 1;
  }

  /** A span that the layout lacks, and nothing detects. */
  Span addUndetected(double entry, double exit, Direction direction) {
    boolean odd = direction == Direction.ODD;
    Span span =
        new Span(
            spans.size(), odd ? entry : -exit, odd ? exit : -entry, Span.UNDETECTED, null, null);
    spans.add(span);
    return span;
  }

  /** The first span that a section of the table watches. */
  Optional<Span> span(Section section) {
    return spans.stream().filter(span -> section.equals(span.reported())).findFirst();
  }
}
