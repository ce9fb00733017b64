package cz.vzpk.bench.demo;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.station.Course;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Journey;
import cz.vzpk.bench.station.Journeys;
import cz.vzpk.bench.station.Motion;
import cz.vzpk.bench.station.Reporter;
import cz.vzpk.bench.station.Train;
import cz.vzpk.bench.station.Yard;
import cz.vzpk.bench.traffic.Bench;
import cz.vzpk.bench.traffic.Lineside;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.tables.LoadedTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The station model, worked by hand: a way can be set with no train on it, and a train sent at any
 * moment.
 */
final class Traffic {
  static final int TRAIN_METRES = 60;
  private static final long APPEAR_MILLIS = 2_000;

  /** A train that is held for this long leaves the way that it came. */
  private static final long PATIENCE_MILLIS = 150_000;

  private final CrossingTable table;
  private final Vocabulary names;
  private final Reporter reporter;
  private final Bench bench;
  private final Timeline timeline;
  private final Consumer<Cue> give;
  private final Lineside lineside;
  private final List<Booking> bookings = new ArrayList<>();
  private final Map<Slot<?>, String> falseReports = new HashMap<>();
  private Yard yard;
  private Inputs reported;
  private int booked;
  private long sent;

  /** A way that is set, and its train once that has been sent. */
  private static final class Booking {
    final int id;
    final Journey journey;
    final Motion motion;
    long moveAtMillis = Long.MAX_VALUE;
    long giveUpAtMillis = Long.MAX_VALUE;

    Booking(int id, Journey journey) {
      this.id = id;
      this.journey = journey;
      motion = new Motion(journey.speed(), Double.POSITIVE_INFINITY);
    }

    boolean isSent() {
      return moveAtMillis != Long.MAX_VALUE;
    }
  }

  Traffic(LoadedTable loaded, Bench bench, Timeline timeline, Consumer<Cue> give) {
    this.table = loaded.table();
    this.bench = bench;
    this.timeline = timeline;
    this.give = give;
    names = new Vocabulary(table);
    reporter = new Reporter(table, names);
    lineside = new Lineside(loaded, names, timeline);
    yard = Yard.empty(table);
    reported = reporter.report(yard);
  }

  /** The journeys that lead over the crossing. */
  static List<Journey> journeys(CrossingTable table) {
    return Journeys.of(table, true).stream().filter(journey -> journey.movement() != null).toList();
  }

  static Route route(Journey journey) {
    return requireNonNull(journey.movement()).route();
  }

  boolean isEmpty() {
    return bookings.isEmpty();
  }

  /** Sets all the routes of a journey, or none, and tells which. */
  boolean set(Journey journey) {
    int id = booked++;
    Yard next = yard.admit(id, new Course(journey, TRAIN_METRES), false);
    for (int leg = 1; leg < journey.legs().size() && next != null; leg++) {
      next = next.set(requireNonNull(next.train(id)), leg);
    }
    if (next == null) {
      return false;
    }
    bookings.add(new Booking(id, journey));
    take(next);
    return true;
  }

  /** Sends a train by that journey's route, which is set first if it must be. */
  boolean send(Journey journey) {
    Booking booking =
        bookings.stream()
            .filter(each -> !each.isSent() && route(each.journey).equals(route(journey)))
            .findFirst()
            .orElse(null);
    timeline.heading(
        sent + 1,
        new Course(booking == null ? journey : booking.journey, TRAIN_METRES),
        bench.nowMillis());
    if (booking == null && !set(journey)) {
      timeline.line(bench.nowMillis(), "train", "is not sent, since its way is taken");
      return false;
    }
    sent++;
    booking = booking == null ? bookings.get(bookings.size() - 1) : booking;
    booking.moveAtMillis = bench.nowMillis() + APPEAR_MILLIS;
    Movement movement = requireNonNull(booking.journey.movement());
    if (movement.driverStarts()) {
      give.accept(Cue.departure(table, movement));
    }
    return true;
  }

  /**
   * Takes back every way that has no train yet, and turns back the trains that are held at a
   * signal. Tells whether there was any.
   */
  boolean cancel() {
    boolean any = false;
    for (Booking booking : List.copyOf(bookings)) {
      Train train = requireNonNull(yard.train(booking.id));
      if (train.mark() == 0) {
        bookings.remove(booking);
        take(
            new Yard(
                yard.trains().stream().filter(other -> other.id() != booking.id).toList(),
                yard.minus()));
        any = true;
      } else if (!train.canMove()) {
        booking.giveUpAtMillis = 0;
        any = true;
      }
    }
    return any;
  }

  /**
   * Turns back each running train that has not left the crossing behind. Tells whether there was
   * any.
   */
  boolean reverse() {
    boolean any = false;
    for (Booking booking : bookings) {
      Train train = requireNonNull(yard.train(booking.id));
      if (train.mark() > 0 && yard.reverse(train) != null) {
        booking.giveUpAtMillis = 0;
        any = true;
      }
    }
    return any;
  }

  /**
   * Has the interlocking report that word whatever the truth, or with an empty word the truth
   * again.
   */
  void misreport(String input, String word) {
    falseReports.compute(
        names.named(input).orElseThrow(), (slot, old) -> word.isEmpty() ? null : word);
    take(yard);
  }

  /** Makes the moves that are due, and gives the time of the next. */
  long advance() {
    take(yard);
    long now = bench.nowMillis();
    long next = Long.MAX_VALUE;
    for (Booking booking : List.copyOf(bookings)) {
      if (now >= booking.moveAtMillis) {
        drive(booking, now);
      }
      next = booking.moveAtMillis > now ? Math.min(next, booking.moveAtMillis) : next;
    }
    return next;
  }

  private void drive(Booking booking, long now) {
    Train before = requireNonNull(yard.train(booking.id));
    Yard moved = now >= booking.giveUpAtMillis ? yard.reverse(before) : null;
    moved = moved == null ? yard.advance(before) : moved;
    if (moved == null) {
      booking.giveUpAtMillis = Math.min(booking.giveUpAtMillis, now + PATIENCE_MILLIS);
      return;
    }
    booking.giveUpAtMillis = Long.MAX_VALUE;
    take(moved);
    Train after = moved.train(booking.id);
    if (after == null) {
      bookings.remove(booking);
      return;
    }
    timeline.moved(before, after, now);
    int next = Math.max(0, after.mark() + (after.backing() ? -1 : 1));
    Course course = after.course();
    booking.motion.limit(course.speed(Math.min(next, after.mark())));
    booking.moveAtMillis =
        now
            + Math.max(
                1, booking.motion.run(Math.abs(course.metres(next) - course.metres(after.mark()))));
  }

  /** Reports a new yard, and then the signals that its permits let it show. */
  private void take(Yard next) {
    lineside.follow(yard, next, bench.nowMillis()).forEach(give);
    yard = next;
    report();
    yard = yard.obey(bench::permits, reported.get(names.szz()) == Status.OK);
    report();
  }

  private void report() {
    Inputs next = lineside.amend(reporter.report(yard), yard);
    for (Map.Entry<Slot<?>, String> lie : falseReports.entrySet()) {
      next = next.withWord(lie.getKey(), lie.getValue());
    }
    List<Cue.Report> changes = reporter.changes(reported, next);
    reported = next;
    changes.forEach(give);
    if (lineside.hear(changes, bench.nowMillis())) {
      report();
    }
  }
}
