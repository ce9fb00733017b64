package cz.vzpk.bench.rail;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes new vehicles of those that stand: it turns them round, splits them and couples them. */
final class Shunter {
  private final Simulator simulator;
  private final Observer observer;
  private final List<Driver> drivers;

  Shunter(Simulator simulator) {
    this.simulator = simulator;
    observer = simulator.observer;
    drivers = simulator.drivers;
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
    simulator.lapses.joined(own.vehicle, whole);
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
    long now = simulator.nowMillis();
    List<Lock> left = new ArrayList<>();
    for (Driver driver : old) {
      simulator.lapses.ended(driver);
      drivers.remove(driver);
      left.addAll(driver.signaller.leaveRoutes(now));
    }
    simulator.neighbourhood.misled();
    for (Map.Entry<Body, Driver.Programme> part :
        second == null ? List.of(first) : List.of(first, second)) {
      Body body = part.getKey();
      Order order = part.getValue().next(body, held);
      if (order != null) {
        Driver driver = new Driver(simulator, order, body.length(), part.getValue(), now);
        drivers.add(driver);
        left.forEach(lock -> lock.leftBy = driver.vehicle);
        if (order.way.direction != body.direction()) {
          observer.happened(Happening.REVERSAL, driver.vehicle);
          simulator.lapses.turned(driver.vehicle);
        }
        if (driver.vehicle.isOnCrossing()) {
          observer.arrived(driver.vehicle, now);
        }
      }
    }
    drivers.forEach(driver -> simulator.lapses.moved(driver.vehicle, now));
    old.stream()
        .filter(driver -> driver.vehicle.isOnCrossing())
        .forEach(driver -> observer.cleared(driver.vehicle, now));
  }
}
