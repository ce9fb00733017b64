package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Health;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Permit;
import cz.vzpk.core.table.Track;

/**
 * E7: a second, short look at the outputs. If it objects, the logic is wrong and must stop renewing
 * leases.
 */
final class Invariants {
  private Invariants() {}

  static void check(Outputs outputs, Scene scene) {
    boolean failure = outputs.health() == Health.FAILURE;
    boolean permitted = false;
    for (Permit permit : outputs.permits()) {
      permitted |= permit.isOn();
    }
    require(
        failure || (scene.now.isTrusted() && scene.isUp(Source.FIELD)),
        "a vital input is lost without failure");
    require(!permitted || !failure, "a permit is given in failure");
    require(
        !permitted || outputs.interrupted().isEmpty(),
        "a permit is given while Stůj is interrupted");
    if (outputs.aspect() == Aspect.VOLNO) {
      require(
          !failure && outputs.interrupted().isEmpty(),
          "Volno is given in failure, or while Stůj is interrupted");
      for (Track track : scene.plan.table.layout().tracks()) {
        require(scene.now.isFree(track.section()), "Volno is given with a vehicle on the crossing");
      }
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
