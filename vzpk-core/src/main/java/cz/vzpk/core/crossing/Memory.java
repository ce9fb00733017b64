package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Inputs;
import java.util.Collections;
import java.util.List;

/**
 * All that the logic remembers. It holds no clock reading.
 *
 * @param seen the inputs of the last step
 * @param request V1: the 120 s after a blind user's command
 * @param opening E5: {@code t_ks}
 */
record Memory(
    Inputs seen,
    Traffic traffic,
    Desk desk,
    Field field,
    Warning warning,
    List<Grant> grants,
    Timer request,
    Timer opening) {
  boolean isSuspended() {
    return opening.isExpired();
  }

  void store(Plan plan, Facts facts) {
    traffic.store(plan, facts);
    desk.store(plan, facts);
    field.store(plan, facts);
  }

  /**
   * E6: no permit, no request and no running wait is restored. Facts that fit nothing count as
   * damage.
   */
  static Memory restore(Plan plan, Facts facts, boolean intact) {
    Traffic traffic = Traffic.restore(plan, facts);
    Desk desk = Desk.restore(plan, facts);
    Field field = Field.restore(plan, facts);
    boolean sound = intact && facts.areAllTaken();
    return new Memory(
        plan.names.unknown(),
        sound ? traffic : traffic.doubted(),
        sound ? desk : desk.doubted(),
        field,
        Warning.NONE,
        Collections.nCopies(plan.table.movements().size(), Grant.NONE),
        Timer.OFF,
        Timer.OFF);
  }
}
