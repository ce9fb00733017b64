package cz.vzpk.bench.rail;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries out one order of a vehicle, and obeys the signals that its {@link Signaller} clears. */
public final class Driver {

  /** How long it takes to throw a point by hand, or to couple. */
  private static final long HANDWORK_MILLIS = 4_000;

  /** How often a driver who follows another looks again. */
  private static final long GLANCE_MILLIS = 3_000;

  /** An emergency brake is this much stronger than the service brake. */
  private static final double EMERGENCY = 1.5;

  final Vehicle vehicle;
  final Programme programme;
  final Order order;
  final Remote remote;
  final Signaller signaller;

  private final Simulator simulator;

  private final Set<SignalPost> seenClear = new HashSet<>();

  private long startMillis;
  private double stopAt;
  private double pauseAt;
  private long pauseEndsMillis = Long.MAX_VALUE;

  private long heldMillis = -1;
  private long glanceMillis;
  private int passed;

  /** Where it will stand after a signal that it cannot stop at. */
  private double overrunTo = Double.NEGATIVE_INFINITY;

  /** Gives a vehicle its orders. */
  public interface Programme {
    /**
     * The next order of a vehicle that stands; null takes it away.
     *
     * @param held whether it gave the last one up
     */
    @Nullable Order next(Body body, boolean held);

    /**
     * The length of a portion to be uncoupled from its front first, with the programme of that; or
     * null.
     */
    default @Nullable Portion uncouple(Body body) {
      return null;
    }
  }

  /** A part of a vehicle that goes its own way. */
  public record Portion(double length, Programme programme) {}

  Driver(Simulator simulator, Order order, double length, Programme programme, long nowMillis) {
    this.simulator = simulator;
    this.order = order;
    this.programme = programme;
    vehicle = new Vehicle(order.way, length);
    remote = new Remote(simulator, vehicle, order.press);
    signaller = new Signaller(simulator, vehicle, order, nowMillis);
    startMillis = nowMillis + order.startMillis;
    stopAt = Math.min(order.stopAt, wayEnd());
    pauseAt = order.pauseAt > vehicle.front ? order.pauseAt : Double.POSITIVE_INFINITY;
  }

  private double wayEnd() {
    return vehicle.way.leaves ? Double.POSITIVE_INFINITY : vehicle.way.end() - Itinerary.HALT;
  }

  public Vehicle vehicle() {
    return vehicle;
  }

  /** Whether it stands at a signal, a point or another vehicle. */
  public boolean isHeld() {
    return heldMillis >= 0;
  }

  /** Lets a vehicle that waits go at that time. */
  public void startAt(long millis) {
    startMillis = millis;
  }

  /** Ends its order as soon as it can stop. */
  public void stopSoon() {
    stopAt = Math.min(stopAt, vehicle.front + brakingDistance());
    startMillis = 0;
  }

  double brakingDistance() {
    return vehicle.brakingDistance(order.braking);
  }

  boolean isOnSight() {
    return order.onSight;
  }

  /**
   * Whether it is on its way to the crossing, with every signal up to it passed or its route set.
   */
  boolean isWaySet() {
    Itinerary way = vehicle.way;
    // One that has crossed is on no way over the crossing, unless it is sure never to come back.
    boolean gone = Double.isInfinite(stopAt) && !simulator.shared;
    return way.mainLeg >= 0
        && stopAt > way.nearEdge
        && (gone || !vehicle.hasLeftCrossingSection())
        && IntStream.rangeClosed(passed, way.mainLeg)
            .mapToObj(way.legs::get)
            .allMatch(leg -> leg.route() == null || signaller.isGiven(leg.signal()));
  }

  /**
   * Whether it has passed the signal that covers the crossing, or cannot be sure to stop at it, and
   * has not yet crossed.
   */
  boolean isCommitted() {
    Itinerary way = vehicle.way;
    if (way.mainLeg < 0) {
      // A point has turned it away since, and may be thrown back before it gets there.
      return vehicle.authorisedMillis >= 0
          && way.points.stream().anyMatch(use -> use.from() > vehicle.front);
    }
    return !vehicle.hasCrossed()
        && (passed > way.mainLeg
            || (vehicle.speed > 0 && seenClear.contains(way.legs.get(way.mainLeg).signal())));
  }

  /** The signal at which it stands, or null. */
  @Nullable SignalPost waitsAt() {
    SignalPost next =
        passed < vehicle.way.legs.size() ? vehicle.way.legs.get(passed).signal() : null;
    return next != null && isHeld() && next.at() - vehicle.front < 2 * Itinerary.HALT ? next : null;
  }

  long heldMillis() {
    return heldMillis;
  }

  /** Moves the vehicle, and tells whether it has reached a mark. */
  boolean move(long nowMillis) {
    if (!vehicle.advance(nowMillis)) {
      return false;
    }
    List<Itinerary.Leg> legs = vehicle.way.legs;
    for (; passed < legs.size() && vehicle.front >= legs.get(passed).signal().at(); passed++) {
      if (passed == vehicle.way.mainLeg) {
        vehicle.authorisedMillis = nowMillis;
        remote.passesSignal();
      }
    }
    signaller.moved();
    return true;
  }

  /** Does what is due, and tells whether anybody else may now do more. */
  boolean act(long nowMillis) {
    boolean changed =
        signaller.askForPoints(stopAt)
            || signaller.setRoutes(this, passed, stopAt, nowMillis)
            || signaller.putBack(passed, overrunTo, seenClear, nowMillis);
    Itinerary way = vehicle.way;
    remote.use(
        way.mainLeg >= 0 && stopAt > way.legs.get(way.mainLeg).signal().at(),
        signaller.isMainSet(nowMillis),
        startMillis - nowMillis < HANDWORK_MILLIS,
        passed <= way.mainLeg && waitsAt() != null,
        nowMillis);
    if (vehicle.front >= pauseAt - Vehicle.NOTHING && pauseEndsMillis == Long.MAX_VALUE) {
      pauseEndsMillis = nowMillis + order.pauseMillis;
    }
    if (nowMillis >= pauseEndsMillis) {
      pauseAt = Double.POSITIVE_INFINITY;
      pauseEndsMillis = Long.MAX_VALUE;
    }
    double wish = nowMillis < startMillis ? vehicle.front : Math.min(stopAt, pauseAt);
    Lookout ahead =
        new Lookout(
            this, Math.min(wish, signalStop(nowMillis)), simulator.drivers, simulator.interlocking);
    double claim = vehicle.claim;
    boolean follows = ahead.vehicle != null && ahead.vehicle.vehicle.dueMillis != Long.MAX_VALUE;
    vehicle.steer(
        follows && nowMillis < glanceMillis ? Math.min(ahead.stop, claim) : ahead.stop,
        order,
        nowMillis);
    boolean stands = vehicle.dueMillis == Long.MAX_VALUE;
    heldMillis = !stands || ahead.stop >= wish ? -1 : heldMillis < 0 ? nowMillis : heldMillis;
    glanceMillis =
        !follows ? 0 : nowMillis < glanceMillis ? glanceMillis : nowMillis + GLANCE_MILLIS;
    return meet(ahead, stands, nowMillis) || changed || claim != vehicle.claim;
  }

  /** Deals with what the vehicle has come up to. */
  private boolean meet(Lookout ahead, boolean stands, long nowMillis) {
    boolean waited = isHeld() && nowMillis >= heldMillis + HANDWORK_MILLIS;
    Itinerary.PointUse point = ahead.point;

    if (point != null
        && (divert(point) || (waited && simulator.interlocking.put(point.setting(), vehicle)))) {
      return true;
    }
    if (waited
        && ahead.vehicle != null
        && order.onSight
        && simulator.shunter.couple(this, ahead.vehicle)) {
      return true;
    }
    boolean arrived =
        stands && nowMillis >= startMillis && vehicle.front >= stopAt - Vehicle.NOTHING;
    if (arrived || (isHeld() && nowMillis >= heldMillis + order.patienceMillis)) {
      simulator.shunter.finish(this, !arrived);
      return true;
    }
    return false;
  }

  /** It takes the other leg of a facing point, unless that is slower than it has been running. */
  private boolean divert(Itinerary.PointUse point) {
    Itinerary way = vehicle.way;
    for (int i = 0; order.diversion != null && i + 1 < way.spans.size(); i++) {
      Span toe = way.spans.get(i);
      for (Span.Link link :
          toe.pointsTo(way.spans.get(i + 1), way.direction).contains(point.setting())
              ? toe.end(way.direction).links
              : List.<Span.Link>of()) {
        if (link.points().stream().allMatch(simulator.interlocking::lies)
            && !link.to().inCrossingSection) {
          Itinerary other = Itineraries.turned(way, i, link.to(), requireNonNull(order.diversion));
          if (other.seconds(way.start, point.from()) <= way.seconds(way.start, point.from())
              && other.legs.size() >= passed
              && !remote.hasPressed()) {
            vehicle.follow(other);
            stopAt = Math.min(order.stopAt, wayEnd());
            simulator.observer.happened(Happening.DIVERSION, vehicle);
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * Where the first signal that holds it lets it go to. One that it cannot stop at, it overruns.
   */
  private double signalStop(long nowMillis) {
    List<Itinerary.Leg> legs = vehicle.way.legs;
    if (vehicle.front >= overrunTo - Vehicle.NOTHING) {
      overrunTo = Double.NEGATIVE_INFINITY;
    }
    for (int i = passed; i < legs.size(); i++) {
      Itinerary.Leg leg = legs.get(i);
      SignalPost signal = leg.signal();
      boolean clear =
          leg.route() == null
              ? simulator.showsClosed(signal)
              : signaller.seemsClear(signal, nowMillis);
      if (clear) {
        seenClear.add(signal);
      } else if (signal.at() > overrunTo) {
        double stands = vehicle.front + brakingDistance() / EMERGENCY;
        if (stands <= signal.at() || !seenClear.contains(signal) || overrunTo > vehicle.front) {
          return overrunTo > vehicle.front
              ? Math.min(overrunTo, signal.at() - Itinerary.HALT)
              : signal.at() - Itinerary.HALT;
        }
        overrunTo = stands + Itinerary.HALT;
        simulator.observer.happened(Happening.OVERRUN, vehicle);
      }
    }
    return overrunTo > vehicle.front ? overrunTo : Double.POSITIVE_INFINITY;
  }

  /** When it next has something to do by the clock. */
  long nextMillis(long nowMillis) {
    long next = signaller.nextMillis(nowMillis);
    long held = isHeld() ? heldMillis : Long.MIN_VALUE;
    for (long time :
        new long[] {
          vehicle.dueMillis,
          startMillis,
          pauseEndsMillis,
          glanceMillis,
          held + HANDWORK_MILLIS,
          held + order.patienceMillis,
          remote.nextMillis()
        }) {
      next = time > nowMillis ? Math.min(next, time) : next;
    }
    return next;
  }
}
