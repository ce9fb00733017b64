package cz.vzpk.bench.soak;

import cz.vzpk.core.guard.Guard;
import cz.vzpk.core.guard.GuardStep;
import cz.vzpk.core.guard.Objection;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import cz.vzpk.io.field.FieldOrder;
import cz.vzpk.io.field.GuardLease;
import cz.vzpk.io.guard.Lease;
import cz.vzpk.io.guard.Objections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The guard's rules on a {@link DirectBench}, where both channels hear each thing at once. */
final class DirectGuard {
  private final Guard guard;

  private GuardStep step;
  private final List<Signal> prejezdniky;
  private boolean running = true;

  /** Whether it has missed what the controller heard, and so may be stricter while it recovers. */
  private boolean hasMissed;

  /** Whether it may hold something that it saw while the controller was dead. */
  private boolean controllerMissed;

  DirectGuard(Guard guard, CrossingTable table, Inputs inputs) {
    this.guard = guard;
    prejezdniky = table.layout().prejezdniky();
    step = guard.step(guard.atRest(0), inputs, null, 0);
  }

  void step(Inputs inputs, @Nullable Event event, boolean controllerRuns, long nowMillis) {
    if (running) {
      step = guard.step(step.state(), inputs, event, nowMillis);
      controllerMissed = step.leases().remembers() && (controllerMissed || !controllerRuns);
    }
  }

  boolean isRunning() {
    return running;
  }

  void kill() {
    running = false;
  }

  /** Starts again from what it had stored. */
  void restart(Inputs unknown, long nowMillis) {
    running = true;
    hasMissed = true;
    step =
        guard.step(guard.decode(guard.encode(step.state()), nowMillis), unknown, null, nowMillis);
  }

  long deadlineMillis() {
    return running ? step.deadlineMillis() : Long.MAX_VALUE;
  }

  boolean permits(Movement movement) {
    return running && step.leases().permit(movement) == null;
  }

  FieldOrder limit(FieldOrder order) {
    return (running ? Lease.toField(prejezdniky, step.leases()) : GuardLease.NONE).limit(order);
  }

  /** Those of its objections to the controller's outputs that count. */
  List<Reason> against(Outputs outputs) {
    List<Objection> objections = step.leases().against(outputs);
    return objections.isEmpty()
            || !running
            || controllerMissed
            || (hasMissed && step.leases().recovering())
        ? List.of()
        : objections.stream().map(Objections::reason).toList();
  }
}
