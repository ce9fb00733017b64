package cz.vzpk.bench.rail;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds ways through a station. At a signal a vehicle takes one of its routes, and elsewhere any
 * track. It enters a crossing section only on a route, or past a přejezdník.
 */
public final class Itineraries {
  private static final int MOST_WALKS = 200_000;

  /** A way that begins further out than this many warning times differs in nothing that matters. */
  private static final double REACH = 2;

  private final StationModel station;
  private final Direction direction;
  private final Chooser chooser;
  private final double front;
  private final List<Span> spans;
  private final List<Itinerary.Leg> legs = new ArrayList<>();

  /** Decides wherever there is more than one way on. */
  public interface Chooser {
    /** The place of a track among so many. */
    int track(int count);

    /** One of the legs that a signal offers. */
    Itinerary.Leg leg(List<Itinerary.Leg> offered);
  }

  private Itineraries(
      StationModel station, Direction direction, List<Span> spans, double front, Chooser chooser) {
    this.station = station;
    this.direction = direction;
    this.spans = new ArrayList<>(spans);
    this.front = front;
    this.chooser = chooser;
  }

  /** A way on from where a vehicle stands, as far as it leads. */
  public static Itinerary from(StationModel station, Body body, Chooser chooser) {
    return new Itineraries(station, body.direction(), body.spans(), body.front(), chooser).walk();
  }

  /** In a loop, the way that a vehicle has come, and on from a point by another of its legs. */
  static Itinerary turned(Itinerary old, int place, Span leg, Chooser chooser) {
    List<Span> spans =
        Stream.concat(old.spans.subList(0, place + 1).stream(), Stream.of(leg)).toList();
    return new Itineraries(old.station, old.direction, spans, old.start, chooser).walk();
  }

  /** Vehicles of a length that are about to come in, at each open end of the station. */
  public static List<Body> arrivals(StationModel station, double length) {
    return ends(station, length, false);
  }

  private static List<Body> ends(StationModel station, double length, boolean deadEnds) {
    List<Body> bodies = new ArrayList<>();
    for (Direction direction : Direction.values()) {
      for (Span span : station.spans) {
        Span.End behind = span.end(direction.opposite());
        double front =
            span.end(direction).signals.stream()
                .mapToDouble(SignalPost::at)
                .reduce(span.entry(direction), Math::min);
        if ((behind.open || (deadEnds && behind.links.isEmpty())) && !span.inCrossingSection) {
          bodies.add(new Body(direction, List.of(span), front - 2 * Itinerary.HALT, length));
        }
      }
    }
    return bodies;
  }

  private Itinerary walk() {
    int unseen = 0;
    while (true) {
      SignalPost signal = nextSignal(unseen);
      Span last = spans.get(spans.size() - 1);
      if (signal != null && !station.table.hasInterlocking()) {
        legs.add(new Itinerary.Leg(signal, null, false));
      } else if (signal != null) {
        List<Itinerary.Leg> offered = offered(signal);
        if (offered.isEmpty()) {
          // Nothing can be set from it, so the vehicle is held there for good.
          legs.add(new Itinerary.Leg(signal, null, false));
          return done(false);
        }
        unseen = follow(offered.size() == 1 ? offered.get(0) : chooser.leg(offered));
      } else {
        List<Span> open =
            last.next(direction).stream()
                .filter(next -> mayEnter(last, next) && !spans.contains(next))
                .toList();
        if (open.isEmpty()) {
          return done(last.end(direction).open);
        }
        unseen = spans.size();
        spans.add(open.get(open.size() == 1 ? 0 : chooser.track(open.size())));
      }
    }
  }

  private Itinerary done(boolean leaves) {
    return new Itinerary(station, direction, spans, legs, front, leaves);
  }

  /**
   * One that leads away from the crossing and has no route in the table is passed on an unlisted
   * one.
   */
  private @Nullable SignalPost nextSignal(int unseen) {
    double passed = legs.isEmpty() ? front : legs.get(legs.size() - 1).signal().at();
    for (Span span : List.copyOf(spans.subList(unseen, spans.size()))) {
      for (SignalPost signal : span.end(direction).signals) {
        boolean holds =
            station.table.hasInterlocking()
                ? signal.at() < 0 || !signal.routes.isEmpty()
                : signal.at() < 0
                    && signal.reported() != null
                    && signal.reported().isDrivenPrejezdnik();
        if (holds && signal.at() > passed) {
          return signal;
        }
      }
    }
    return null;
  }

  /** The routes that go on from the spans which the vehicle has already. */
  private List<Itinerary.Leg> offered(SignalPost signal) {
    List<Itinerary.Leg> offered = new ArrayList<>();
    Span last = spans.get(spans.size() - 1);
    for (RouteWay route : signal.routes) {
      int place = route.spans().indexOf(last);
      if (place >= 0 || last.next(direction).contains(route.spans().get(0))) {
        offered.add(new Itinerary.Leg(signal, route, false));
        if (route.takesCallingOn()) {
          offered.add(new Itinerary.Leg(signal, route, true));
        }
      }
    }
    return offered;
  }

  /** Takes a route, and gives the place from which the next signal may stand. */
  private int follow(Itinerary.Leg leg) {
    RouteWay route = requireNonNull(leg.route());
    legs.add(leg);
    route.spans().stream().filter(span -> !spans.contains(span)).forEach(spans::add);
    int first = spans.size() - 1;
    while (first > 0
        && spans.get(first - 1).section == route.last().section
        && route.spans().contains(spans.get(first - 1))) {
      first--;
    }
    return first;
  }

  /** Only a route leads into a siding, or out of one. */
  private boolean mayEnter(Span last, Span next) {
    if (last.isSiding() != next.isSiding()) {
      return false;
    }
    if (!next.inCrossingSection || (last.inCrossingSection && last.section == next.section)) {
      return true;
    }
    Track track = Itinerary.track(station.table, next);
    return !station.table.hasInterlocking()
        && legs.stream()
            .anyMatch(leg -> Itinerary.looped(station.table, leg.signal(), track) != null);
  }

  /**
   * Every way over the crossing, from each end of the station, in the order of the table's rows.
   *
   * @param onward whether a train that has passed goes on by the next route, where there is one
   */
  public static List<Itinerary> over(StationModel station, boolean onward) {
    Map<List<?>, Itinerary> found = new LinkedHashMap<>();
    Set<SignalPost> reached = new HashSet<>();
    ends(station, 0, true).forEach(body -> walkAll(station, body, onward, found, reached));
    // A shunting signal inside a train route is reached only by a vehicle that has turned back
    // behind it.
    for (Direction direction : Direction.values()) {
      for (Span span : station.spans) {
        if (span.end(direction).signals.stream()
            .anyMatch(
                signal ->
                    signal.at() < 0 && !signal.routes.isEmpty() && !reached.contains(signal))) {
          behind(span, direction, new HashSet<>())
              .forEach(body -> walkAll(station, body, onward, found, new HashSet<>()));
        }
      }
    }
    return found.values().stream()
        .sorted(Comparator.comparingInt(way -> way.movement == null ? -1 : way.movement.index()))
        .toList();
  }

  private static void walkAll(
      StationModel station,
      Body body,
      boolean onward,
      Map<List<?>, Itinerary> found,
      Set<SignalPost> reached) {
    Odometer choices = new Odometer();
    for (int walks = 0; body.front() < 0 && choices.next(); walks++) {
      if (walks > MOST_WALKS) {
        throw new BadInputException(
            "limit",
            new Place("--site", ""),
            RailText.TOO_MANY_WAYS.of(MOST_WALKS),
            RailText.LEAVE_OUT_PARTS_PLAN.of());
      }
      Itinerary way = from(station, body, choices);
      way.legs.forEach(leg -> reached.add(leg.signal()));
      if (way.mainLeg >= 0) {
        found.putIfAbsent(nearPart(way), onward && way.leaves ? way : way.upTo(way.mainLeg));
      }
    }
  }

  /** The farthest places from which a vehicle can come up to a span without passing a signal. */
  private static List<Body> behind(Span span, Direction direction, Set<Span> seen) {
    List<Span> before = span.next(direction.opposite());
    List<Body> bodies = new ArrayList<>();
    if (before.isEmpty()
        || before.stream().anyMatch(other -> !other.end(direction).signals.isEmpty())) {
      bodies.add(new Body(direction, List.of(span), span.entry(direction) - 2 * Itinerary.HALT, 0));
    }
    before.stream()
        .filter(other -> other.end(direction).signals.isEmpty() && seen.add(other))
        .forEach(other -> bodies.addAll(behind(other, direction, seen)));
    return bodies;
  }

  /** What sets one way apart from another: all that the table knows, and all that is near. */
  private static List<?> nearPart(Itinerary way) {
    double reach = REACH * way.station.table.basic().warningTime().doubleValue();
    Predicate<Double> near = place -> way.seconds(place, 0) < reach;
    return List.of(
        way.spans.stream()
            .filter(
                span ->
                    span.entry(way.direction) < 0
                        && (span.reported() != null || near.test(span.exit(way.direction))))
            .toList(),
        way.legs.subList(0, way.mainLeg + 1).stream()
            .filter(
                leg ->
                    leg.route() == null
                        || leg.route().reported() != null
                        || near.test(leg.signal().at()))
            .toList());
  }

  /**
   * Makes every sequence of choices in turn. Past the crossing, and for calling-on before it, there
   * is none.
   */
  private static final class Odometer implements Chooser {
    private final List<int[]> wheels = new ArrayList<>();
    private int turned = -1;
    private boolean crossed;

    boolean next() {
      boolean first = turned < 0;
      turned = 0;
      crossed = false;
      while (!wheels.isEmpty()) {
        int[] last = wheels.get(wheels.size() - 1);
        if (++last[0] < last[1]) {
          return true;
        }
        wheels.remove(wheels.size() - 1);
      }
      return first;
    }

    @Override
    public int track(int count) {
      if (crossed) {
        return 0;
      }
      if (turned == wheels.size()) {
        wheels.add(new int[] {0, count});
      }
      return wheels.get(turned++)[0];
    }

    @Override
    public Itinerary.Leg leg(List<Itinerary.Leg> offered) {
      List<Itinerary.Leg> plain =
          offered.stream()
              .filter(leg -> !leg.callingOn() || leg.movement() != null)
              .sorted(Comparator.comparing(Itinerary.Leg::isSlow))
              .toList();
      crossed |= offered.get(0).signal().at() > 0;
      return plain.get(track(plain.size()));
    }
  }
}
