package cz.vzpk.bench.rail;

import cz.vzpk.bench.neighbours.Surroundings;
import cz.vzpk.bench.neighbours.Turn;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.neighbours.CabCode;
import cz.vzpk.tables.neighbours.CodedStretch;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the cab code and the release after a reversal see the traffic, and act on it. */
final class Neighbourhood {
  /** TS 1/2012-Z 5.2. */
  private static final long CODE_DUE_MILLIS = 2_000;

  final List<Turn> turns;

  private final Simulator simulator;
  private final List<CodedStretch> stretches;
  private final @Nullable Surroundings surroundings;

  /**
   * The train whose code is looked at: the first of all, for as long as it is alone and no report
   * is false.
   */
  private @Nullable Vehicle first;

  private boolean fresh = true;
  private @Nullable Section section;
  private long enteredMillis;

  Neighbourhood(Simulator simulator, LoadedTable loaded) {
    this.simulator = simulator;
    stretches = loaded.neighbours().stretches();
    turns = Turn.all(loaded.table(), loaded.neighbours());
    surroundings =
        stretches.isEmpty() && turns.isEmpty()
            ? null
            : Surroundings.atRest(List.of(loaded), Rest::report);
  }

  /** A train that comes into a coded stretch has been let into it. */
  void comes(Vehicle vehicle, long nowMillis) {
    first = fresh && vehicle.way.legs.stream().noneMatch(Itinerary.Leg::isSlow) ? vehicle : null;
    fresh = false;
    for (CodedStretch stretch : stretches) {
      if (surroundings != null
          && place(stretch, vehicle.way.spans.get(0).reported(), vehicle) >= 0) {
        String text = "announce " + stretch.signal().name();
        surroundings.perform(text, nowMillis);
        simulator.give(new Cue.Neighbour(text));
      }
    }
  }

  /** After a false report, the code may rightly be locked out. */
  void misled() {
    first = null;
    fresh = false;
  }

  private static int place(CodedStretch stretch, @Nullable Section section, Vehicle vehicle) {
    return section != null && stretch.signal().direction() == vehicle.way.direction
        ? stretch.parts().stream().map(CodedStretch.Part::section).toList().indexOf(section.name())
        : -1;
  }

  /** Sees a vehicle at a mark, before that is reported. */
  void moved(Vehicle vehicle, long nowMillis) {
    if (surroundings == null || !vehicle.equals(first)) {
      return;
    }
    for (CodedStretch stretch : stretches) {
      int place = place(stretch, section, vehicle);
      if (section != null
          && place >= 0
          && stretch.parts().get(place).role() == CodedStretch.Role.MAIN
          && !stretch.codes().containsValue(CabCode.OFF)
          && nowMillis - enteredMillis > CODE_DUE_MILLIS) {
        surroundings.advance(nowMillis);
        simulator.observer.coded(
            section.name(), surroundings.code(section.name(), nowMillis), nowMillis);
      }
    }
    List<Span> under = vehicle.body().spans();
    Section now = vehicle.front < vehicle.way.end() ? under.get(under.size() - 1).reported() : null;
    enteredMillis = Objects.equals(now, section) ? enteredMillis : nowMillis;
    section = now;
  }

  /** Passes a report on, and releases the routes that the letter then releases. */
  void hear(Cue.Report change, long nowMillis) {
    if (surroundings == null) {
      return;
    }
    surroundings.set(change.slot().name(), change.word(), nowMillis);
    for (Lock lock : turns.isEmpty() ? List.<Lock>of() : simulator.interlocking.locks) {
      Route route = lock.route.reported();
      if (lock.leftBy != null
          && route != null
          && !lock.leg.callingOn()
          && lock.releaseMillis > nowMillis
          && !change.slot().name().equals("route " + route.name())
          && surroundings.read("route " + route.name(), nowMillis).equals("free")) {
        lock.releaseMillis = nowMillis;
        simulator.observer.happened(Happening.RELEASE, lock.leftBy);
        simulator.observer.released(route, nowMillis);
      }
    }
  }
}
