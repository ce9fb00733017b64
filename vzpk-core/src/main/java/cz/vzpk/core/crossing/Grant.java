package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.output.Health;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * P1 to P3: the permit of one movement.
 *
 * @param approached whether the {@code whenFree} section has been occupied since the demand began,
 *     or the way past the signal, from where a vehicle may back into it
 * @param inside D2: whether a vehicle was past the přejezdník before the permit was given, and so
 *     may be standing at a repeating one
 */
record Grant(boolean granted, boolean approached, boolean inside) {
  static final Grant NONE = new Grant(false, false, false);

  /**
   * What is the same for all movements in one step.
   *
   * @param provenMillis how long the lamps have proven Stůj without a break
   */
  record Setting(
      Scene scene,
      Traffic traffic,
      Desk desk,
      Health health,
      long provenMillis,
      boolean barriersDown,
      boolean infoFailed) {}

  Grant watching(Run run, Claim claim, Setting setting) {
    Station station = setting.scene().now;
    Movement.WhenFree free = run.movement.whenFree();
    boolean warning = claim.demand() || setting.traffic().departure(run).isOn();
    return new Grant(
        granted,
        free != null
            && claim.demand()
            && (approached || !station.isFree(free.section()) || !station.isWayFree(run)),
        !run.repeaters.isEmpty()
            && warning
            && (inside || (!granted && !station.allFree(run.leadIn))));
  }

  Grant with(boolean grantedNow) {
    return grantedNow || approached || inside ? new Grant(grantedNow, approached, inside) : NONE;
  }

  /** D2: adds the repeating přejezdníky that may not yet show its permit. */
  void addWaiting(Run run, Setting setting, List<Signal> waiting) {
    for (Run.Repeater repeater : granted && inside ? run.repeaters : List.<Run.Repeater>of()) {
      if (!setting.scene().time.reached(setting.provenMillis(), repeater.delayMillis())) {
        waiting.add(repeater.signal());
      }
    }
  }

  /** Why the permit is withheld, or null. */
  @Nullable Why obstacle(Run run, Claim claim, Setting setting) {
    Scene scene = setting.scene();
    Why bar = claim.bar(run, scene, setting.traffic().departure(run));
    boolean excluded = setting.desk().excludes(run.way.track());
    if (setting.health() == Health.FAILURE) {
      return Why.FAILURE;
    } else if (bar != null) {
      return bar;
    } else if (setting.desk().opened()) {
      return Why.OPENED;
    } else if (scene.now.route(run.route()) != Locking.LOCKED
        && scene.now.anyAgainst(run.route().points())) {
      return Why.POINT_AGAINST;
    } else if ((excluded || mayLeadToExcluded(run, setting)) && !setting.desk().closed()) {
      return Why.NEEDS_UZ;
    } else if (granted) {
      return null; // P2: a signal must not drop in front of its train.
    } else if (setting.infoFailed()
        && claim instanceof RouteMovement routed
        && !routed.permission().admitted()
        && isArrival(run, scene.plan)) {
      return Why.NEEDS_ENTRY;
    }
    boolean wholeDelay =
        excluded
            || run.movement.driverStarts()
            || (claim instanceof LoopMovement && !claim.demand());
    if (!claim.demand() && !wholeDelay) {
      return null;
    }
    if (!scene.time.reached(
        setting.provenMillis(),
        wholeDelay || approached ? run.signalDelayMillis : run.whenFreeDelayMillis)) {
      return Why.SIGNAL_DELAY;
    }
    return setting.barriersDown() ? null : Why.BARRIERS_NOT_DOWN;
  }

  /** K4: a přejezdník speaks for every track that its points may lead to. */
  private static boolean mayLeadToExcluded(Run run, Setting setting) {
    for (Run other : setting.scene().plan.looped) {
      if (setting.desk().excludes(other.way.track())
          && other.signal().equals(run.signal())
          && !setting.scene().now.anyAgainst(other.route().points())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isArrival(Run run, Plan plan) {
    return plan.table.arrivals().stream()
        .anyMatch(arrival -> arrival.movement().index() == run.movement.index());
  }
}
