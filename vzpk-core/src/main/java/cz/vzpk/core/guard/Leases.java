package cz.vzpk.core.guard;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.guard.Objection.Code;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Permit;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the guard allows. Each answer is an objection, or null for a lease. */
public final class Leases {
  private final @Nullable Objection dark;
  private final @Nullable Objection volno;
  private final List<Permission> permits;
  private final List<Repeater> waitingRepeaters;
  private final List<Way> ways;
  private final boolean recovering;
  private final boolean remembers;

  Leases(
      @Nullable Objection dark,
      @Nullable Objection volno,
      List<Permission> permits,
      List<Repeater> waitingRepeaters,
      List<Way> ways,
      boolean recovering,
      boolean remembers) {
    this.dark = dark;
    this.volno = volno;
    this.permits = permits;
    this.waitingRepeaters = waitingRepeaters;
    this.ways = ways;
    this.recovering = recovering;
    this.remembers = remembers;
  }

  /** Against dark lamps and raised barriers. */
  public @Nullable Objection dark() {
    return dark;
  }

  /** Against Volno. Whatever forbids dark lamps forbids it too. */
  public @Nullable Objection volno() {
    return volno;
  }

  /** The freest aspect that is leased. */
  public Aspect aspect() {
    return dark != null ? Aspect.STUJ : volno != null ? Aspect.IDLE : Aspect.VOLNO;
  }

  /** Against a movement's permit. */
  public @Nullable Objection permit(Movement movement) {
    Code refusal = permits.get(movement.index()).refusal();
    return refusal == null ? null : refusal.about(movement);
  }

  /** Against "Uzavřený přejezd" on a kmenový or opakovací přejezdník. */
  public @Nullable Objection prejezdnik(Signal signal) {
    for (Way way : ways) {
      Movement movement = way.movement;
      boolean repeats =
          way.repeaters.contains(signal)
              && waitingRepeaters.stream()
                  .noneMatch(
                      waits -> waits.signal().equals(signal) && waits.movement().equals(movement));
      if (permit(movement) == null && (repeats || movement.signal().equals(signal))) {
        return null;
      }
    }
    return Code.WARNING_TOO_SHORT.about(signal);
  }

  /**
   * Whether the guard has lately been blind, and so may be stricter than a sound controller. Its
   * leases bind as ever, but a disagreement then shows no fault.
   */
  public boolean recovering() {
    return recovering;
  }

  /**
   * Whether it holds a train or a block of Volno. A sound controller that was out when that began
   * may know nothing of it.
   */
  public boolean remembers() {
    return remembers;
  }

  /** The objections to what a controller gives. There are none while the two agree. */
  public List<Objection> against(Outputs controller) {
    List<Objection> objections = new ArrayList<>();
    if (controller.aspect().isFreerThan(aspect())) {
      objections.add(requireNonNull(dark != null ? dark : volno));
    }
    for (Permit permit : controller.permits()) {
      if (permit.isOn() && permit(permit.movement()) != null) {
        objections.add(requireNonNull(permit(permit.movement())));
      }
    }
    for (Repeater repeater : waitingRepeaters) {
      if (controller.permits(repeater.movement())
          && controller.prejezdnik(repeater.signal()) != PrejezdnikAspect.OPEN
          && prejezdnik(repeater.signal()) != null) {
        objections.add(Code.WARNING_TOO_SHORT.about(repeater.signal()));
      }
    }
    return objections;
  }
}
