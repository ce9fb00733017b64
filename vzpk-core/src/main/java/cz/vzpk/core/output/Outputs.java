package cz.vzpk.core.output;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that the logic decides, with its reasons.
 *
 * @param permits one for each movement, in the table's order
 * @param announced the entry routes whose trains are coming (4.1)
 * @param infoFailed whether the table has announcements, and they are not known to work (4.3)
 * @param causes why Stůj stands; empty exactly when it does not
 * @param interrupted the causes that NOT or {@code t_ks} holds back
 * @param volnoWithheld why Volno is not given; empty exactly when it is
 * @param faults why the health is not ready
 * @param modes the states that an operator must see: UZ, NOT, exclusions, departures, suspension
 * @param waitingRepeaters D2: the repeating přejezdníky that may not yet show what they repeat
 */
public record Outputs(
    Aspect aspect,
    Health health,
    BarrierOrder barriers,
    List<Permit> permits,
    boolean longWarning,
    List<Movement> announced,
    boolean infoFailed,
    List<Reason> causes,
    List<Reason> interrupted,
    List<Reason> volnoWithheld,
    List<Reason> faults,
    List<Reason> modes,
    List<Signal> waitingRepeaters) {

  /** Copies the lists. */
  public Outputs {
    permits = List.copyOf(permits);
    announced = List.copyOf(announced);
    causes = List.copyOf(causes);
    interrupted = List.copyOf(interrupted);
    volnoWithheld = List.copyOf(volnoWithheld);
    faults = List.copyOf(faults);
    modes = List.copyOf(modes);
    waitingRepeaters = List.copyOf(waitingRepeaters);
  }

  /** With no repeating přejezdník waiting. */
  public Outputs(
      Aspect aspect,
      Health health,
      BarrierOrder barriers,
      List<Permit> permits,
      boolean longWarning,
      List<Movement> announced,
      boolean infoFailed,
      List<Reason> causes,
      List<Reason> interrupted,
      List<Reason> volnoWithheld,
      List<Reason> faults,
      List<Reason> modes) {
    this(
        aspect,
        health,
        barriers,
        permits,
        longWarning,
        announced,
        infoFailed,
        causes,
        interrupted,
        volnoWithheld,
        faults,
        modes,
        List.of());
  }

  /** Stůj and failure, with nothing permitted. */
  public static Outputs restrictive(CrossingTable table, Reason reason) {
    return new Outputs(
        Aspect.STUJ,
        Health.FAILURE,
        table.equipment().barriers() == null ? BarrierOrder.OPEN : BarrierOrder.CLOSE,
        table.movements().stream().map(movement -> new Permit(movement, Why.FAILURE)).toList(),
        false,
        List.of(),
        false,
        List.of(reason),
        List.of(),
        List.of(Why.STUJ.reason()),
        List.of(reason),
        List.of());
  }

  /** Whether a movement's signal may be shown. */
  public boolean permits(Movement movement) {
    return permits.get(movement.index()).isOn();
  }

  /** What a přejezdník is to show. */
  public PrejezdnikAspect prejezdnik(Signal signal) {
    PrejezdnikAspect shown = PrejezdnikAspect.OPEN;
    for (Permit permit : permits) {
      Signal covering = permit.movement().signal();
      boolean repeated = covering.equals(signal.repeats()) && !waitingRepeaters.contains(signal);
      if (permit.isOn() && (covering.equals(signal) || repeated)) {
        if (infoFailed && announced.contains(permit.movement())) {
          return PrejezdnikAspect.FLASHING;
        }
        shown = PrejezdnikAspect.CLOSED;
      }
    }
    return shown;
  }

  /**
   * These outputs, but no more permissive than earlier ones: what may go out before a state is
   * stored.
   */
  public Outputs noFreerThan(Outputs earlier) {
    List<Reason> waiting = List.of(Why.NOT_STORED.reason());
    Aspect lesser = aspect.isFreerThan(earlier.aspect) ? earlier.aspect : aspect;
    return new Outputs(
        lesser,
        health,
        barriers == BarrierOrder.OPEN && earlier.barriers != BarrierOrder.OPEN
            ? BarrierOrder.HOLD
            : barriers,
        permits.stream()
            .map(
                permit ->
                    permit.isOn() && !earlier.permits(permit.movement())
                        ? new Permit(permit.movement(), Why.NOT_STORED)
                        : permit)
            .toList(),
        longWarning,
        announced,
        infoFailed,
        lesser == Aspect.STUJ && causes.isEmpty()
            ? Stream.concat(earlier.causes.stream(), waiting.stream()).distinct().toList()
            : causes,
        interrupted,
        lesser != Aspect.VOLNO && volnoWithheld.isEmpty() ? waiting : volnoWithheld,
        faults,
        modes,
        Stream.concat(waitingRepeaters.stream(), earlier.waitingRepeaters.stream())
            .distinct()
            .toList());
  }
}
