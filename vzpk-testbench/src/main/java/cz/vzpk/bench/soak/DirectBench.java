package cz.vzpk.bench.soak;

import cz.vzpk.bench.judge.Breach;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.bench.rig.Weather;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.traffic.Bench;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.guard.Guard;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Contact;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Readings.Shown;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Permit;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import cz.vzpk.io.field.FieldLogic;
import cz.vzpk.io.field.FieldOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The real logic and the real field logic, wired to each other with no links between. It is some
 * fifty times faster than a stage. A link here is whole or cut, and a cut is noticed at once.
 */
final class DirectBench implements Bench {
  private static final long RESTART_MILLIS = 1_200;

  private final Logic logic;
  private final Crossing crossing;
  private final @Nullable DirectGuard guard;

  /** What it has done with no cue, and a scenario must therefore spell out. */
  final List<Cue.Timed> unasked = new ArrayList<>();

  private final boolean mustAgree;
  private final boolean[] permitted;
  private final CrossingTable table;
  private final Vocabulary names;
  private final SimulatedEquipment equipment;
  private final FieldLogic field;
  private final Inputs sound;

  private ObjLongConsumer<SimulatedEquipment> observer = (seen, now) -> {};
  private Inputs station;
  private Inputs fieldReport;
  private Inputs inputs;
  private Step step;
  private FieldOrder order = FieldOrder.CUT_OFF;
  private boolean szzUp = true;
  private boolean fieldUp = true;
  private long backAtMillis = Long.MAX_VALUE;
  private long fieldDueMillis;
  private long nowMillis;
  private boolean news;

  /** Whether the channels have been compared since either of them last stepped. */
  private boolean compared;

  /** The logic has thrown, or the guard has refused what it gives. */
  static final class StoppedException extends RuntimeException {
    final Breach breach;

    StoppedException(Breach breach) {
      super(breach.text());
      this.breach = breach;
    }
  }

  DirectBench(Trial.Ground ground) {
    crossing = ground.crossing();
    logic = ground.channels().logic().apply(crossing);
    mustAgree = !ground.channels().faulty();
    table = crossing.table();
    names = crossing.vocabulary();
    equipment = new SimulatedEquipment(table);
    field = new FieldLogic(table, names, equipment, 0);
    sound = Rest.sound(table, names);
    station = ground.station().rest();
    permitted = new boolean[table.movements().size()];
    fieldReport = field.report();
    inputs = compose();
    Guard rules = ground.guard();
    guard = rules == null ? null : new DirectGuard(rules, table, inputs);
    step = logic.step(ground.start(), inputs, null, 0);
    obey();
    settle();
  }

  private Inputs compose() {
    Inputs all =
        szzUp
            ? sound.withReport(Source.SZZ, station)
            : sound.with(names.link(Source.SZZ), Contact.DOWN);
    all = all.with(names.veto(), Flag.of(guard != null && !guard.isRunning()));
    return fieldUp
        ? all.withReport(Source.FIELD, fieldReport)
        : all.with(names.link(Source.FIELD), Contact.DOWN);
  }

  private boolean isRunning() {
    return backAtMillis == Long.MAX_VALUE;
  }

  /**
   * An operator who sees that a channel is dead keeps a command for later. A driver cannot see it.
   */
  private void step(@Nullable Event given) {
    Event event = given;
    compared = false;
    if (guard != null) {
      boolean kept =
          !(isRunning() && guard.isRunning())
              && given instanceof Command command
              && command.verb() != Verb.DEPART;
      event = kept ? null : given;
      guard.step(inputs, event, isRunning(), nowMillis);
    }
    if (isRunning()) {
      try {
        step = logic.step(step.state(), inputs, event, nowMillis);
      } catch (RuntimeException e) {
        throw new StoppedException(Breach.stopped(e, nowMillis));
      }
      for (Permit permit : step.outputs().permits()) {
        boolean on = permit.isOn() && (guard == null || guard.permits(permit.movement()));
        news |= permitted[permit.movement().index()] != on;
        permitted[permit.movement().index()] = on;
      }
    }
    obey();
  }

  /** With no link between them, the two channels may differ only within one moment. */
  private void compareChannels() {
    List<Reason> objections =
        guard != null && mustAgree && isRunning() && !compared
            ? guard.against(step.outputs())
            : List.of();
    compared = true;
    if (!objections.isEmpty()) {
      throw new StoppedException(Trial.veto(Reason.joinText(objections), nowMillis));
    }
  }

  private void obey() {
    FieldOrder next = FieldOrder.CUT_OFF;
    if (isRunning() && fieldUp) {
      next = FieldOrder.of(table, step.outputs(), FieldOrder.Hush.NONE);
      next = guard == null ? next : guard.limit(next);
    }
    if (!next.equals(order)) {
      order = next;
      fieldDueMillis = nowMillis;
    }
  }

  private void settle() {
    while (nowMillis >= fieldDueMillis) {
      fieldDueMillis = field.obey(order, nowMillis);
      observer.accept(equipment, nowMillis);
      if (!field.report().equals(fieldReport)) {
        fieldReport = field.report();
        inputs = compose();
        news |= !table.hasInterlocking();
        step(null);
      }
    }
  }

  @Override
  public long nowMillis() {
    return nowMillis;
  }

  @Override
  public void runUntil(long millis) {
    news = false;
    while (!news && nowMillis < millis) {
      compareChannels();
      long dueMillis =
          Math.min(
              isRunning() ? step.deadlineMillis() : backAtMillis,
              guard == null ? Long.MAX_VALUE : guard.deadlineMillis());
      nowMillis = Math.min(Math.min(millis, fieldDueMillis), dueMillis);
      if (nowMillis >= backAtMillis) {
        backAtMillis = Long.MAX_VALUE;
        // Every other time, the two channels share a computer.
        if (guard != null && guard.isRunning() && nowMillis % 2 == 0) {
          unasked.add(new Cue.Timed(nowMillis - RESTART_MILLIS, new Cue.GuardRuns(false)));
          unasked.add(new Cue.Timed(nowMillis, new Cue.GuardRuns(true)));
          guard.restart(names.unknown(), nowMillis);
        }
        restart();
        step(null);
      } else if (nowMillis >= dueMillis) {
        step(null);
      }
      settle();
    }
  }

  private void restart() {
    try {
      State stored = crossing.start(crossing.facts(step.state()), true, nowMillis);
      step = crossing.step(stored, names.unknown(), null, nowMillis);
    } catch (RuntimeException e) {
      throw new StoppedException(Breach.stopped(e, nowMillis));
    }
  }

  @Override
  public void apply(Cue cue) {
    if (cue instanceof Cue.Report report) {
      station = station.withWord(report.slot(), report.word());
      inputs = szzUp ? inputs.withWord(report.slot(), report.word()) : inputs;
      step(null);
    } else if (cue instanceof Cue.Happening happening) {
      step(happening.event());
    } else if (cue instanceof Cue.Line line) {
      szzUp = line.peer() == Source.SZZ ? line.weather() != Weather.DOWN : szzUp;
      fieldUp = line.peer() == Source.FIELD ? line.weather() != Weather.DOWN : fieldUp;
      inputs = compose();
      step(null);
    } else if (cue instanceof Cue.Fault fault) {
      fault.effect().accept(equipment, nowMillis);
      fieldDueMillis = nowMillis;
    } else if (cue instanceof Cue.GuardRuns fault && guard != null) {
      if (fault.runs()) {
        guard.restart(names.unknown(), nowMillis);
      } else {
        guard.kill();
      }
      inputs = compose();
      step(null);
    } else if (cue instanceof Cue.Restart) {
      backAtMillis = nowMillis + RESTART_MILLIS;
      obey();
    }
    settle();
  }

  @Override
  public boolean permits(Movement movement) {
    return isRunning()
        && szzUp
        && permitted[movement.index()]
        && (table.hasInterlocking() || equipment.shown(movement.signal()) == Shown.CLOSED);
  }

  @Override
  public boolean showsClosed(Signal prejezdnik) {
    return equipment.shown(prejezdnik) == Shown.CLOSED;
  }

  @Override
  public void observe(ObjLongConsumer<SimulatedEquipment> watcher) {
    observer = watcher;
  }
}
