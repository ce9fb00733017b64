package cz.vzpk.io.controller;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Readings.Status;
import cz.vzpk.core.output.Answer;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.Change;
import cz.vzpk.core.output.Health;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.io.store.StateStore;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The gate on outputs. It runs the logic, and lets out only what a restart could stand behind:
 * while a new fact is on its way to the disk, outputs may become stricter and no freer (E6).
 */
final class OutputGate {
  /** A disk that takes longer than this has failed. */
  private static final long DISK_MILLIS = 2_000;

  private final Crossing crossing;
  private final Logic logic;
  private final StateStore store;
  private final Journal journal;
  private final StateLoss loss;
  private final Recall recall;

  /** When each version that is not yet durable was saved. */
  private final Deque<Saved> unsaved = new ArrayDeque<>();

  private Inputs inputs;
  private Step step;
  private Outputs released;
  private @Nullable SortedMap<String, String> facts;
  private List<Reason> emergencies = List.of();
  private List<Reason> objections = List.of();
  private boolean refused;
  private long version;
  private boolean halted;

  /** Whether the latest step's facts have yet to be compared with the stored ones. */
  private boolean unexamined;

  private boolean everReleased;

  private record Saved(long version, long atMillis) {}

  OutputGate(
      Crossing crossing,
      Logic logic,
      StateStore store,
      Journal journal,
      Recall recall,
      long nowMillis) {
    this.recall = recall;
    this.crossing = crossing;
    this.logic = logic;
    this.store = store;
    this.journal = journal;
    loss = new StateLoss(crossing, store);
    StateStore.Stored stored = loss.stored();
    journal.started(stored, nowMillis);
    version = store.durableVersion();
    inputs = crossing.vocabulary().unknown();
    released = Outputs.restrictive(crossing.table(), Why.VITAL_LINK_SILENT.about("szz"));
    step =
        new Step(
            crossing.start(stored.facts(), stored.damageText().isEmpty(), nowMillis),
            released,
            null,
            nowMillis);
    step(inputs.with(crossing.vocabulary().storage(), Status.OK), null, nowMillis);
  }

  Inputs inputs() {
    return inputs;
  }

  Step latest() {
    return step;
  }

  long version() {
    store(step.state().atMillis());
    return version;
  }

  boolean isDurable(long someVersion) {
    return store.durableVersion() >= someVersion;
  }

  void read(Inputs next, long nowMillis) {
    if (!next.equals(inputs)) {
      step(next, null, nowMillis);
    }
  }

  /** What an event would do. Nothing is kept. */
  Step trial(@Nullable Event event, long nowMillis) {
    return attempt(inputs, event, nowMillis);
  }

  void step(Inputs next, @Nullable Event event, long nowMillis) {
    Inputs before = inputs;
    inputs = next;
    step = attempt(next, event, nowMillis);
    if (halted) {
      // No step is told any more, but what stopped the logic, and what followed, must be on record.
      if (event != null || !next.equals(before)) {
        journal.noted(
            ControllerText.NOT_TAKEN_LOGIC.of(
                next.changesSince(before), event == null ? "" : " " + event.text()),
            nowMillis);
      }
      return;
    }
    journal.stepped(before, next, event, step);
    loss.follow(step.outputs());
    unexamined = true;
    if (step.outputs().aspect() != Aspect.STUJ || released.aspect() == Aspect.STUJ) {
      store(nowMillis);
    }
  }

  /**
   * Hands on the outputs of a Stůj that has just begun, if there is one. They can go out before the
   * step's facts have even been looked at, since they are in nothing freer than the last.
   */
  void releaseUrgent(Consumer<Outputs> field, long nowMillis) {
    if (unexamined) {
      Outputs urgent = recall.limit(released, decided().noFreerThan(released), nowMillis);
      field.accept(urgent);
      tell(urgent, nowMillis);
    }
  }

  private void store(long nowMillis) {
    if (!unexamined) {
      return;
    }
    unexamined = false;
    SortedMap<String, String> now = loss.beside(crossing.facts(step.state()));
    if (!now.equals(facts)) {
      facts = now;
      store.save(++version, now);
      if (unsaved.isEmpty() || nowMillis - unsaved.getFirst().atMillis() < DISK_MILLIS) {
        unsaved.add(new Saved(version, nowMillis));
      }
    }
  }

  /**
   * E7: logic that has thrown is never asked again. This crossing stays at Stůj, and the others go
   * on.
   */
  private Step attempt(Inputs next, @Nullable Event event, long nowMillis) {
    if (!halted) {
      try {
        return logic.step(step.state(), next, event, nowMillis);
      } catch (RuntimeException e) {
        halted = true;
        Reason reason = Why.LOGIC_FAILED.about(e.toString());
        journal.noted(ControllerText.RESTART_CONTROLLER_REPORT.of(reason), nowMillis);
        step =
            new Step(
                step.state(),
                Outputs.restrictive(crossing.table(), reason),
                new Answer(reason),
                Long.MAX_VALUE);
      }
    }
    return step;
  }

  /** Takes the steps that time and the disk call for, and gives the time of the next. */
  long advance(long nowMillis) {
    store(nowMillis);
    while (!unsaved.isEmpty() && isDurable(unsaved.getFirst().version())) {
      unsaved.removeFirst();
    }
    if (unsaved.isEmpty() && !isDurable(version)) {
      unsaved.add(new Saved(version, nowMillis));
    }
    boolean late = !unsaved.isEmpty() && nowMillis >= unsaved.getFirst().atMillis() + DISK_MILLIS;
    read(
        inputs
            .with(crossing.vocabulary().storage(), late ? Status.FAILED : Status.OK)
            .with(crossing.vocabulary().recorderFailing(), Flag.of(journal.isFailing())),
        nowMillis);
    if (nowMillis >= step.deadlineMillis()) {
      step(inputs, null, nowMillis);
    }
    return Math.min(
        step.deadlineMillis(),
        (late || unsaved.isEmpty()) ? Long.MAX_VALUE : unsaved.getFirst().atMillis() + DISK_MILLIS);
  }

  /** The outputs that may go out now. */
  Outputs release(long nowMillis) {
    store(nowMillis);
    Outputs stored = isDurable(version) ? decided() : decided().noFreerThan(released);
    Outputs next = recall.limit(released, stored, nowMillis);
    tell(next, nowMillis);
    return next;
  }

  /** Sets the emergencies that were found outside the logic. They go out with its own faults. */
  void setEmergencies(List<Reason> found, List<Reason> more) {
    emergencies = more.isEmpty() ? found : Stream.concat(found.stream(), more.stream()).toList();
  }

  /**
   * E10: sets why the second channel holds the crossing in failure; empty if it does not.
   *
   * @param refuses whether it withholds something, so that a stricter field is no fault of the
   *     field
   */
  void setObjections(List<Reason> found, boolean refuses) {
    refused = refuses;
    objections = found;
  }

  /**
   * E10: what the logic would give if the second channel agreed. A veto lasts until that is right.
   */
  Outputs wanted(long nowMillis) {
    return objections.isEmpty()
        ? step.outputs()
        : attempt(inputs.with(crossing.vocabulary().veto(), Flag.NO), null, nowMillis).outputs();
  }

  private Outputs decided() {
    Outputs outputs = explained();
    return objections.isEmpty() ? outputs : vetoed(outputs);
  }

  /** The logic is told of a veto, but one that computes wrongly cannot be trusted to heed it. */
  private Outputs vetoed(Outputs outputs) {
    Outputs closed = Outputs.restrictive(crossing.table(), objections.get(0));
    return new Outputs(
        closed.aspect(),
        closed.health(),
        outputs.barriers() == BarrierOrder.OPEN ? closed.barriers() : outputs.barriers(),
        closed.permits(),
        outputs.longWarning(),
        outputs.announced(),
        outputs.infoFailed(),
        withObjections(outputs.causes()),
        outputs.interrupted(),
        outputs.volnoWithheld().isEmpty() ? closed.volnoWithheld() : outputs.volnoWithheld(),
        withObjections(outputs.faults()),
        outputs.modes());
  }

  private List<Reason> withObjections(List<Reason> reasons) {
    return Stream.concat(
            objections.stream(),
            reasons.stream().filter(reason -> reason.why() != Why.SECOND_CHANNEL))
        .toList();
  }

  private Outputs explained() {
    Outputs outputs = step.outputs();
    if (emergencies.isEmpty() && !loss.stands() && !refused) {
      return outputs;
    }
    List<Reason> faults =
        Stream.concat(loss.reword(outputs.faults()).stream(), emergencies.stream())
            .filter(fault -> !refused || fault.why() != Why.FIELD_STRICTER)
            .toList();
    Health lesser = faults.isEmpty() ? Health.READY : Health.EMERGENCY;
    return new Outputs(
        outputs.aspect(),
        outputs.health() == Health.FAILURE ? Health.FAILURE : lesser,
        outputs.barriers(),
        outputs.permits(),
        outputs.longWarning(),
        outputs.announced(),
        outputs.infoFailed(),
        loss.reword(outputs.causes()),
        loss.reword(outputs.interrupted()),
        loss.reword(outputs.volnoWithheld()),
        faults,
        outputs.modes(),
        outputs.waitingRepeaters());
  }

  private void tell(Outputs next, long nowMillis) {
    if (!everReleased || !next.equals(released)) {
      everReleased = true;
      journal.released(next, nowMillis);
      Change.between(released, next).forEach(change -> journal.changed(change, nowMillis));
    }
    released = next;
  }
}
