package cz.vzpk.bench.rail;

import cz.vzpk.core.table.Section;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A train, or any part of one. It runs with an even acceleration from one mark to the next. */
public final class Vehicle {
  /** A length that counts as none, in metres. */
  static final double NOTHING = 1e-6;

  final double length;

  Itinerary way;
  double front;
  double speed;

  /** The place up to which the track is its own. */
  double claim;

  /** When its front reaches {@link #toFront}. */
  long dueMillis = Long.MAX_VALUE;

  /** When it passed the signal that covers the crossing on this run, or -1. */
  long authorisedMillis = -1;

  private double[] marks = {};
  private double acceleration;
  private double fromFront;
  private double fromSpeed;
  private double toFront;
  private long fromMillis;
  private double target = Double.NaN;

  Vehicle(Itinerary way, double length) {
    this.length = length;
    this.way = way;
    front = way.start;
    claim = front;
    follow(way);
  }

  /** Takes another way that has the same spans under it. */
  void follow(Itinerary next) {
    way = next;
    DoubleStream.Builder places = DoubleStream.builder();
    for (Span span : way.spans) {
      places
          .add(span.entry(way.direction))
          .add(span.entry(way.direction) + length)
          .add(span.exit(way.direction) + length);
    }
    way.legs.forEach(leg -> places.add(leg.signal().at()).add(leg.signal().at() + length));
    Arrays.stream(way.limits.from).forEach(places);
    marks = places.add(way.nearEdge).add(way.farEdge + length).build().sorted().toArray();
    target = Double.NaN;
  }

  public Itinerary way() {
    return way;
  }

  public double front() {
    return front;
  }

  public double length() {
    return length;
  }

  /** When it passed the signal that covers the crossing on this run, or -1. */
  public long authorisedMillis() {
    return authorisedMillis;
  }

  /** Whether its tail has left a place. Marks are such sums, so this is exact at a mark. */
  boolean isPast(double place) {
    return front >= place + length;
  }

  /** Whether it stands on a span of its way, or has it for its own. */
  boolean claims(Span span) {
    return claim >= span.entry(way.direction) && !isPast(span.exit(way.direction));
  }

  boolean isIn(Span span) {
    return way.placeOf(span) >= 0
        && front >= span.entry(way.direction)
        && !isPast(span.exit(way.direction));
  }

  /** Whether any part of it is in a section of the table. */
  public boolean isIn(Section section) {
    for (Span span : way.spans) {
      if (span.reported() != null && span.reported().index() == section.index() && isIn(span)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has yet to come into the station. */
  public boolean isOutside() {
    return front < way.spans.get(0).entry(way.direction);
  }

  /** Whether any part of it is on the crossing. */
  public boolean isOnCrossing() {
    return front >= way.nearEdge && !isPast(way.farEdge);
  }

  /** Whether it has left the crossing behind on this run. */
  public boolean hasCrossed() {
    return isPast(way.farEdge);
  }

  /** Whether it has crossed on this run, and its section is behind it too. */
  boolean hasLeftCrossingSection() {
    return hasCrossed()
        && way.spans.stream().noneMatch(span -> span.inCrossingSection && isIn(span));
  }

  /** Where it stands. */
  public Body body() {
    List<Span> under = way.spans.stream().filter(this::isIn).toList();
    return new Body(
        way.direction, under.isEmpty() ? List.of(way.spans.get(0)) : under, front, length);
  }

  double brakingDistance(double braking) {
    return speed * speed / (2 * braking);
  }

  /** Moves it on to a time, and tells whether it has reached a mark. */
  boolean advance(long nowMillis) {
    if (dueMillis == Long.MAX_VALUE) {
      return false;
    }
    if (nowMillis >= dueMillis) {
      front = toFront;
      speed = front >= target ? 0 : speedAfter(toFront - fromFront);
      dueMillis = Long.MAX_VALUE;
      target = Double.NaN;
      return true;
    }
    double seconds = (nowMillis - fromMillis) / 1_000.0;
    double run =
        Math.max(
            0,
            Math.min(
                fromSpeed * seconds + acceleration * seconds * seconds / 2,
                toFront - fromFront - NOTHING));
    front = fromFront + run;
    speed = speedAfter(run);
    return false;
  }

  private double speedAfter(double metres) {
    return Math.sqrt(Math.max(0, fromSpeed * fromSpeed + 2 * acceleration * metres));
  }

  /** Runs as fast as it may so as to stand at a place. It brakes harder than usual if it must. */
  void steer(double stop, Order order, long nowMillis) {
    if (stop == target) {
      return;
    }
    target = stop;
    claim = Math.max(front, stop);
    double room = stop - front;
    if (room <= NOTHING) {
      speed = 0;
      dueMillis = Long.MAX_VALUE;
      return;
    }
    double top = way.speed(front) * order.pace;
    double safe = Double.isInfinite(order.braking) ? top : Math.sqrt(2 * order.braking * room);
    boolean sudden = Double.isInfinite(order.acceleration) || isOutside();
    speed = Math.min(top, sudden ? Math.max(speed, safe) : speed);
    double spare = room - brakingDistance(order.braking);
    double metres;
    if (spare < Itinerary.HALT && speed > 0 && Double.isFinite(order.braking)) {
      acceleration = -speed * speed / (2 * room);
      metres = room;
    } else if (speed < top - NOTHING && !sudden) {
      acceleration = order.acceleration;
      metres =
          Math.min(
              (top * top - speed * speed) / (2 * acceleration),
              spare / (1 + acceleration / order.braking));
    } else {
      acceleration = 0;
      metres = spare;
    }
    fromFront = front;
    fromSpeed = speed;
    fromMillis = nowMillis;
    toFront = Math.min(nextMark(), metres >= room - NOTHING ? stop : front + metres);
    double run = toFront - front;
    dueMillis = nowMillis + Math.max(1, (long) Math.ceil(2_000 * run / (speed + speedAfter(run))));
  }

  private double nextMark() {
    for (double mark : marks) {
      if (mark > front) {
        return mark;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
