package cz.vzpk.bench.traffic;

import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Reporter;
import cz.vzpk.bench.station.Train;
import cz.vzpk.bench.station.Yard;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.neighbours.CabCode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Plays trips and upsets on the station model, and passes all that follows from them to a bench.
 *
 * @deprecated Part of the marked model of release 0.1.0, which is kept for programs that call it.
 *     The test bench runs on {@code cz.vzpk.bench.rail}.
 */
@Deprecated
public final class Dispatcher {
  /** Nothing that is played lasts this long. It bounds the loop if a train can never leave. */
  private static final long LONGEST_MILLIS = 7_200_000;

  private final CrossingTable table;
  private final Vocabulary names;
  private final Reporter reporter;
  private final Bench bench;
  private final Listener listener;
  private final List<Standing> standing = new ArrayList<>();

  private final Lineside lineside;
  private Yard yard;
  private Inputs reported;

  private record Standing(List<Cue> begins, List<Cue> ends, long endsAtMillis) {}

  /** Is told what happens. */
  public interface Listener {
    /** A cue is about to be given. */
    void cue(Cue cue, long nowMillis);

    /** A train has moved to its next mark. */
    void moved(Train before, Train after, long nowMillis);

    /** The first train in a coded stretch, which should have code by now, is about to move on. */
    default void coded(String section, CabCode code, long nowMillis) {}

    /** A route has been released after a reversal. */
    default void released(Route route, long nowMillis) {}

    /** A stop marker has returned to stop, unheard by its train. */
    default void withdrawn(Train train, long nowMillis) {}
  }

  /** With the station at rest. The reporter and the names are the table's. */
  public Dispatcher(
      CrossingTable table,
      Vocabulary names,
      Reporter reporter,
      Yard empty,
      Bench bench,
      Listener listener) {
    this(new LoadedTable(table, "", ""), names, reporter, empty, bench, listener);
  }

  /** The same, with the table's neighbours at work. */
  public Dispatcher(
      LoadedTable loaded,
      Vocabulary names,
      Reporter reporter,
      Yard empty,
      Bench bench,
      Listener listener) {
    this.table = loaded.table();
    lineside = new Lineside(loaded, names, listener);
    this.names = names;
    this.reporter = reporter;
    this.bench = bench;
    this.listener = listener;
    yard = empty;
    reported = reporter.report(yard);
  }

  /** Plays until every train has gone and every upset is over. Times count from now. */
  public void play(List<Trip> trips, List<Upset> upsets) {
    long origin = bench.nowMillis();
    List<Driver> drivers =
        IntStream.range(0, trips.size())
            .mapToObj(i -> new Driver(i, trips.get(i)))
            .collect(Collectors.toCollection(ArrayList::new));
    Deque<Upset> coming =
        upsets.stream()
            .sorted(Comparator.comparingLong(Upset::atMillis))
            .collect(Collectors.toCollection(ArrayDeque::new));
    for (long now = 0; now < LONGEST_MILLIS; now = bench.nowMillis() - origin) {
      obey();
      endUpsets(now);
      while (!coming.isEmpty() && coming.getFirst().atMillis() <= now) {
        begin(coming.removeFirst(), now);
      }
      moveTrains(drivers, now);
      drivers.removeIf(Driver::isDone);
      if (drivers.isEmpty() && coming.isEmpty() && standing.isEmpty()) {
        return;
      }
      long next = coming.isEmpty() ? LONGEST_MILLIS : coming.getFirst().atMillis();
      for (Driver driver : drivers) {
        next = Math.min(next, driver.nextMillis(now));
      }
      for (Standing upset : standing) {
        next = Math.min(next, upset.endsAtMillis() > now ? upset.endsAtMillis() : now + 1_000);
      }
      bench.runUntil(origin + next);
    }
    throw new IllegalStateException(
        "the trains of the station model block one another: " + yard.trains());
  }

  /** Gives one cue. */
  public void give(Cue cue) {
    listener.cue(cue, bench.nowMillis());
    bench.apply(cue);
  }

  private void moveTrains(List<Driver> drivers, long now) {
    for (boolean moving = true; moving; ) {
      moving = false;
      for (Driver driver : drivers) {
        Yard next = driver.move(yard, now);
        if (next != null) {
          moving = true;
          take(next);
        }
      }
    }
  }

  private void take(Yard next) {
    Yard old = yard;
    yard = next;
    lineside.follow(old, next, bench.nowMillis()).forEach(this::give);
    // Shunt comes back before anything happens that the assumptions say is seen.
    standing.removeIf(upset -> isLostShunt(upset) && !allowed(upset.begins()));
    report();
    for (Train after : next.trains()) {
      Train before = old.train(after.id());
      Movement movement = after.course().journey().movement();
      int main = after.course().mainLeg();
      if (before != null && after.withdrawn() && !before.withdrawn()) {
        listener.withdrawn(after, bench.nowMillis());
      }
      if (before != null && before.mark() != after.mark()) {
        listener.moved(before, after, bench.nowMillis());
      }
      if (before != null
          && movement != null
          && movement.driverStarts()
          && after.isSet(main)
          && !before.isSet(main)) {
        give(Cue.departure(table, movement));
      }
    }
    obey();
  }

  private static boolean isLostShunt(Standing upset) {
    return upset.begins().get(0) instanceof Cue.Report report && report.word().equals("free");
  }

  private void obey() {
    for (Yard next = obeying(); !next.equals(yard); next = obeying()) {
      yard = next;
      report();
    }
  }

  private Yard obeying() {
    return yard.obey(bench::permits, reported.get(names.szz()) == Status.OK);
  }

  private void report() {
    Inputs next = lineside.amend(reporter.report(yard), yard);
    for (Standing upset : standing) {
      for (Cue cue : upset.begins()) {
        next =
            cue instanceof Cue.Report report ? next.withWord(report.slot(), report.word()) : next;
      }
    }
    List<Cue.Report> changes = reporter.changes(reported, next);
    reported = next;
    changes.forEach(this::give);
    if (lineside.hear(changes, bench.nowMillis())) {
      report();
    }
  }

  private void begin(Upset upset, long now) {
    if (allowed(upset.begins())) {
      lineside.note(upset);
      standing.add(new Standing(upset.begins(), upset.ends(), now + upset.lastsMillis()));
      upset.begins().stream().filter(cue -> !(cue instanceof Cue.Report)).forEach(this::give);
      report();
      obey();
      endUpsets(now);
    }
  }

  /** A cancellation that may not be given now is given later. */
  private void endUpsets(long now) {
    for (int i = standing.size() - 1; i >= 0; i--) {
      Standing upset = standing.get(i);
      if (now >= upset.endsAtMillis() && allowed(upset.ends())) {
        standing.remove(i);
        upset.ends().forEach(this::give);
        report();
        obey();
      }
    }
  }

  private boolean allowed(List<Cue> cues) {
    boolean seen =
        table.hasInterlocking()
            && standing.stream()
                .flatMap(upset -> upset.begins().stream())
                .noneMatch(Assumptions::blinds);
    return cues.stream()
        .allMatch(cue -> Assumptions.allow(cue, yard, names, seen) && lineside.allows(cue, yard));
  }
}
