package cz.vzpk.bench.rail;

import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.traffic.Bench;
import cz.vzpk.bench.traffic.Upset;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.Signal;
import cz.vzpk.tables.LoadedTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * A railway at work. It passes all that its interlocking reports to a bench, and obeys the permits
 * that come back.
 */
public final class Simulator {
  private static final int MOST_ROUNDS = 2_000;

  final List<Driver> drivers = new ArrayList<>();
  final Interlocking interlocking;
  final Observer observer;
  final StationModel station;

  /**
   * Whether there have ever been two vehicles at once, and whether they have done more than follow
   * one another.
   */
  boolean shared;

  boolean crowded;

  /** Whether a driver has pressed a remote. */
  boolean pressed;

  private final Bench bench;
  final Neighbourhood neighbourhood;
  private final Upsets upsets;
  final Lapses lapses;
  final Shunter shunter;
  private final List<Slot<?>> slots;
  private final Map<Slot<?>, String> falseReports = new HashMap<>();
  private final PriorityQueue<Planned> planned =
      new PriorityQueue<>(
          Comparator.comparingLong(Planned::atMillis).thenComparingInt(Planned::number));

  private Inputs reported;
  private int plans;

  private record Planned(long atMillis, int number, Runnable action) {}

  /** With the station at rest, and the table's neighbours at work. */
  public Simulator(StationModel station, LoadedTable loaded, Bench bench, Observer observer) {
    this.station = station;
    this.bench = bench;
    this.observer = observer;
    neighbourhood = new Neighbourhood(this, loaded);
    interlocking = new Interlocking(station, drivers, neighbourhood.turns);
    upsets = new Upsets(this, station);
    lapses = new Lapses(this);
    shunter = new Shunter(this);
    slots = station.names.slots(Source.SZZ);
    reported = station.rest;
  }

  /** Does something at a time of the bench. */
  public void at(long millis, Runnable action) {
    planned.add(new Planned(millis, plans++, action));
  }

  /** Offers a vehicle to the station. */
  public Driver add(Order order, double length, Driver.Programme programme) {
    Driver driver = new Driver(this, order, length, programme, bench.nowMillis());
    drivers.add(driver);
    neighbourhood.comes(driver.vehicle, bench.nowMillis());
    return driver;
  }

  /**
   * Whether no other vehicle is on a way or still to run over it, up to the end of its route over
   * the crossing.
   */
  public boolean isFree(Itinerary way) {
    List<Span> needed = (way.mainLeg < 0 ? way : way.upTo(way.mainLeg)).spans;
    return drivers.stream()
        .map(Driver::vehicle)
        .noneMatch(
            other ->
                other.way.spans.stream()
                    .anyMatch(
                        span ->
                            !other.isPast(span.exit(other.way.direction))
                                && needed.stream()
                                    .anyMatch(
                                        own ->
                                            own.equals(span)
                                                || (own.section == span.section
                                                    && own.section != Span.UNDETECTED))));
  }

  /** Takes a vehicle away, with its routes. */
  public void remove(Driver driver) {
    drivers.remove(driver);
    driver.signaller.leaveRoutes(bench.nowMillis()).forEach(lock -> lock.releaseMillis = 0);
    if (driver.vehicle.isOnCrossing()) {
      observer.cleared(driver.vehicle, bench.nowMillis());
    }
  }

  /** The vehicles in the station, and those that wait to come in. */
  public List<Driver> drivers() {
    return Collections.unmodifiableList(drivers);
  }

  /** Begins a fault or a command, and tells whether the {@link Limits} allowed it now. */
  public boolean upset(Upset upset) {
    boolean begun = upsets.begin(upset, bench.nowMillis());
    if (begun && upset.begins().stream().anyMatch(Cue.Report.class::isInstance)) {
      neighbourhood.misled();
    }
    return begun;
  }

  /**
   * Has the interlocking report that word whatever the truth, or with an empty word the truth
   * again.
   */
  public void misreport(Slot<?> input, String word) {
    falseReports.compute(input, (slot, old) -> word.isEmpty() ? null : word);
    neighbourhood.misled();
  }

  /** Throws a point for no reason, and tells whether it was free. */
  public boolean toss(int point) {

    boolean thrown = interlocking.toss(point);
    if (thrown) {
      lapses.thrown(point);
    }
    return thrown;
  }

  /** Releases the routes that were left locked for the next train. */
  public void releaseStandingRoutes() {
    interlocking.locks.removeIf(lock -> lock.owner == null && lock.leftBy == null);
  }

  /** Gives one cue. */
  public void give(Cue cue) {
    if (cue instanceof Cue.Happening given
        && given.event() instanceof Command command
        && (command.verb() == Verb.NOT || command.verb() == Verb.ZNOT)) {
      interlocking.openedMillis =
          command.verb() == Verb.NOT ? Long.MAX_VALUE / 2 : bench.nowMillis();
    }
    observer.cue(cue, bench.nowMillis());
    bench.apply(cue);
  }

  /** What the interlocking last reported. */
  public Inputs reported() {
    return reported;
  }

  /** Whether every vehicle has gone, and nothing more is to happen. */
  public boolean isOver() {
    return drivers.isEmpty()
        && planned.isEmpty()
        && upsets.isEmpty()
        && interlocking.locks.stream().allMatch(lock -> lock.releaseMillis == Long.MAX_VALUE);
  }

  /** Plays until all is over, and tells whether that was before a time. */
  public boolean play(long untilMillis) {
    for (long next = advance(); !isOver(); next = advance()) {
      if (bench.nowMillis() >= untilMillis) {
        return false;
      }
      bench.runUntil(Math.min(next, untilMillis));
    }
    return true;
  }

  /** Does all that is due now, and gives the time at which more is. */
  public long advance() {
    long now = bench.nowMillis();
    for (Driver driver : List.copyOf(drivers)) {
      move(driver, now);
    }
    int rounds = 0;
    while (round(now)) {
      if (++rounds > MOST_ROUNDS) {
        throw new IllegalStateException("the simulated railway does not settle at " + now + " ms");
      }
    }
    observer.settled(now);
    long next =
        Math.min(
            Math.min(interlocking.nextMillis(now), upsets.nextMillis(now)),
            planned.isEmpty() ? Long.MAX_VALUE : planned.element().atMillis());
    for (Driver driver : drivers) {
      next = Math.min(next, driver.nextMillis(now));
    }
    return next;
  }

  private void move(Driver driver, long now) {
    Vehicle vehicle = driver.vehicle;
    boolean was = vehicle.isOnCrossing();
    if (!driver.move(now)) {
      return;
    }
    lapses.moved(vehicle, now);
    if (was && !vehicle.isOnCrossing()) {
      observer.cleared(vehicle, now);
    }
    neighbourhood.moved(vehicle, now);
    if (vehicle.way.leaves && vehicle.isPast(vehicle.way.end())) {
      lapses.ended(driver);
      remove(driver);
    }
    upsets.end(now);
    report(now);
    if (!was && vehicle.isOnCrossing()) {
      observer.arrived(vehicle, now);
    }
    observer.moved(vehicle, now);
  }

  /** Makes the first change that is due, so that each is reported by itself. */
  private boolean round(long now) {
    for (Driver driver : drivers) {
      shared |= drivers.size() > 1;
      crowded |=
          driver.vehicle.way.direction != drivers.get(0).vehicle.way.direction
              || (shared && (driver.isOnSight() || driver.vehicle.way.mainLeg < 0));
    }
    boolean changed = upsets.end(now) || interlocking.update(bench::permits, isWorking(), now);
    changed |= report(now);
    if (!changed && !planned.isEmpty() && planned.element().atMillis() <= now) {
      planned.remove().action().run();
      return true;
    }
    for (int i = 0; i < drivers.size() && !changed; i++) {
      changed = drivers.get(i).act(now);
    }
    return changed || interlocking.update(bench::permits, isWorking(), now);
  }

  private boolean report(long now) {
    Inputs next = upsets.amend(interlocking.report(now));
    for (Map.Entry<Slot<?>, String> lie : falseReports.entrySet()) {
      next = next.withWord(lie.getKey(), lie.getValue());
    }
    if (next.equals(reported)) {
      return false;
    }
    List<Cue.Report> changes = Cue.changes(slots, reported, next);
    reported = next;
    for (Cue.Report change : changes) {
      give(change);
      neighbourhood.hear(change, now);
    }
    return true;
  }

  long nowMillis() {
    return bench.nowMillis();
  }

  boolean isWorking() {
    return reported.get(station.names.szz()) == Status.OK;
  }

  boolean showsClosed(SignalPost post) {
    Signal signal = post.reported();
    return signal != null && signal.isDrivenPrejezdnik() && bench.showsClosed(signal);
  }

  /** Whether no other vehicle is nearer to a signal on the way to it. */
  boolean isNextAt(SignalPost signal, Driver own) {
    Vehicle self = own.vehicle;
    for (Driver other : drivers) {
      Vehicle vehicle = other.vehicle;
      if (!other.equals(own)
          && vehicle.way.direction == self.way.direction
          && vehicle.front < signal.at()
          && vehicle.front > self.front
          && vehicle.way.legs.stream().anyMatch(leg -> leg.signal().equals(signal))) {
        return false;
      }
    }
    return true;
  }
}
