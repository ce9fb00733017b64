package cz.vzpk.bench.soak;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rail.Body;
import cz.vzpk.bench.rail.Driver;
import cz.vzpk.bench.rail.Itineraries;
import cz.vzpk.bench.rail.Itinerary;
import cz.vzpk.bench.rail.Order;
import cz.vzpk.bench.rail.Simulator;
import cz.vzpk.bench.rail.StationModel;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Thinks up the orders of one vehicle. The same outing gives the same orders in the same places.
 */
final class Roamer implements Driver.Programme, Itineraries.Chooser {
  private static final List<Double> LENGTHS_METRES = List.of(12.3, 45.3, 45.3, 130.3, 320.3);
  private static final double ENGINE_METRES = 14.1;
  private static final int TRIES = 8;

  /** A vehicle that has found no way out after so many more orders is taken off the track. */
  private static final int MOST_ESCAPES = 12;

  private final Trial trial;
  private final StationModel station;
  private final Outing outing;
  private final SplittableRandom random;
  private int orders;

  /** What makes an outing other than a plain run. */
  enum Quirk {
    LATE_ROUTES,
    DRIVING,
    PAUSES,
    PUT_BACK,
    ON_SIGHT,
    SPLITS,
    REMOTE,
    CALLING_ON
  }

  /**
   * One vehicle's visit.
   *
   * @param stops how many of its orders end inside the station
   */
  record Outing(long startMillis, long seed, int stops, Set<Quirk> quirks) {
    /** The same with one thing less, in each way that is possible. */
    List<Outing> simpler() {
      List<Outing> simpler = new ArrayList<>();
      if (stops > 0) {
        simpler.add(new Outing(startMillis, seed, stops - 1, quirks));
      }
      for (Quirk quirk : quirks) {
        Set<Quirk> fewer = EnumSet.copyOf(quirks);
        fewer.remove(quirk);
        simpler.add(new Outing(startMillis, seed, stops, fewer));
      }
      if (startMillis > 0) {
        simpler.add(new Outing(0, seed, stops, quirks));
      }
      return simpler;
    }
  }

  Roamer(Trial trial, StationModel station, Outing outing) {
    this.trial = trial;
    this.station = station;
    this.outing = outing;
    random = new SplittableRandom(outing.seed());
  }

  /** Brings it to one of the station's open ends, as a rule one that leads over the crossing. */
  void enter(Simulator simulator, List<Body> arrivals, Episode episode) {
    double length = pick(LENGTHS_METRES);
    boolean crossing = random.nextInt(10) > 0;
    Itinerary way = episode.standing();
    for (int i = 0;
        episode.standing() == null && (way == null || (crossing && way.mainLeg() < 0 && i < TRIES));
        i++) {
      way = Itineraries.from(station, pick(arrivals), this);
    }
    Order order = order(requireNonNull(way), length, false);
    simulator.add(episode.standing() == null ? order : order.leaveLocked(), length, this);
  }

  @Override
  public @Nullable Order next(Body body, boolean held) {
    if (orders > outing.stops() + MOST_ESCAPES) {
      trial.lifted();
      return null;
    }
    boolean leaving = orders >= outing.stops();
    Itinerary way = null;
    for (int i = 0;
        way == null
            || (i < TRIES && (leaving ? !way.leaves() : way.mainLeg() < 0 && random.nextBoolean()));
        i++) {
      way =
          Itineraries.from(
              station, random.nextInt(held ? 4 : 2) == 0 ? body : body.reversed(), this);
    }
    return order(way, body.length(), held);
  }

  /** An engine leaves its train, and has orders enough to run round it. */
  @Override
  public Driver.@Nullable Portion uncouple(Body body) {
    long seed = random.nextLong();
    boolean splits =
        has(Quirk.SPLITS, 4)
            && orders <= outing.stops()
            && body.length() > 2 * ENGINE_METRES
            && trial.hasRoom();
    return splits
        ? new Driver.Portion(
            ENGINE_METRES, new Roamer(trial, station, new Outing(0, seed, 3, outing.quirks())))
        : null;
  }

  private boolean has(Quirk quirk, int oneIn) {
    return random.nextInt(oneIn) == 0 && outing.quirks().contains(quirk);
  }

  private Order order(Itinerary way, double length, boolean held) {
    Order order =
        new Order(way).givenUp(random.nextLong(75_000, 130_000), random.nextLong(3_000, 40_000));
    order.startAfter(random.nextLong(orders == 0 || random.nextBoolean() ? 5_000 : 70_000));
    for (int leg = 0; leg < way.legs().size(); leg++) {
      long late = random.nextLong(70_000);
      order.setAfter(leg, has(Quirk.LATE_ROUTES, 2) ? late : 0);
    }
    double stop = place(way, length);
    if (orders++ < outing.stops()) {
      order.stopAt(stop);
    }
    double pace = random.nextBoolean() ? 1 : random.nextDouble(0.4, 1);
    double gathering =
        random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble(0.4, 1.3);
    double braking = random.nextDouble(0.4, 1.2);
    if (has(Quirk.DRIVING, 1)) {
      order.driven(pace, gathering, braking);
    }
    hinder(order, length, held);
    return order;
  }

  private void hinder(Order order, double length, boolean held) {
    double pause = place(order.way(), length);
    long pauseMillis = random.nextLong(random.nextInt(6) == 0 ? 200_000 : 30_000);
    if (has(Quirk.PAUSES, 3)) {
      order.pause(pause, pauseMillis);
    }
    long putBack = random.nextLong(70_000);
    long deaf = random.nextBoolean() ? 0 : random.nextLong(60_000);
    if (has(Quirk.PUT_BACK, 2)) {
      order.putBack(putBack, deaf);
    }
    if (has(Quirk.ON_SIGHT, 1)
        || (held && orders > outing.stops() + 1)
        || order.way().legs().stream().anyMatch(Itinerary.Leg::isSlow)) {
      order.onSight();
    }
    Order.Press press = pick(List.of(Order.Press.values()));
    order.press(
        has(Quirk.REMOTE, 1) && orders <= outing.stops() + 1 ? press : Order.Press.WITH_ROUTE);
    long emergency = random.nextLong(-10_000, 20_000);
    order.emergencyRoute(emergency);
    if (random.nextBoolean() && !station.table().hasInterlocking()) {
      order.followPoints(this);
    }
  }

  /** Anywhere; or at a signal; or just clear of a section, as one who is to turn back. */
  private double place(Itinerary way, double length) {
    double anywhere = way.start() + random.nextDouble() * Math.max(0, way.end() - way.start());
    double clear = pick(way.spans()).entry(way.direction()) + length + random.nextDouble(1, 20);
    double signal =
        way.legs().isEmpty()
            ? anywhere
            : pick(way.legs()).signal().at() - random.nextDouble(0.5, 10);
    double place = pick(List.of(anywhere, clear, clear, signal));
    return place > way.start() && place < way.end() ? place : anywhere;
  }

  @Override
  public int track(int count) {
    return random.nextInt(count);
  }

  @Override
  public Itinerary.Leg leg(List<Itinerary.Leg> offered) {
    boolean callingOn = trial.isInterlockingOut() || has(Quirk.CALLING_ON, 2);
    List<Itinerary.Leg> fitting =
        offered.stream().filter(leg -> leg.callingOn() == callingOn).toList();
    return pick(fitting.isEmpty() ? offered : fitting);
  }

  private <T> T pick(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }
}
