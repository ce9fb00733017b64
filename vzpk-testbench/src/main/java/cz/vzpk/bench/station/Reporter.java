package cz.vzpk.bench.station;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.rig.Rest;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Occupancy;
import cz.vzpk.core.input.Readings.Position;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Point;
import cz.vzpk.core.table.Route;
import java.util.List;

/**
 * Says what the interlocking reports of a yard.
 *
 * @deprecated Part of the marked model of release 0.1.0, which is kept for programs that call it.
 *     The test bench runs on {@code cz.vzpk.bench.rail}.
 */
@Deprecated
public final class Reporter {
  private final Vocabulary names;
  private final boolean interlocked;
  private final Inputs rest;
  private final List<Slot<?>> slots;

  /** For one table. */
  public Reporter(CrossingTable table, Vocabulary names) {
    this.names = names;
    interlocked = table.hasInterlocking();
    Inputs atRest = names.unknown().withReport(Source.SZZ, Rest.report(table));
    for (Point point : table.layout().points()) {
      atRest = atRest.with(names.of(point), Position.PLUS);
    }
    rest = atRest;
    slots = names.slots(Source.SZZ);
  }

  /** Its true report. */
  public Inputs report(Yard yard) {
    Inputs report = rest;
    for (Point point : yard.minus()) {
      report = report.with(names.of(point), Position.MINUS);
    }
    for (Train train : yard.trains()) {
      Journey journey = train.course().journey();
      for (int place = 0; place < journey.sections().size(); place++) {
        report =
            train.occupies(place)
                ? report.with(names.of(journey.sections().get(place)), Occupancy.OCCUPIED)
                : report;
      }
      for (int leg = 1; leg < journey.legs().size() && interlocked; leg++) {
        report = train.isSet(leg) ? withRoute(report, train, leg) : report;
      }
    }
    return report;
  }

  private Inputs withRoute(Inputs report, Train train, int leg) {
    Route route = requireNonNull(train.course().journey().legs().get(leg).route());
    if (train.isCalledOn() && leg == train.course().mainLeg()) {
      // Calling-on is reported from the moment that it is commanded, and lit only with its permit.
      boolean commanded = !train.hasPassed(leg) && !train.backing();
      Inputs shown = commanded ? report.with(names.of(route.signal()), Showing.CALLING_ON) : report;
      return train.emergency() ? shown.with(names.of(route), Locking.EMERGENCY) : shown;
    }
    Inputs locked = report.with(names.of(route), Locking.LOCKED);
    return train.isShown(leg)
        ? locked.with(names.of(route.signal()), Showing.clearFor(route))
        : locked;
  }

  /**
   * The changes from one report to another, in the order in which they happen: sections, points,
   * routes, signals.
   */
  public List<Cue.Report> changes(Inputs from, Inputs to) {
    return Cue.changes(slots, from, to);
  }
}
