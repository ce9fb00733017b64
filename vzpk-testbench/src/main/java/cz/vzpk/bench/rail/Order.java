package cz.vzpk.bench.rail;

import org.jspecify.annotations.Nullable;

/** What one vehicle is to do next. Its times count from the moment that it is given. */
public final class Order {
  final Itinerary way;
  final long[] setMillis;

  long startMillis;
  double stopAt = Double.POSITIVE_INFINITY;
  double pace = 1;
  double acceleration = Double.POSITIVE_INFINITY;
  double braking = Double.POSITIVE_INFINITY;
  double pauseAt = Double.POSITIVE_INFINITY;
  long pauseMillis;
  long putBackMillis = -1;
  long deafMillis;
  long emergencyMillis = -1;
  long patienceMillis = 150_000;
  long releaseMillis = 5_000;
  Press press = Press.WITH_ROUTE;
  boolean onSight;
  boolean leavesLocked;
  Itineraries.@Nullable Chooser diversion;

  /** When a driver uses the remote, where a departure needs it or the table offers one. */
  public enum Press {
    /** Only where it is needed: as the route is set, or in a loop when it would be. */
    WITH_ROUTE,
    /** Only where it is needed, as the vehicle is told to start. */
    WHEN_STARTING,
    /** As the order is given, needed or not. */
    EARLY,
    /** On coming to a stand at the signal. */
    AT_SIGNAL,
    /** Early, and again on passing the signal. */
    TWICE,
    NEVER
  }

  /**
   * The whole way at full speed, with each route asked for at once, and no time to start or stop.
   */
  public Order(Itinerary way) {
    this.way = way;
    setMillis = new long[way.legs.size()];
  }

  public Itinerary way() {
    return way;
  }

  /** A vehicle that has followed a point may have more legs than it was ordered to. */
  long setMillis(int leg) {
    return leg < setMillis.length ? setMillis[leg] : 0;
  }

  /** It stands for so long first. */
  public Order startAfter(long millis) {
    startMillis = millis;
    return this;
  }

  /** The route of a leg is asked for after so long. */
  public Order setAfter(int leg, long millis) {
    setMillis[leg] = millis;
    return this;
  }

  /** It ends with the front at a place. */
  public Order stopAt(double place) {
    stopAt = place;
    return this;
  }

  /**
   * How it is driven.
   *
   * @param share of the highest speed
   * @param gathering in m/s², as is {@code slowing}; infinite is what Annex B assumes
   */
  public Order driven(double share, double gathering, double slowing) {
    pace = share;
    acceleration = gathering;
    braking = slowing;
    return this;
  }

  /** It stands at a place for a time, and goes on. */
  public Order pause(double place, long millis) {
    pauseAt = place;
    pauseMillis = millis;
    return this;
  }

  /**
   * The next signal ahead of it is put back, and its route set again once it has stopped.
   *
   * @param deaf for a stop marker, how long its radio is lost
   */
  public Order putBack(long millis, long deaf) {
    putBackMillis = millis;
    deafMillis = deaf;
    return this;
  }

  /** Its calling-on has an emergency route, which is locked so long before the signal is given. */
  public Order emergencyRoute(long millis) {
    emergencyMillis = millis;
    return this;
  }

  /**
   * When it is given up.
   *
   * @param patience how long it may be held
   * @param release how long a route that it leaves unfinished stays locked
   */
  public Order givenUp(long patience, long release) {
    patienceMillis = patience;
    releaseMillis = release;
    return this;
  }

  public Order press(Press when) {
    press = when;
    return this;
  }

  /** It may enter an occupied section, and couples to a vehicle that stands there. */
  public Order onSight() {
    onSight = true;
    return this;
  }

  /** Its routes stay locked for the next train, as in an unstaffed station. */
  public Order leaveLocked() {
    leavesLocked = true;
    return this;
  }

  /** In a loop, it takes a point as it finds it, and goes on as the chooser says. */
  public Order followPoints(Itineraries.Chooser chooser) {
    diversion = chooser;
    return this;
  }
}
