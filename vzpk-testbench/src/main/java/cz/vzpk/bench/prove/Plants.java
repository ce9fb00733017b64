package cz.vzpk.bench.prove;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.bench.rig.Weather;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Boom;
import cz.vzpk.core.input.Readings.Contact;
import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Readings.Shown;
import cz.vzpk.core.input.Readings.Verdict;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Steps plants through the real logic, and remembers each result. Plants and actions are known by
 * number.
 */
final class Plants {
  /** Set in a result if Stůj was off at any moment of the action. */
  static final int LAPSED = 1;

  /** Set in a result if the barriers were let down too early. */
  static final int EARLY_BARRIER = 2;

  static final int FLAG_BITS = 2;

  private final Crossing crossing;
  private final CrossingTable table;
  private final Vocabulary names;
  private final Judge judge;
  private final List<Signal> prejezdniky;
  private final Catalogue<Plant> plants = new Catalogue<>();
  private final Catalogue<Action> actions = new Catalogue<>();
  private final Catalogue<Inputs> inputs = new Catalogue<>();
  private final Catalogue<Plant.Decided> decisions = new Catalogue<>();
  private final PairMap results = new PairMap();

  private int[] decisionOf = new int[1 << 10];
  private int flags;
  private long steps;

  Plants(Crossing crossing, Judge judge) {
    this.crossing = crossing;
    this.table = crossing.table();
    this.names = crossing.vocabulary();
    this.judge = judge;
    prejezdniky = table.layout().prejezdniky();
  }

  int start(Inputs report) {
    Inputs all = Rest.sound(table, names).withReport(Source.SZZ, report);
    Plant.Decided none = new Plant.Decided(Aspect.IDLE, List.of(), List.of());
    return number(
        react(
            new Plant(
                crossing.start(Map.of(), true, 0),
                feedback(all, null, false, false, 0),
                none,
                false,
                false,
                0,
                -1,
                -1,
                0),
            null,
            0));
  }

  Plant get(int plant) {
    return plants.get(plant);
  }

  int decision(int plant) {
    return decisionOf[plant];
  }

  int number(Action action) {
    return actions.number(action);
  }

  int count() {
    return plants.size();
  }

  long steps() {
    return steps;
  }

  /** The number of the next plant, shifted left over the flags. */
  int apply(int plant, int action) {
    int result = results.get(plant, action);
    if (result == PairMap.ABSENT) {
      flags = 0;
      result = number(apply(plants.get(plant), actions.get(action))) << FLAG_BITS | flags;
      results.put(plant, action, result);
    }
    return result;
  }

  private int number(Plant plant) {
    int number = plants.number(plant.filed());
    if (number == decisionOf.length) {
      decisionOf = Arrays.copyOf(decisionOf, 2 * number);
    }
    decisionOf[number] = decisions.number(plant.decided());
    return number;
  }

  private Plant apply(Plant plant, Action action) {
    if (action instanceof Action.Pass pass) {
      Plant next = react(plant, null, 0);
      for (long left = pass.millis(); left > 0; ) {
        long part = Math.min(left, next.waitMillis());
        next = react(next, null, part);
        left -= part;
      }
      return next;
    }
    if (action instanceof Action.Linger linger) {
      return linger(plant, linger.mostMillis()).plant();
    }
    if (action instanceof Action.Return back) {
      return react(
          with(
              plant,
              plant.state(),
              plant
                  .inputs()
                  .withReport(Source.SZZ, back.report())
                  .with(names.link(Source.SZZ), Contact.UP),
              plant.dark()),
          null,
          0);
    }
    if (action instanceof Action.Darken darken) {
      return react(with(plant, plant.state(), plant.inputs(), darken.dark()), null, 0);
    }
    return cue(plant, ((Action.Apply) action).cue());
  }

  private record Lingered(Plant plant, long millis) {}

  private Lingered linger(Plant plant, long mostMillis) {
    Plant next = react(plant, null, 0);
    long lingeredMillis = 0;
    while (lingeredMillis + next.waitMillis() <= mostMillis
        && next.travelMillis() == plant.travelMillis()
        && next.state().withLongWaitsUnbegun().equals(plant.state())) {
      lingeredMillis += next.waitMillis();
      next = react(next, null, next.waitMillis());
    }
    return new Lingered(next, lingeredMillis);
  }

  /** How long a plant lingers. It is worked out again, and only a counterexample needs it. */
  long lingerMillis(int plant, long mostMillis) {
    return linger(plants.get(plant), mostMillis).millis();
  }

  private Plant cue(Plant plant, Cue cue) {
    Inputs told = plant.inputs();
    State state = plant.state();
    if (cue instanceof Cue.Report report) {
      told = told.withWord(report.slot(), report.word());
    } else if (cue instanceof Cue.Line line) {
      boolean up = line.weather() == Weather.UP;
      told =
          (up ? told : told.withReport(line.peer(), Map.of()))
              .with(names.link(line.peer()), up ? Contact.UP : Contact.DOWN);
    } else if (cue instanceof Cue.Restart) {
      state =
          crossing
              .step(crossing.start(crossing.facts(state), true, 0), names.unknown(), null, 0)
              .state();
    }
    return react(
        with(plant, state, told, plant.dark()),
        cue instanceof Cue.Happening happening ? happening.event() : null,
        0);
  }

  private static Plant with(Plant old, State state, Inputs told, boolean dark) {
    return new Plant(
        state,
        told,
        old.decided(),
        dark,
        old.down(),
        old.travelMillis(),
        old.warnedMillis(),
        old.litMillis(),
        old.waitMillis());
  }

  /**
   * Steps the logic, and again for as long as the field's answer changes its inputs. Volno is asked
   * for at every step.
   */
  private Plant react(Plant old, @Nullable Event event, long elapsedMillis) {
    long now = old.state().atMillis() + elapsedMillis;
    long warned =
        old.warnedMillis() < 0
            ? -1
            : Math.min(judge.leadMillis(), old.warnedMillis() + elapsedMillis);
    long lit =
        old.litMillis() < 0
            ? -1
            : Math.min(judge.preWarningMillis(), old.litMillis() + elapsedMillis);
    long travel = Math.max(0, old.travelMillis() - elapsedMillis);
    boolean down = old.down();
    Inputs told = old.inputs();
    boolean cutOff = told.get(names.link(Source.FIELD)) == Contact.DOWN;
    Step step = crossing.step(old.state(), told, event == null ? Event.Radio.VOLNO : event, now);
    while (true) {
      steps++;
      Outputs outputs = step.outputs();
      Barriers barriers = table.equipment().barriers();
      boolean wanted =
          (cutOff || outputs.barriers() == BarrierOrder.HOLD)
              ? down
              : outputs.barriers() == BarrierOrder.CLOSE;
      if (barriers != null && wanted != down) {
        flags |= wanted && judge.lowering(lit, 0) != null ? EARLY_BARRIER : 0;
        down = wanted;
        travel = Judge.millis(down ? barriers.loweringTime() : barriers.raisingTime());
      }
      Aspect aspect = cutOff || down || travel > 0 ? Aspect.STUJ : outputs.aspect();
      warned = aspect == Aspect.STUJ ? Math.max(0, warned) : -1;
      lit = aspect == Aspect.STUJ && !old.dark() ? Math.max(0, lit) : -1;
      flags |= aspect == Aspect.STUJ ? 0 : LAPSED;
      Inputs answer =
          cutOff ? told : feedback(told, lit < 0 ? null : outputs, old.dark(), down, travel);
      if (answer.equals(told)) {
        boolean heard = told.get(names.link(Source.SZZ)) == Contact.UP;
        Plant.Decided decided =
            new Plant.Decided(
                aspect,
                outputs.permits().stream().map(permit -> heard && permit.isOn()).toList(),
                outputs.modes());
        return new Plant(
            step.state(),
            inputs.get(inputs.number(told)),
            decisions.get(decisions.number(decided)),
            old.dark(),
            down,
            travel,
            warned,
            lit,
            Math.min(step.deadlineMillis() - now, travel > 0 ? travel : Long.MAX_VALUE));
      }
      told = answer;
      step = crossing.step(step.state(), told, Event.Radio.VOLNO, now);
    }
  }

  /** The field's report. The outputs are those that it shows with all its lamps, or null. */
  private Inputs feedback(
      Inputs told, @Nullable Outputs shown, boolean dark, boolean down, long travelMillis) {
    Inputs next =
        told.with(names.lightProven(), Flag.of(shown != null))
            .with(names.soundProven(), Flag.of(shown != null))
            .with(names.drive(), down ? Drive.DOWN : Drive.UP);
    for (Slot<Verdict> part : names.lamps(table.equipment().posts().get(0))) {
      next = next.with(part, dark ? Verdict.BROKEN : Verdict.OK);
    }
    Boom end = down ? Boom.DOWN : Boom.UP;
    for (int i = 0; i < table.equipment().barrierNames().size(); i++) {
      next = next.with(names.boom(i), travelMillis > 0 ? Boom.BETWEEN : end);
    }
    for (Signal signal : prejezdniky) {
      next =
          next.with(
              names.prejezdnik(signal),
              shown != null && shown.prejezdnik(signal) != PrejezdnikAspect.OPEN
                  ? Shown.CLOSED
                  : Shown.OPEN);
    }
    return next;
  }
}
