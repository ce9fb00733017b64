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
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.LoadedTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  /** Whether a point has been thrown for no reason. */
  boolean tossed;

  /** Whether a driver has pressed a remote. */
  boolean pressed;

  private final Bench bench;
  private final Neighbourhood neighbourhood;
  private final Upsets upsets;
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
    driver.leaveRoutes(bench.nowMillis()).forEach(lock -> lock.releaseMillis = 0);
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
    tossed = true;
    boolean thrown = interlocking.toss(point);
    for (Driver driver : thrown && !station.table.hasInterlocking() ? drivers : List.<Driver>of()) {
      if (station.sectionsOf(point).stream().anyMatch(driver.vehicle::isIn)
          && !station.isEveryLegListed(point)) {
        // S4: when that section clears, nothing tells a vehicle that took the unlisted leg from one
        // that has lost shunt.
        observer.happened(Happening.COMMAND_DUE, driver.vehicle);
      }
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
    Movement movement = vehicle.way.movement;
    boolean calledOver =
        movement != null && movement.callingOn() && vehicle.isIn(movement.track().section());
    if (!driver.move(now)) {
      return;
    }
    if (calledOver
        && movement != null
        && vehicle.hasLeftCrossingSection()
        && isAnyBehind(movement)) {
      // 3.15 ends the Stůj of calling-on by itself only if nothing is left behind the train.
      observer.happened(Happening.COMMAND_DUE, vehicle);
    }
    if (was && !vehicle.isOnCrossing()) {
      observer.cleared(vehicle, now);
    }
    if (!station.table.hasInterlocking() && drivers.size() > 1 && sharesCrossingSection(vehicle)) {
      // Neither can prove a passage of its own, so the limit warning time ends their Stůj.
      observer.happened(Happening.COMMAND_DUE, vehicle);
    }
    neighbourhood.moved(vehicle, now);
    if (vehicle.way.leaves && vehicle.isPast(vehicle.way.end())) {
      noteWhatIsLeft(driver);
      remove(driver);
    }
    upsets.end(now);
    report(now);
    if (!was && vehicle.isOnCrossing()) {
      observer.arrived(vehicle, now);
    }
    observer.moved(vehicle, now);
  }

  private boolean isAnyBehind(Movement movement) {
    return Stream.concat(Stream.ofNullable(movement.signal().before()), movement.leadIn().stream())
        .anyMatch(section -> drivers.stream().anyMatch(driver -> driver.vehicle.isIn(section)));
  }

  private boolean sharesCrossingSection(Vehicle vehicle) {
    return station.table.layout().tracks().stream()
        .map(Track::section)
        .anyMatch(
            section ->
                vehicle.isIn(section)
                    && drivers.stream().filter(driver -> driver.vehicle.isIn(section)).count() > 1);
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

  private void noteWhatIsLeft(Driver driver) {
    Movement movement = driver.vehicle.way.movement;
    // S4: with nobody to release a route, the Stůj of a train that has not passed stands until the
    // next one.
    if (driver.remote.isLeftStanding()
        || (driver.order.leavesLocked && !driver.vehicle.hasLeftCrossingSection())
        || (movement != null && movement.callingOn() && !driver.vehicle.hasLeftCrossingSection())) {
      observer.happened(Happening.COMMAND_DUE, driver.vehicle);
    }
  }

  /** Ends the order of a vehicle that stands, and gives it the next. */
  void finish(Driver driver, boolean held) {
    Body body = driver.vehicle.body();
    boolean inside = !driver.vehicle.isOutside();
    Driver.Portion portion = inside ? driver.programme.uncouple(body) : null;
    if (portion != null) {
      Body ahead = body.part(body.front(), portion.length());
      Body behind =
          body.part(
              body.front() - portion.length() - Lookout.GAP,
              body.length() - portion.length() - Lookout.GAP);
      if (!ahead.spans().isEmpty() && !behind.spans().isEmpty()) {
        observer.happened(Happening.SPLIT, driver.vehicle);
        succeed(
            List.of(driver),
            Map.entry(ahead, portion.programme()),
            Map.entry(behind, driver.programme),
            held);
        return;
      }
    }
    succeed(List.of(driver), Map.entry(body, driver.programme), null, held);
  }

  /** Couples a vehicle to one that stands right before it, and tells whether it could. */
  boolean couple(Driver own, Driver other) {
    Body self = own.vehicle.body();
    Body theirs =
        other.vehicle.body().direction() == self.direction()
            ? other.vehicle.body()
            : other.vehicle.body().reversed();
    List<Span> spans =
        Stream.concat(self.spans().stream(), theirs.spans().stream()).distinct().toList();
    boolean adjoins =
        Math.abs(theirs.front() - theirs.length() - self.front()) <= 2 * Lookout.GAP
            && IntStream.range(1, spans.size())
                .allMatch(i -> spans.get(i - 1).next(self.direction()).contains(spans.get(i)));
    if (!adjoins
        || other.vehicle.dueMillis != Long.MAX_VALUE
        || own.vehicle.isOutside()
        || other.vehicle.isOutside()) {
      return false;
    }
    observer.happened(Happening.JOIN, own.vehicle);
    Body whole =
        new Body(
            self.direction(), spans, theirs.front(), theirs.front() - self.front() + self.length());
    if (backsOutUnseen(whole)
        || (!station.table.hasInterlocking()
            && spans.stream().anyMatch(span -> span.inCrossingSection))) {
      observer.happened(Happening.COMMAND_DUE, own.vehicle);
    }
    succeed(List.of(own, other), Map.entry(whole, own.programme), null, false);
    return true;
  }

  /**
   * Puts one or two vehicles in the place of others, with no change that the interlocking could
   * see.
   */
  private void succeed(
      List<Driver> old,
      Map.Entry<Body, Driver.Programme> first,
      Map.@Nullable Entry<Body, Driver.Programme> second,
      boolean held) {
    long now = bench.nowMillis();
    List<Lock> left = new ArrayList<>();
    for (Driver driver : old) {
      noteWhatIsLeft(driver);
      drivers.remove(driver);
      left.addAll(driver.leaveRoutes(now));
    }
    neighbourhood.misled();
    for (Map.Entry<Body, Driver.Programme> part :
        second == null ? List.of(first) : List.of(first, second)) {
      Body body = part.getKey();
      Order order = part.getValue().next(body, held);
      if (order != null) {
        Driver driver = new Driver(this, order, body.length(), part.getValue(), now);
        drivers.add(driver);
        left.forEach(lock -> lock.leftBy = driver.vehicle);
        if (order.way.direction != body.direction()) {
          observer.happened(Happening.REVERSAL, driver.vehicle);
          // One that turns back on a sprung point leaves by a leg for which the point is not
          // detected.
          boolean trailed =
              order.way.points.stream()
                  .anyMatch(
                      use -> use.from() <= order.way.start && !interlocking.lies(use.setting()));
          if (trailed || backsOutUnseen(body)) {
            observer.happened(Happening.COMMAND_DUE, driver.vehicle);
          }
        }
        if (driver.vehicle.isOnCrossing()) {
          observer.arrived(driver.vehicle, now);
        }
      }
    }
    old.stream()
        .filter(driver -> driver.vehicle.isOnCrossing())
        .forEach(driver -> observer.cleared(driver.vehicle, now));
  }

  /**
   * In a loop, whether it turns back in the first section of an approach, and will enter no section
   * outside it as it goes.
   */
  private boolean backsOutUnseen(Body body) {
    for (Movement movement :
        station.table.hasInterlocking() ? List.<Movement>of() : station.table.movements()) {
      for (Approach approach :
          movement.driverStarts() ? List.<Approach>of() : movement.approaches()) {
        Section first = approach.sections().get(0);
        boolean watched =
            station.table.layout().routes().stream()
                .map(Entrances::wayOf)
                .anyMatch(
                    way ->
                        way.contains(first)
                            && way.stream()
                                .anyMatch(
                                    other ->
                                        movement
                                                .direction()
                                                .metres(
                                                    other.entryKm(movement.direction()),
                                                    first.entryKm(movement.direction()))
                                                .signum()
                                            > 0));
        Direction direction = movement.direction();
        Body coming = body.direction() == direction ? body : body.reversed();
        boolean reachesOut =
            coming.front() - coming.length() < station.place(first.entryKm(direction), direction);
        if ((!watched || reachesOut)
            && body.spans().stream().anyMatch(span -> first.equals(span.reported()))) {
          return true;
        }
      }
    }
    return false;
  }
}
