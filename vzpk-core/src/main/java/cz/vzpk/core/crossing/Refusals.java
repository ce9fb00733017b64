package cz.vzpk.core.crossing;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingKind;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Track;
import java.util.ArrayList;
import java.util.List;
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
      case EXCLUDE -> busy(requireNonNull(command.track()), plan, memory.traffic(), station);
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
    Run run = permittedMovement(plan, memory.traffic(), station);
    for (int i = 0; i < plan.looped.size(); i++) {
      Run looped = plan.looped.get(i);
      // A přejezdník that has been ordered closed may be lit before its report comes back.
      boolean closed = memory.grants().get(looped.movement.index()).granted();
      // A point that is thrown takes the permit from a train that has passed it already.
      boolean passed =
          station.isTrusted()
              && memory.traffic().looped().get(i).phase() == LoopMovement.Phase.FIRST_PART
              && !station.allFree(looped.leadIn);
      run = closed || passed ? looped : run;
    }
    return run == null ? null : Why.MOVEMENT_PERMITTED.about(run.name);
  }

  /** K3: a movement that is known to be permitted over the crossing, or null. */
  static @Nullable Run permittedMovement(Plan plan, Traffic traffic, Station station) {
    if (!station.isTrusted()) {
      return null;
    }
    for (int i = 0; i < plan.routed.size(); i++) {
      if (traffic.routed().get(i).isPermitted(plan.routed.get(i), station)) {
        return plan.routed.get(i);
      }
    }
    for (int i = 0; i < plan.calledOn.size(); i++) {
      if (traffic.calledOn().get(i).isPermitted(plan.calledOn.get(i), station)) {
        return plan.calledOn.get(i);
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
              ? busy(track, plan, memory.traffic(), station)
              : null;
      if (busy != null) {
        return busy;
      }
    }
    return null;
  }

  /**
   * K4: the movement that keeps a track busy. While the station is not known, the last that was
   * known counts.
   */
  private static @Nullable Reason busy(Track track, Plan plan, Traffic traffic, Station station) {
    List<Reason> found = new ArrayList<>();
    traffic.forEachListed(
        plan,
        (run, claim) -> {
          if (run.way.track().equals(track)
              && (station.isTrusted() ? isSet(run, station) : wasSet(run, claim, traffic))) {
            found.add(
                (station.isTrusted() ? Why.MOVEMENT_SET : Why.STATION_UNKNOWN).about(run.name));
          }
        });
    return found.isEmpty() ? null : found.get(0);
  }

  private static boolean isSet(Run run, Station station) {
    return run.movement.callingOn() ? station.isCalledOn(run) : station.mayBeSet(run);
  }

  private static boolean wasSet(Run run, Claim claim, Traffic traffic) {
    return claim instanceof RouteMovement routed
        ? routed.isArmed()
        : claim.demand()
            || traffic.departure(run).isOn()
            || (claim instanceof CallingOn called && called.isShown());
  }

  private static @Nullable Reason entry(Movement movement, Plan plan, Station station) {
    boolean set =
        station.isTrusted()
            && station.route(movement.route()) == Locking.LOCKED
            && !plan.routed.isEmpty();
    return set ? null : Why.ENTRY_NOT_SET.about(movement.name());
  }
}
