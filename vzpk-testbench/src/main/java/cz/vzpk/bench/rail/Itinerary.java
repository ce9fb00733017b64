package cz.vzpk.bench.rail;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run in one direction: its spans, the signals that it meets, and how fast it may be. */
public final class Itinerary {
  /** A vehicle that is held stands this far before what holds it, in metres. */
  static final double HALT = 0.05;

  final StationModel station;
  final Direction direction;
  final List<Span> spans;
  final List<Leg> legs;
  final List<PointUse> points;
  final SpeedLimits limits;
  final double start;
  final boolean leaves;

  /** The leg whose signal covers the crossing, or -1. */
  final int mainLeg;

  final @Nullable Movement movement;
  final @Nullable Approach approach;

  /** Infinitely far if it does not run over the crossing. */
  final double nearEdge;

  final double farEdge;

  private final int[] placeOfSpan;

  /**
   * What lies beyond a signal.
   *
   * @param route null at a přejezdník
   */
  public record Leg(SignalPost signal, @Nullable RouteWay route, boolean callingOn) {
    /** The table's row whose permit it needs, if any. */
    public @Nullable Movement movement() {
      return route == null ? null : callingOn ? route.calledOn() : route.movement();
    }

    /** Whether it is driven at shunting speed. */
    public boolean isSlow() {
      return callingOn || (route != null && route.isShunting());
    }
  }

  /** A point that no route holds, and the places between which it must lie right. */
  public record PointUse(Span.Setting setting, double from, double to) {}

  Itinerary(
      StationModel station,
      Direction direction,
      List<Span> spans,
      List<Leg> legs,
      double start,
      boolean leaves) {
    this.station = station;
    this.direction = direction;
    this.spans = List.copyOf(spans);
    this.legs = List.copyOf(legs);
    this.start = start;
    this.leaves = leaves;
    placeOfSpan = new int[station.spans.size()];
    Arrays.fill(placeOfSpan, -1);
    IntStream.range(0, spans.size()).forEach(i -> placeOfSpan[spans.get(i).id] = i);
    Span over = spans.stream().filter(span -> span.holdsCrossing).findFirst().orElse(null);
    Track track = over == null ? null : track(station.table, over);
    double half = station.table.basic().crossingWidth().doubleValue() / 2;
    nearEdge =
        over == null
            ? Double.POSITIVE_INFINITY
            : track == null ? -half : station.place(track.side(direction).edgeKm(), direction);
    farEdge =
        over == null
            ? Double.POSITIVE_INFINITY
            : track == null
                ? half
                : station.place(track.side(direction.opposite()).edgeKm(), direction);
    mainLeg =
        IntStream.range(0, legs.size())
            .filter(i -> covers(legs.get(i), track))
            .findFirst()
            .orElse(-1);
    movement = mainLeg < 0 ? null : movementOf(legs.get(mainLeg), track);
    approach =
        movement == null
            ? null
            : movement.approaches().stream()
                .filter(this::follows)
                .max(
                    Comparator.comparing((Approach each) -> each.via() != null)
                        .thenComparingInt(each -> each.sections().size()))
                .orElse(null);
    points = pointUses();
    limits = new SpeedLimits(this);
  }

  static @Nullable Track track(CrossingTable table, Span span) {
    return table.layout().tracks().stream()
        .filter(track -> track.section().equals(span.reported()))
        .findFirst()
        .orElse(null);
  }

  private boolean covers(Leg leg, @Nullable Track track) {
    return leg.route() == null ? movementOf(leg, track) != null : leg.route().crosses();
  }

  private @Nullable Movement movementOf(Leg leg, @Nullable Track track) {
    return leg.route() == null ? looped(station.table, leg.signal(), track) : leg.movement();
  }

  /** In a loop, the row for a track that a přejezdník shows or repeats. */
  static @Nullable Movement looped(CrossingTable table, SignalPost post, @Nullable Track track) {
    Signal signal = post.reported();
    return table.movements().stream()
        .filter(
            row ->
                signal != null
                    && row.track().equals(track)
                    && (row.signal().equals(signal) || row.signal().equals(signal.repeats())))
        .findFirst()
        .orElse(null);
  }

  private boolean follows(Approach listed) {
    Route via = listed.via();
    return sections().containsAll(listed.sections())
        && (via == null
            || !station.table.hasInterlocking()
            || legs.stream()
                .anyMatch(leg -> leg.route() != null && via.equals(leg.route().reported())));
  }

  /** A point that only an approach names may lie anywhere in it. */
  private List<PointUse> pointUses() {
    List<PointUse> uses = new ArrayList<>();
    for (int i = 1; i < spans.size(); i++) {
      Span from = spans.get(i - 1);
      Span to = spans.get(i);
      if (legs.stream().noneMatch(leg -> leg.route() != null && leg.route().spans().contains(to))) {
        double at = Math.min(from.exit(direction), to.entry(direction));
        from.pointsTo(to, direction)
            .forEach(
                setting -> uses.add(new PointUse(setting, at, Math.max(at, from.exit(direction)))));
      }
    }
    for (Condition.PointSet set :
        approach == null || station.planned ? List.<Condition.PointSet>of() : approach.points()) {
      Span.Setting setting = station.known(set).orElseThrow();
      boolean placed =
          uses.stream().anyMatch(use -> use.setting().point() == setting.point())
              || legs.stream()
                  .anyMatch(
                      leg ->
                          leg.route() != null
                              && leg.route().points().stream()
                                  .anyMatch(held -> held.point() == setting.point()));
      if (!placed && approach != null) {
        uses.add(new PointUse(setting, entry(approach.sections().get(0)), exit(approach.last())));
      }
    }
    uses.sort(Comparator.comparingDouble(PointUse::from));
    return List.copyOf(uses);
  }

  /** The place of a span among its own, or -1. */
  int placeOf(Span span) {
    return placeOfSpan[span.id];
  }

  public Direction direction() {
    return direction;
  }

  public List<Span> spans() {
    return spans;
  }

  public List<Leg> legs() {
    return legs;
  }

  /** The points on it that no route holds. */
  public List<PointUse> points() {
    return points;
  }

  /** The leg whose signal covers the crossing, or -1. */
  public int mainLeg() {
    return mainLeg;
  }

  /** The table's row for it, if it runs over the crossing and the table has one. */
  public @Nullable Movement movement() {
    return movement;
  }

  /** The approach of that row which it follows, if the table lists one. */
  public @Nullable Approach approach() {
    return approach;
  }

  /** Where the front begins. */
  public double start() {
    return start;
  }

  /**
   * Whether it begins at a buffer stop or behind a signal, so that its vehicle must have been there
   * before.
   */
  public boolean beginsInside() {
    return !spans.get(0).end(direction.opposite()).open;
  }

  /** Where its last span ends. */
  public double end() {
    return spans.get(spans.size() - 1).exit(direction);
  }

  /** Whether the vehicle runs on beyond that end, and is gone. */
  public boolean leaves() {
    return leaves;
  }

  public double nearEdge() {
    return nearEdge;
  }

  public double farEdge() {
    return farEdge;
  }

  /** The highest speed at a place, in metres a second. */
  public double speed(double place) {
    return limits.at(place);
  }

  /** The least time from one place to a later one. */
  public double seconds(double from, double to) {
    return limits.seconds(from, to);
  }

  /** The sections of the table that it runs through. */
  public List<Section> sections() {
    return spans.stream().map(Span::reported).filter(Objects::nonNull).distinct().toList();
  }

  /** Where it enters one of them. */
  public double entry(Section section) {
    return spans.stream()
        .filter(span -> section.equals(span.reported()))
        .mapToDouble(span -> span.entry(direction))
        .min()
        .orElseThrow();
  }

  /** Where it leaves it. */
  public double exit(Section section) {
    return spans.stream()
        .filter(span -> section.equals(span.reported()))
        .mapToDouble(span -> span.exit(direction))
        .max()
        .orElseThrow();
  }

  /** The route or the section by which it comes to the signal that covers the crossing. */
  public String from() {
    RouteWay via = mainLeg > 0 ? legs.get(mainLeg - 1).route() : null;
    if (via != null) {
      return via.name();
    }
    return approach == null
        ? sections().stream().map(Section::name).findFirst().orElse("outside")
        : approach.sections().get(0).name();
  }

  /** Its row and where it comes from, such as {@code Lc2-2aK from L-2K}. */
  public String name() {
    return nameText().toString();
  }

  /** The same in any language. */
  public Text nameText() {
    RouteWay route = mainLeg < 0 ? null : legs.get(mainLeg).route();
    return RailText.FROM.of(
        movement != null ? movement.name() : route == null ? RailText.A_VEHICLE.of() : route.name(),
        from());
  }

  /** The same run, but no further than the last span of a route. */
  Itinerary upTo(int leg) {
    RouteWay route = legs.get(leg).route();
    Span last = route != null ? route.last() : spans.get(spans.size() - 1);
    return new Itinerary(
        station,
        direction,
        List.copyOf(spans.subList(0, placeOf(last) + 1)),
        route == null ? legs : List.copyOf(legs.subList(0, leg + 1)),
        start,
        true);
  }
}
