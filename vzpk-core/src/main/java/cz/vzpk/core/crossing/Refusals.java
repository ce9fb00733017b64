package cz.vzpk.core.crossing;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingKind;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Track;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** K2 to K5: when a command is refused. */
final class Refusals {
  private Refusals() {}

  /** Why the command is refused, or null. The memory has already seen these inputs. */
  static @Nullable Reason of(Command command, Plan plan, Memory memory) {
    Station station = new Station(plan, memory.seen());
    Desk desk = memory.desk();
    return switch (command.verb()) {
      case NOP -> Why.NOP.reason();
      case NUP, ZNOT, INCLUDE -> null;
      case UZ -> desk.opened() ? Why.OPENED.reason() : null;
      case DEPART -> departure(plan, desk);
      case NOT -> opening(plan, memory, station);
      case EXCLUDE -> busy(requireNonNull(command.track()), plan, station);
      case ZUZ -> reopening(plan, memory, station);
      case ENTRY -> entry(requireNonNull(command.movement()), plan, station);
    };
  }

  private static @Nullable Reason departure(Plan plan, Desk desk) {
    if (plan.table.kind().control() == CrossingKind.Control.A) {
      return Why.NO_DRIVER_CONTROL.reason();
    }
    return desk.opened() ? Why.OPENED.reason() : null;
  }

  private static @Nullable Reason opening(Plan plan, Memory memory, Station station) {
    Run run = permittedMovement(plan, station);
    for (Run looped : plan.looped) {
      // A přejezdník that has been ordered closed may be lit before its report comes back.
      run = memory.grants().get(looped.movement.index()).granted() ? looped : run;
    }
    return run == null ? null : Why.MOVEMENT_PERMITTED.about(run.name);
  }

  /**
   * K3: a movement that is known to be permitted over the crossing, or null. The crossing section
   * counts with the lead-in: a signal that stands at it has none, and drops while its train comes
   * on.
   */
  static @Nullable Run permittedMovement(Plan plan, Station station) {
    if (!station.isTrusted()) {
      return null;
    }
    for (Run run : plan.routed) {
      boolean locked = station.route(run.route()) == Locking.LOCKED;
      if (station.isSetBySignal(run)
          || (locked
              && (station.signal(run.signal()).isClear()
                  || !station.allFree(run.leadInAndCrossing)))) {
        return run;
      }
    }
    for (Run run : plan.calledOn) {
      if (station.isCalledOn(run)) {
        return run;
      }
    }
    for (Run run : plan.looped) {
      if (station.isSetBySignal(run)) {
        return run;
      }
    }
    return null;
  }

  /**
   * K4: UZ is all that protects a train on an excluded track. After {@code t_ks} none is left to
   * protect.
   */
  private static @Nullable Reason reopening(Plan plan, Memory memory, Station station) {
    for (Track track : plan.table.layout().tracks()) {
      Reason busy =
          memory.desk().excludes(track) && !memory.isSuspended()
              ? busy(track, plan, station)
              : null;
      if (busy != null) {
        return busy;
      }
    }
    return null;
  }

  private static @Nullable Reason busy(Track track, Plan plan, Station station) {
    if (!station.isTrusted()) {
      return Why.STATION_UNKNOWN.about(track.name());
    }
    List<Run> runs =
        Stream.of(plan.routed, plan.looped, plan.calledOn)
            .flatMap(List::stream)
            .filter(run -> run.way.track().equals(track))
            .toList();
    for (Run run : runs) {
      if (run.movement.callingOn() ? station.isCalledOn(run) : station.isSet(run)) {
        return Why.MOVEMENT_SET.about(run.name);
      }
    }
    boolean unknown =
        runs.stream()
            .anyMatch(
                run ->
                    station.route(run.route()) == Locking.UNKNOWN
                        || station.signal(run.signal()) == Showing.UNKNOWN);
    return unknown ? Why.STATION_UNKNOWN.about(track.name()) : null;
  }

  private static @Nullable Reason entry(Movement movement, Plan plan, Station station) {
    boolean set =
        station.isTrusted()
            && station.route(movement.route()) == Locking.LOCKED
            && !plan.routed.isEmpty();
    return set ? null : Why.ENTRY_NOT_SET.about(movement.name());
  }
}
