package cz.vzpk.bench.rail;

import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.traffic.Upset;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The faults and commands that stand, held to the {@link Limits} of what a controller can make up
 * for.
 */
final class Upsets {
  private final Simulator simulator;
  private final StationModel station;
  private final List<Standing> standing = new ArrayList<>();

  /**
   * @param hidden for lost shunt, the vehicle that it hides
   */
  private record Standing(Upset upset, long beganMillis, @Nullable Driver hidden) {
    long endsMillis() {
      return beganMillis + upset.lastsMillis();
    }
  }

  Upsets(Simulator simulator, StationModel station) {
    this.simulator = simulator;
    this.station = station;
  }

  boolean isEmpty() {
    return standing.isEmpty();
  }

  /** Begins one, unless the limits forbid that now. */
  boolean begin(Upset upset, long nowMillis) {
    Section lost = lostShunt(upset);
    List<Driver> in = lost == null ? List.of() : in(lost);
    if (lost == null ? !allows(upset.begins()) : in.size() != 1 || !mayHide(lost, in.get(0), 0)) {
      return false;
    }
    standing.add(new Standing(upset, nowMillis, lost == null ? null : in.get(0)));
    upset.begins().stream().filter(cue -> !(cue instanceof Cue.Report)).forEach(simulator::give);
    return true;
  }

  /** Ends those that are over. A cancellation that may not be given now is given later. */
  boolean end(long nowMillis) {
    for (Standing each : standing) {
      Section lost = lostShunt(each.upset());
      boolean found =
          lost != null
              && each.hidden() != null
              && (!in(lost).equals(List.of(each.hidden()))
                  || !mayHide(lost, each.hidden(), nowMillis - each.beganMillis()));
      if (found || (nowMillis >= each.endsMillis() && allows(each.upset().ends()))) {
        standing.remove(each);
        each.upset().ends().forEach(simulator::give);
        return true;
      }
    }
    return false;
  }

  private @Nullable Section lostShunt(Upset upset) {
    return !upset.begins().isEmpty()
            && upset.begins().get(0) instanceof Cue.Report report
            && report.word().equals("free")
        ? station.table.layout().sections().stream()
            .filter(section -> station.names.of(section).equals(report.slot()))
            .findFirst()
            .orElse(null)
        : null;
  }

  private List<Driver> in(Section section) {
    return simulator.drivers.stream().filter(driver -> driver.vehicle.isIn(section)).toList();
  }

  private boolean mayHide(Section section, Driver driver, long hiddenMillis) {
    Vehicle vehicle = driver.vehicle;
    Movement movement = vehicle.way.movement;
    if (movement == null
        || !driver.isWaySet()
        || ((movement.callingOn() || movement.driverStarts()) && simulator.drivers.size() > 1)) {
      return false;
    }
    boolean crossing = section.equals(movement.track().section());
    boolean mistakable =
        simulator.drivers.size() > 1
            || (!station.table.hasInterlocking() && station.pointCount() > 0);
    return !(crossing && vehicle.front >= vehicle.way.exit(section))
        && (!mistakable || hiddenMillis < Limits.UNSEEN_MILLIS);
  }

  private boolean allows(List<Cue> cues) {
    for (Cue cue : cues) {
      if (cue instanceof Cue.Happening happening
          && happening.event() instanceof Command command
          && (command.verb().isDocumented() || command.verb() == Verb.ZUZ)
          && !mayOverride(command)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The logic is to refuse or to outlast a command only while it can see a train on its locked
   * route.
   */
  private boolean mayOverride(Command command) {
    boolean seen =
        station.table.hasInterlocking()
            && standing.stream()
                .flatMap(each -> each.upset().begins().stream())
                .noneMatch(
                    cue ->
                        cue instanceof Cue.Line
                            || cue instanceof Cue.Restart
                            || (cue instanceof Cue.Report report
                                && !report.slot().equals(station.names.station())));
    for (Driver driver : simulator.drivers) {
      Itinerary way = driver.vehicle.way;
      boolean routed =
          driver.isCommitted()
              && seen
              && way.movement != null
              && !way.movement.callingOn()
              && !(way.movement.driverStarts() && command.verb() == Verb.NUP);
      if (driver.isCommitted()
          ? !routed
          : driver.vehicle.body().spans().stream().anyMatch(span -> span.inCrossingSection)) {
        return false;
      }
    }
    return true;
  }

  /** A report with the false parts that stand. */
  Inputs amend(Inputs truth) {
    Inputs report = truth;
    for (Standing each : standing) {
      for (Cue cue : each.upset().begins()) {
        report = cue instanceof Cue.Report lie ? report.withWord(lie.slot(), lie.word()) : report;
      }
    }
    return report;
  }

  long nextMillis(long nowMillis) {
    long next = Long.MAX_VALUE;
    for (Standing each : standing) {
      long found = each.beganMillis() + Limits.UNSEEN_MILLIS;
      next = Math.min(next, each.endsMillis() > nowMillis ? each.endsMillis() : nowMillis + 1_000);
      next = each.hidden() != null && found > nowMillis ? Math.min(next, found) : next;
    }
    return next;
  }
}
