package cz.vzpk.tables.site.model;

import cz.vzpk.core.table.Direction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The track plan, and the ways that a train can take through it. */
public final class Plan {
  private final List<Track> tracks;
  private final List<Point> points;
  private final List<Sign> signs;
  private final Map<Track, List<Point>> pointsOn;
  private final Map<Track, List<Sign>> signsOn;
  private final Map<Spot, Point> joins = new HashMap<>();
  private final Map<Spot, Entry> buffers;

  /** A buffer stop is keyed by the spot of a train that runs into it. */
  public Plan(List<Track> tracks, List<Point> points, List<Sign> signs, Map<Spot, Entry> buffers) {
    this.tracks = List.copyOf(tracks);
    this.points = List.copyOf(points);
    this.signs = List.copyOf(signs);
    this.buffers = Map.copyOf(buffers);
    pointsOn = points.stream().collect(Collectors.groupingBy(Point::track));
    signsOn = signs.stream().collect(Collectors.groupingBy(Sign::track));
    points.forEach(
        point -> joins.put(new Spot(point.branch(), point.at(), point.facing().opposite()), point));
  }

  public List<Track> tracks() {
    return tracks;
  }

  public int low() {
    return tracks.stream().mapToInt(Track::low).min().orElseThrow();
  }

  public int high() {
    return tracks.stream().mapToInt(Track::high).max().orElseThrow();
  }

  public List<Point> points() {
    return points;
  }

  public List<Sign> signs() {
    return signs;
  }

  public List<Sign> signs(Sign.Kind kind) {
    return signs.stream().filter(sign -> sign.is(kind)).toList();
  }

  public List<Sign> signs(Track track) {
    return signsOn.getOrDefault(track, List.of());
  }

  /** The signs of a kind along the ways of a reach, both ends included. */
  public List<Sign> signs(Reach reach, Sign.Kind kind) {
    return reach.spans().stream()
        .flatMap(
            span ->
                signs(span.track()).stream()
                    .filter(
                        sign ->
                            sign.is(kind)
                                && sign.direction() == reach.origin().direction()
                                && span.holds(sign.at())))
        .distinct()
        .toList();
  }

  public Optional<Sign> at(Spot spot, Sign.Kind kind) {
    return signs(spot.track()).stream()
        .filter(sign -> sign.is(kind) && sign.spot().equals(spot))
        .findFirst();
  }

  /** The point by which a train leaves its track at the end, if there is one. */
  public Optional<Point> join(Track track, Direction going) {
    return Optional.ofNullable(joins.get(new Spot(track, track.end(going), going)));
  }

  /** Whether the track runs out of the site this way. */
  public boolean isOpen(Track track, Direction going) {
    Spot end = new Spot(track, track.end(going), going);
    return !joins.containsKey(end) && !buffers.containsKey(end);
  }

  /** The ways on, each up to its first wanted sign beyond the spot. */
  public Reach ahead(Spot from, Predicate<Sign> wanted) {
    return walk(from, from.direction(), sign -> sign.at() != from.at() && wanted.test(sign));
  }

  /** The ways by which a train can have come, each back to its last wanted sign before the spot. */
  public Reach behind(Spot from, Predicate<Sign> wanted) {
    return walk(
        from, from.direction().opposite(), sign -> sign.at() != from.at() && wanted.test(sign));
  }

  /** Like {@link #ahead}, but a sign at the spot itself counts. */
  public Reach onFrom(Spot from, Predicate<Sign> wanted) {
    return walk(from, from.direction(), wanted);
  }

  /** Like {@link #behind}, but a sign at the spot itself counts. */
  public Reach backFrom(Spot from, Predicate<Sign> wanted) {
    return walk(from, from.direction().opposite(), wanted);
  }

  /**
   * Legs are taken in running order, so no piece of track is walked twice, however many ways share
   * it.
   */
  private Reach walk(Spot origin, Direction going, Predicate<Sign> wanted) {
    Reach reach =
        new Reach(
            origin,
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    Spot start = new Spot(origin.track(), origin.at(), going);
    Queue<Spot> legs =
        new PriorityQueue<>(Comparator.comparingInt((Spot leg) -> start.to(leg.at())));
    Map<Track, Integer> walked = new HashMap<>();
    Set<Point> passed = new LinkedHashSet<>();
    legs.add(start);
    while (!legs.isEmpty()) {
      Spot leg = legs.remove();
      Track track = leg.track();
      if (start.to(leg.at()) <= walked.getOrDefault(track, -1)) {
        continue;
      }
      List<Sign> met =
          nearest(leg, sign -> sign.direction() == origin.direction() && wanted.test(sign));
      int end = met.isEmpty() ? track.end(going) : met.get(0).at();
      walked.put(track, start.to(end));
      reach.spans().add(Span.between(track, leg.at(), end));
      reach.signs().addAll(met);
      for (Point point : pointsOn.getOrDefault(track, List.of())) {
        if (leg.to(point.at()) >= 0 && (met.isEmpty() || leg.to(point.at()) < leg.to(end))) {
          passed.add(point);
          if (point.facing() == going && point.branch().kind() != Track.Kind.SIDING) {
            legs.add(new Spot(point.branch(), point.at(), going));
          }
        }
      }
      if (met.isEmpty()) {
        Point join = joins.get(leg.moved(end));
        Entry buffer = buffers.get(leg.moved(end));
        if (join != null) {
          passed.add(join);
          if (join.track().kind() != Track.Kind.SIDING) {
            legs.add(new Spot(join.track(), end, going));
          }
        } else if (buffer != null) {
          reach.buffers().add(buffer);
        } else {
          reach.edges().add(new Spot(track, end, origin.direction()));
        }
      }
    }
    reach.points().addAll(passed);
    return reach;
  }

  /** The wanted signs at the first position that has any. */
  private List<Sign> nearest(Spot leg, Predicate<Sign> wanted) {
    List<Sign> met = new ArrayList<>();
    int least = Integer.MAX_VALUE;
    for (Sign sign : signs(leg.track())) {
      int distance = leg.to(sign.at());
      if (distance >= 0 && distance <= least && wanted.test(sign)) {
        if (distance < least) {
          met.clear();
          least = distance;
        }
        met.add(sign);
      }
    }
    return met;
  }
}
