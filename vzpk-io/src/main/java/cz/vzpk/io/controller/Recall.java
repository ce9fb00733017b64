package cz.vzpk.io.controller;

import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Permit;
import cz.vzpk.core.output.Why;
import cz.vzpk.io.link.Link;
import java.util.List;

/**
 * Keeps a Stůj until the interlocking has heard that a permit is taken back. Until then it may
 * clear the signal again, for a train whose warning would have had a break.
 *
 * <p>The telegram that echoes the withdrawal also reports all that was done on the old permit. If
 * none comes within a lease the link is dead, and the logic gives Stůj by itself.
 */
final class Recall {
  private final Link interlocking;

  /** The counter of the first telegram without the permit that was last taken back. */
  private long counter;

  Recall(Link interlocking) {
    this.interlocking = interlocking;
  }

  /** What may follow the released outputs. It must go into the interlocking's next telegram. */
  Outputs limit(Outputs released, Outputs wanted, long nowMillis) {
    for (Permit permit : released.permits()) {
      if (permit.isOn() && !wanted.permits(permit.movement())) {
        counter = interlocking.nextCounter();
      }
    }
    boolean unheard = interlocking.isAlive(nowMillis) && !interlocking.hasEchoed(counter);
    return unheard && released.aspect() == Aspect.STUJ ? held(released, wanted) : wanted;
  }

  private static Outputs held(Outputs released, Outputs wanted) {
    boolean rises =
        wanted.barriers() == BarrierOrder.OPEN && released.barriers() != BarrierOrder.OPEN;
    if (wanted.aspect() == Aspect.STUJ && !rises) {
      return wanted;
    }
    return new Outputs(
        Aspect.STUJ,
        wanted.health(),
        rises ? released.barriers() : wanted.barriers(),
        wanted.permits(),
        wanted.longWarning(),
        wanted.announced(),
        wanted.infoFailed(),
        released.causes(),
        wanted.interrupted(),
        wanted.volnoWithheld().isEmpty() ? List.of(Why.STUJ.reason()) : wanted.volnoWithheld(),
        wanted.faults(),
        wanted.modes(),
        wanted.waitingRepeaters());
  }
}
