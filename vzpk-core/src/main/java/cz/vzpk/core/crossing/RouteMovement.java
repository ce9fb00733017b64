package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.output.Why;
import org.jspecify.annotations.Nullable;

/** S1 to S5: one movement on a route of the interlocking. docs/rules.md draws its phases. */
record RouteMovement(
    Phase phase,
    Authority authority,
    Permission permission,
    Succession succession,
    Passage passage,
    Delays delays,
    Exemption exemption)
    implements Claim {

  enum Phase {
    /** Not armed. Its delays run all the same. */
    IDLE,
    /** Armed, with no train due. */
    ARMED,
    /** Stůj is demanded for a train that has not passed. */
    WARNING,
    /** The train has passed. Stůj stands until the signal is at stop and the way is free. */
    PASSED,
    /** Stůj is over, and there is no permit until a new run begins. */
    SPENT,
    /** No longer armed. Stůj stands until the signal is at stop and the way is free. */
    RELEASED;

    /** The phase that the words of a stored state stand for. */
    static Phase of(boolean armed, boolean demand, boolean passed) {
      if (!armed) {
        return demand ? RELEASED : IDLE;
      }
      if (passed) {
        return demand ? PASSED : SPENT;
      }
      return demand ? WARNING : ARMED;
    }
  }

  @Override
  public boolean demand() {
    return switch (phase) {
      case WARNING, PASSED, RELEASED -> true;
      case IDLE, ARMED, SPENT -> false;
    };
  }

  boolean isArmed() {
    return phase != Phase.IDLE && phase != Phase.RELEASED;
  }

  /** S5: after its passage a movement is spent until it is set anew. */
  boolean isSpent() {
    return phase == Phase.PASSED || phase == Phase.SPENT;
  }

  /** V2: whether a delay runs for it while it is armed. */
  boolean isPending() {
    return (phase == Phase.ARMED || phase == Phase.WARNING) && delays.arePending();
  }

  Stepped<RouteMovement> next(Run run, Scene scene, Departure departure) {
    if (!scene.now.isTrusted()) {
      return Stepped.of(duringSilence(run, scene, departure));
    }
    boolean armed = staysArmed(run, scene);
    RouteMovement timed = timed(run, scene);
    if (!armed && !isArmed()) {
      boolean over = phase == Phase.RELEASED && isReleaseOver(run, scene);
      return Stepped.of(over ? timed.disarmed(Phase.IDLE) : timed);
    }
    boolean due = timed.delays.areDue(run, scene.now, scene.now.occupied);
    Stepped<RouteMovement> followed =
        timed.authorised(run, scene, departure).followed(run, scene, due);
    RouteMovement movement = followed.machine();
    return new Stepped<>(
        armed
            ? movement
                .forNextTrain(run, scene, departure, due)
                .whileArmed(run, scene, departure, due)
            : movement.released(run, scene),
        followed.passed());
  }

  /** E4: nothing ends, and a delay that can no longer be followed becomes its demand. */
  private RouteMovement duringSilence(Run run, Scene scene, Departure departure) {
    return new RouteMovement(
        isPending() ? Phase.WARNING : phase,
        authority,
        isArmed() ? permission.next(run, scene, departure) : permission,
        succession.duringSilence(passage),
        passage.next(run.way, scene),
        delays.next(run, scene, scene.now.occupied, false),
        exemption.next(run, scene));
  }

  /** S1: a movement that loses its route stays armed until its way is free. */
  private boolean staysArmed(Run run, Scene scene) {
    if (scene.now.mayBeSet(run)) {
      return true;
    }
    return isArmed() && !scene.now.isWayFree(run) && !isForcedOff(run, scene);
  }

  /** K1: NUP ends a movement whose route is free and whose signal is at stop. */
  private static boolean isForcedOff(Run run, Scene scene) {
    return scene.commanded(Verb.NUP, run.way) && scene.now.isAtStop(run);
  }

  private static boolean isReleaseOver(Run run, Scene scene) {
    return scene.now.isShut(run) || isForcedOff(run, scene);
  }

  /** S3, S6: moves the delays and the exemption on, which run in every phase. */
  private RouteMovement timed(Run run, Scene scene) {
    boolean trainLost = demand() && !isSpent() && scene.before.allFree(run.way.all());
    Delays delaysNow = delays.next(run, scene, scene.now.occupied, trainLost);
    Exemption exemptionNow = exemption.next(run, scene);
    return delaysNow.equals(delays) && exemptionNow.equals(exemption)
        ? this
        : new RouteMovement(
            phase, authority, permission, succession, passage, delaysNow, exemptionNow);
  }

  /**
   * Takes in the route, the signal and the commands. A signal that clears again begins a new run.
   * Only a new setting also undoes what an operator did.
   */
  private RouteMovement authorised(Run run, Scene scene, Departure departure) {
    Authority shown = authority.next(run, scene.now);
    boolean setAnew = !isArmed() || shown.isLockedAnewSince(authority);
    Permission permissionNow = setAnew ? Permission.NONE : permission.next(run, scene, departure);
    RouteMovement next =
        new RouteMovement(phase, shown, permissionNow, succession, passage, delays, exemption);
    return setAnew || shown.isClearAnewSince(authority)
        ? next.renewed(shown.renewed(run, scene.now), permissionNow, Passage.NONE)
        : next;
  }

  /**
   * S5, K2: a new run also begins for a train that comes, or a driver who asks, on the old route.
   */
  private RouteMovement forNextTrain(Run run, Scene scene, Departure departure, boolean due) {
    boolean coming = due || delays.arePending();
    boolean served = coming && succession.followsOnStandingRoute(run, scene, isSpent());
    boolean asked = isSpent() && departure.awaitsTrain();
    if (!served && !asked && !(coming && succession.followsSilence())) {
      return this;
    }
    return renewed(
        isSpent() ? authority.renewed(run, scene.now) : authority,
        served ? Permission.NONE : permission,
        Passage.NONE.next(run.way, scene));
  }

  private RouteMovement renewed(Authority shown, Permission permitted, Passage begun) {
    Phase next = demand() ? Phase.WARNING : Phase.ARMED;
    return new RouteMovement(next, shown, permitted, Succession.NONE, begun, delays, exemption);
  }

  /** S5: follows its train over the crossing. */
  private Stepped<RouteMovement> followed(Run run, Scene scene, boolean due) {
    // While a passage settles, a signal that cannot be read may have cleared for the next train.
    Showing signal = scene.now.signal(run.signal());
    Passage seen = passage.next(run.way, scene);
    boolean doubtful =
        (passage.settling().isOn() || seen.settling().isOn())
            && (signal == Showing.UNKNOWN || signal == Showing.DARK);
    Passage passageNow = doubtful ? Passage.NONE : seen;
    if (isSpent() || !passageNow.isPassed()) {
      return Stepped.of(with(passageNow));
    }
    if (due && succession.doubted() && passage.phase() == Passage.Phase.STRADDLING) {
      // What is in the approach now is another train, perhaps on a new route.
      return new Stepped<>(with(Passage.NONE), true);
    }
    boolean onItsWay = scene.now.route(run.route()).isHeld() || !authority.routed();
    return new Stepped<>(
        new RouteMovement(
            scene.now.isShut(run) ? Phase.SPENT : Phase.PASSED,
            authority,
            permission.afterPassage(),
            succession,
            passageNow,
            delays,
            onItsWay ? Exemption.begin(run, scene) : exemption),
        true);
  }

  /** S3, S5: Stůj begins when a train is due, and ends behind it. */
  private RouteMovement whileArmed(Run run, Scene scene, Departure departure, boolean due) {
    Phase next =
        switch (phase) {
          case ARMED -> due && mayStart(run, scene, departure) ? Phase.WARNING : Phase.ARMED;
          case PASSED -> scene.now.isShut(run) ? Phase.SPENT : Phase.PASSED;
          case WARNING -> isGivenUp(run, scene, departure) ? Phase.ARMED : Phase.WARNING;
          case SPENT -> Phase.SPENT;
          case IDLE, RELEASED -> throw new IllegalStateException("an armed movement is " + phase);
        };
    boolean unserved = isSpent() || (next == Phase.ARMED && permission.withdrawn());
    return new RouteMovement(
        next,
        authority,
        permission,
        succession.next(unserved && !due && !delays.arePending()),
        passage,
        delays,
        exemption);
  }

  /** K2: under kind R a train waits for its driver, unless it may be moving all the same. */
  private boolean mayStart(Run run, Scene scene, Departure departure) {
    return !run.movement.driverStarts()
        || departure.isOn()
        || authority.clear()
        || !scene.now.isWayFree(run);
  }

  /**
   * K2, 3.6: NUP or the limit warning time has ended the driver's Stůj, and no train can come. One
   * that has had an authority from a stop marker may keep it, so its Stůj waits for the release.
   */
  private boolean isGivenUp(Run run, Scene scene, Departure departure) {
    return run.movement.driverStarts()
        && permission.withdrawn()
        && !departure.isOn()
        && scene.now.isShut(run)
        && !(run.signal().isStopMarker() && authority.cleared());
  }

  private RouteMovement released(Run run, Scene scene) {
    return disarmed(demand() && !isReleaseOver(run, scene) ? Phase.RELEASED : Phase.IDLE);
  }

  private RouteMovement disarmed(Phase next) {
    return new RouteMovement(
        next, Authority.NONE, Permission.NONE, Succession.NONE, Passage.NONE, delays, exemption);
  }

  private RouteMovement with(Passage next) {
    return new RouteMovement(phase, authority, permission, succession, next, delays, exemption);
  }

  /** K3: whether a train is known to be permitted over the crossing on this movement. */
  boolean isPermitted(Run run, Station station) {
    if (station.route(run.route()) != Locking.LOCKED) {
      // No authority is issued without a route. Were NOT refused here too, one failed lamp could
      // shut the crossing for good.
      return station.isSetBySignal(run) && station.signal(run.signal()) != Showing.DARK;
    }
    // A train cannot stop at a signal that is put back before it.
    boolean comingOn = authority.cleared() && !isSpent();
    return comingOn || station.signal(run.signal()).isClear() || !station.allFree(run.leadIn);
  }

  @Override
  public @Nullable Why bar(Run run, Scene scene, Departure departure) {
    if (!isArmed() || !scene.now.isSet(run) || scene.now.route(run.route()) == Locking.EMERGENCY) {
      return Why.DISARMED;
    }
    if (isSpent()) {
      return Why.SPENT;
    }
    if (permission.withdrawn()) {
      return Why.WITHDRAWN;
    }
    return run.movement.driverStarts() && !departure.isPermitting() ? Why.NEEDS_DRIVER : null;
  }

  void store(Fact fact) {
    fact.flag("armed", isArmed());
    authority.store(fact);
    permission.store(fact);
    succession.store(fact);
    fact.flag("demand", demand() || isPending());
    passage.store(fact);
    delays.store(fact);
    exemption.store(fact);
  }

  static RouteMovement restore(Run run, Fact fact) {
    Passage passage = Passage.restore(fact);
    return new RouteMovement(
        Phase.of(fact.has("armed"), fact.has("demand"), passage.isPassed()),
        Authority.restore(fact),
        Permission.restore(fact),
        Succession.restore(fact),
        passage,
        Delays.restore(run, fact),
        Exemption.restore(fact));
  }
}
