package cz.vzpk.bench.demo;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rail.Body;
import cz.vzpk.bench.rail.Driver;
import cz.vzpk.bench.rail.Itineraries;
import cz.vzpk.bench.rail.Itinerary;
import cz.vzpk.bench.rail.Observer;
import cz.vzpk.bench.rail.Order;
import cz.vzpk.bench.rail.Simulator;
import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.bench.rail.Vehicle;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.traffic.Bench;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Route;
import cz.vzpk.tables.LoadedTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The simulated railway, worked by hand: a way can be set with no train on it, and a train sent at
 * any moment.
 */
final class Traffic implements Observer, Driver.Programme, Itineraries.Chooser {
  static final int TRAIN_METRES = 60;

  private static final long APPEAR_MILLIS = 2_000;
  private static final long NEVER = Long.MAX_VALUE / 4;
  private static final int TRIES = 50;

  /**
   * Long enough for a train that goes back by another route to have the first released by the
   * letter.
   */
  private static final long RELEASE_MILLIS = 20_000;

  private final StationModel station;
  private final Bench bench;
  private final Timeline timeline;
  private final Consumer<Cue> told;
  private final Simulator simulator;
  private final List<Driver> unsent = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);

  private long sent;

  /** {@code told} hears of each cue before the bench does. */
  Traffic(
      StationModel station,
      LoadedTable loaded,
      Bench bench,
      Timeline timeline,
      Consumer<Cue> told) {
    this.station = station;
    this.bench = bench;
    this.timeline = timeline;
    this.told = told;
    simulator = new Simulator(station, loaded, bench, this);
  }

  /** The ways that lead over the crossing, one for each row and what it comes from. */
  static List<Itinerary> ways(StationModel station) {
    Map<List<?>, Itinerary> ways = new LinkedHashMap<>();
    for (Itinerary way : Itineraries.over(station, true)) {
      Approach approach = way.approach();
      if (way.movement() != null) {
        ways.putIfAbsent(
            Arrays.asList(way.movement(), approach == null ? way.from() : approach), way);
      }
    }
    return List.copyOf(ways.values());
  }

  static Route route(Itinerary way) {
    return requireNonNull(way.movement()).route();
  }

  void give(Cue cue) {
    simulator.give(cue);
  }

  boolean isEmpty() {
    return simulator.drivers().isEmpty();
  }

  /** Sets all the routes of a way, or none, and tells which. */
  boolean set(Itinerary way) {
    if (!simulator.isFree(way)) {
      return false;
    }
    unsent.add(
        simulator.add(
            new Order(way)
                .startAfter(NEVER)
                .givenUp(150_000, RELEASE_MILLIS)
                .press(Order.Press.WHEN_STARTING),
            TRAIN_METRES,
            this));
    simulator.advance();
    return true;
  }

  /** Sends a train by that way's route, which is set first if it must be. */
  boolean send(Itinerary way) {
    Driver driver =
        unsent.stream()
            .filter(each -> route(each.vehicle().way()).equals(route(way)))
            .findFirst()
            .orElse(null);
    timeline.heading(sent + 1, driver == null ? way : driver.vehicle().way(), bench.nowMillis());
    if (driver == null && !set(way)) {
      timeline.line(bench.nowMillis(), DemoText.TRAIN.of(), DemoText.WAY_TAKEN.of());
      return false;
    }
    sent++;
    driver = driver == null ? unsent.get(unsent.size() - 1) : driver;
    unsent.remove(driver);
    driver.startAt(bench.nowMillis() + APPEAR_MILLIS);
    return true;
  }

  /**
   * Takes back every way that has no train yet, and turns back the trains that are held. Tells
   * whether there was any.
   */
  boolean cancel() {
    boolean any = !unsent.isEmpty();
    unsent.forEach(simulator::remove);
    unsent.clear();
    return turnBack(Driver::isHeld) || any;
  }

  /**
   * Turns back each running train that has not left the crossing behind. Tells whether there was
   * any.
   */
  boolean reverse() {
    return turnBack(driver -> !driver.vehicle().isOutside() && !driver.vehicle().hasCrossed());
  }

  private boolean turnBack(Predicate<Driver> which) {
    List<Driver> chosen = simulator.drivers().stream().filter(which).toList();
    chosen.forEach(Driver::stopSoon);
    return !chosen.isEmpty();
  }

  /**
   * A train whose order has ended leaves the way that it came. With no way out, it is taken off the
   * track.
   */
  @Override
  public @Nullable Order next(Body body, boolean held) {
    for (int i = 0; i < TRIES; i++) {
      Itinerary way = Itineraries.from(station, body.reversed(), this);
      if (way.leaves()) {
        return new Order(way).startAfter(APPEAR_MILLIS).givenUp(150_000, RELEASE_MILLIS);
      }
    }
    return null;
  }

  @Override
  public int track(int count) {
    return random.nextInt(count);
  }

  @Override
  public Itinerary.Leg leg(List<Itinerary.Leg> offered) {
    List<Itinerary.Leg> plain = offered.stream().filter(leg -> !leg.callingOn()).toList();
    return plain.get(random.nextInt(plain.size()));
  }

  /**
   * Has the interlocking report that word whatever the truth, or with an empty word the truth
   * again.
   */
  void misreport(String input, String word) {
    simulator.misreport(station.names().named(input).orElseThrow(), word);
  }

  /** Makes the moves that are due, and gives the time of the next. */
  long advance() {
    return simulator.advance();
  }

  @Override
  public void cue(Cue cue, long nowMillis) {
    told.accept(cue);
  }

  @Override
  public void arrived(Vehicle vehicle, long nowMillis) {
    if (vehicle.authorisedMillis() >= 0) {
      timeline.arrived(nowMillis);
    }
  }

  @Override
  public void cleared(Vehicle vehicle, long nowMillis) {
    if (!vehicle.isOnCrossing()) {
      timeline.line(nowMillis, DemoText.TRAIN.of(), DemoText.HAS_LEFT.of());
    }
  }

  @Override
  public void released(Route route, long nowMillis) {
    timeline.line(nowMillis, DemoText.STATION.of(), DemoText.REST_RELEASED.of(route.name()));
  }
}
