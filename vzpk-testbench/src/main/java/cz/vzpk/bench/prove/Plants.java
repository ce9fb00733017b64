package cz.vzpk.bench.prove;

import cz.vzpk.bench.rig.Rest;
import cz.vzpk.bench.rig.Weather;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.crossing.Waits;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Contact;
import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Readings.Shown;
import cz.vzpk.core.input.Readings.Verdict;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.PrejezdnikAspect;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The real logic with an ideal field around it. It remembers the result of each step, and knows
 * states and acts by number. A state here says which waits are under way, and not how far.
 */
final class Plants {
  /** Stands for any time left. */
  private static final long RUNNING = 1_000_000_000;

  private final Course course;
  private final Crossing crossing;
  private final Vocabulary names;
  private final List<Signal> prejezdniky;

  /** The places of the delays whose approaches lie on the way. Only they get clocks. */
  final List<Integer> timed = new ArrayList<>();

  /** The length of each, once the logic has shown it. */
  final List<Integer> delays = new ArrayList<>();

  /**
   * For each approach, the first with the same far end and delay. Their waits begin and end
   * together.
   */
  private final List<Integer> alike = new ArrayList<>();

  /** Each wait that the last steps began, with its length; kept only if asked for. */
  @Nullable Map<Act.Expire, Long> begun;

  private final Map<State, Integer> numbers = new HashMap<>();
  private final List<Plant> plants = new ArrayList<>();
  private final Catalogue<Act> acts = new Catalogue<>();
  private final Catalogue<Inputs> inputs = new Catalogue<>();
  private final Catalogue<Sight> sights = new Catalogue<>();
  private final Rows results = new Rows();
  private final boolean remembersProof;

  private final List<Act.Expire> running = new ArrayList<>();
  private int reset;
  private long proven;
  private long steps;

  /** Results hold the clocks that start from zero in so many low bits. */
  static final int RESET_BITS = 8;

  /**
   * What can be seen of a state.
   *
   * @param closed the přejezdníky that show "Uzavřený přejezd"
   * @param clocks a bit for each clock of {@link Zones} that runs
   * @param markMillis how long Stůj must have stood for {@link Act.Proven}, or 0
   */
  record Sight(
      boolean stuj,
      boolean permit,
      List<Signal> closed,
      List<Reason> modes,
      List<Act.Expire> waits,
      int clocks,
      int markMillis) {}

  private record Plant(State state, Inputs inputs, int sight) {}

  Plants(Course course) {
    this.course = course;
    crossing = course.part.crossing;
    names = course.part.names;
    prejezdniky = crossing.table().layout().prejezdniky();
    remembersProof = prejezdniky.stream().anyMatch(signal -> signal.repeats() != null);
    List<List<?>> kinds = new ArrayList<>();
    for (Movement row : course.part.rows) {
      for (Approach approach : row.callingOn() ? List.<Approach>of() : row.approaches()) {
        List<?> kind =
            List.of(
                approach.sections().get(0), row.direction(), approach.delay().stripTrailingZeros());
        boolean onWay =
            course.way.sections().contains(approach.sections().get(0))
                && row.direction() == course.way.direction();
        if (onWay
            && approach.delay().signum() > 0
            && !kinds.contains(kind)
            && timed.size() < RESET_BITS - Zones.FIRST_DELAY) {
          timed.add(kinds.size());
          delays.add(0);
        }
        kinds.add(kind);
        alike.add(kinds.indexOf(kind));
      }
    }
  }

  private Act.Expire waitAt(Waits.Kind kind, int place) {
    return new Act.Expire(
        kind, kind == Waits.Kind.DELAY || kind == Waits.Kind.RECENT ? alike.get(place) : place);
  }

  int start(Inputs report) {
    Inputs all = Rest.sound(crossing.table(), names).withReport(Source.SZZ, report);
    return react(crossing.start(Map.of(), true, 0), feedback(all, null), null, 0);
  }

  int number(Act act) {
    return acts.number(act);
  }

  Act act(int number) {
    return acts.get(number);
  }

  int sightNumber(int plant) {
    return plants.get(plant).sight();
  }

  Sight sight(int plant) {
    return sights.get(sightNumber(plant));
  }

  long steps() {
    return steps;
  }

  /** The number of the next state, shifted left over the clocks that start from zero. */
  int apply(int plant, int act) {
    int result = begun == null ? results.get(plant, act) : PairMap.ABSENT;
    if (result == PairMap.ABSENT) {
      reset = sight(plant).stuj() ? 0 : 1 << Zones.WARNING;
      result = apply(plants.get(plant), acts.get(act)) << RESET_BITS | reset;
      results.put(plant, act, result);
    }
    return result;
  }

  private int apply(Plant plant, Act act) {
    State state = plant.state();
    Inputs told = plant.inputs();
    if (act instanceof Act.Expire wait) {
      return react(
          Waits.change(
              state, (kind, place, millis) -> wait.equals(waitAt(kind, place)) ? 1 : millis),
          told,
          null,
          1);
    } else if (act instanceof Act.Proven) {
      int mark = sights.get(plant.sight()).markMillis();
      return react(
          Waits.change(state, (kind, place, millis) -> kind == Waits.Kind.PROVEN ? mark : millis),
          told,
          null,
          0);
    } else if (act instanceof Act.Forget) {
      return react(
          state,
          told.withReport(Source.SZZ, Map.of())
              .with(names.szz(), told.get(names.szz()))
              .with(names.station(), told.get(names.station())),
          null,
          0);
    } else if (act instanceof Act.Return back) {
      return react(
          state,
          told.withReport(Source.SZZ, back.report()).with(names.link(Source.SZZ), Contact.UP),
          null,
          0);
    }
    Cue cue = ((Act.Apply) act).cue();
    if (cue instanceof Cue.Report report) {
      told = told.withWord(report.slot(), report.word());
    } else if (cue instanceof Cue.Line line) {
      boolean up = line.weather() == Weather.UP;
      told =
          (up ? told : told.withReport(line.peer(), Map.of()))
              .with(names.link(line.peer()), up ? Contact.UP : Contact.DOWN);
    } else if (cue instanceof Cue.Fault fault) {
      for (Slot<Verdict> lamp : names.lamps(crossing.table().equipment().posts().get(0))) {
        told = told.with(lamp, fault.text().endsWith(" ok") ? Verdict.OK : Verdict.BROKEN);
      }
    } else if (cue instanceof Cue.Restart) {
      state =
          crossing
              .step(crossing.start(crossing.facts(state), true, 0), names.unknown(), null, 0)
              .state();
    }
    return react(state, told, cue instanceof Cue.Happening happening ? happening.event() : null, 0);
  }

  /**
   * Steps the logic, and again for as long as the field's answer changes its inputs. The 5 s of S6
   * count for nothing.
   */
  private int react(State from, Inputs first, @Nullable Event event, long elapsedMillis) {
    Inputs told = first;
    long now = from.atMillis() + elapsedMillis;
    Step step = crossing.step(from, told, event, now);
    while (true) {
      steps++;
      Outputs outputs = step.outputs();
      boolean stuj = outputs.aspect() == Aspect.STUJ;
      reset |= stuj ? 0 : 1 << Zones.WARNING;
      Inputs answer = feedback(told, stuj ? outputs : null);
      if (!answer.equals(told)) {
        told = answer;
        step = crossing.step(step.state(), told, null, now);
        continue;
      }
      running.clear();
      proven = -1;
      State filed = Waits.change(step.state(), this::file);
      if (!running.contains(new Act.Expire(Waits.Kind.HOLD, 0))) {
        return number(filed, told, outputs);
      }
      step =
          crossing.step(
              Waits.change(filed, (kind, place, millis) -> kind == Waits.Kind.HOLD ? 1 : millis),
              told,
              null,
              ++now);
    }
  }

  /** A stopwatch that is set back only makes a permit wait for {@link Act.Proven} again. */
  private long file(Waits.Kind kind, int place, long millis) {
    if (kind == Waits.Kind.PROVEN) {
      proven = millis;
      return remembersProof ? millis - millis % 10 : 0;
    } else if (kind == Waits.Kind.CRITICAL || kind == Waits.Kind.LONG_WARNING) {
      return RUNNING;
    }
    Act.Expire wait = waitAt(kind, place);
    running.add(wait);
    if (millis < RUNNING / 2) {
      int clock = kind == Waits.Kind.DELAY ? timed.indexOf(wait.place()) : -1;
      if (clock >= 0) {
        reset |= 1 << (Zones.FIRST_DELAY + clock);
        delays.set(clock, Math.max(delays.get(clock), (int) millis));
      }
      if (begun != null) {
        begun.put(wait, millis);
      }
    }
    return RUNNING;
  }

  private int number(State state, Inputs told, Outputs outputs) {
    Integer known = numbers.get(state);
    if (known != null) {
      return known;
    }
    boolean stuj = outputs.aspect() == Aspect.STUJ;
    if (!stuj && proven >= 0) {
      throw new IllegalStateException("the lamps count as proven with no Stůj");
    }
    // With every other wait far off, a near deadline is a mark that the logic wants the proof to
    // reach.
    long mark = 0;
    if (proven >= 0) {
      long wait =
          crossing.step(state, told, null, state.atMillis()).deadlineMillis() - state.atMillis();
      mark = wait < RUNNING / 2 ? (remembersProof ? proven - proven % 10 : 0) + wait : 0;
    }
    int clocks = stuj ? 1 << Zones.WARNING : 0;
    for (int i = 0; i < timed.size(); i++) {
      clocks |=
          running.contains(new Act.Expire(Waits.Kind.DELAY, timed.get(i)))
              ? 1 << (Zones.FIRST_DELAY + i)
              : 0;
    }
    Sight sight =
        new Sight(
            stuj,
            outputs.permits().get(course.part.index).isOn(),
            prejezdniky.stream()
                .filter(signal -> told.get(names.prejezdnik(signal)) == Shown.CLOSED)
                .toList(),
            outputs.modes(),
            running.stream().distinct().toList(),
            clocks,
            (int) mark);
    plants.add(new Plant(state, inputs.get(inputs.number(told)), sights.number(sight)));
    numbers.put(state, plants.size() - 1);
    return plants.size() - 1;
  }

  /** The field's report. The outputs are those of a Stůj, or null. */
  private Inputs feedback(Inputs told, @Nullable Outputs stuj) {
    if (told.get(names.link(Source.FIELD)) == Contact.DOWN) {
      return told;
    }
    Slot<Verdict> lamp = names.lamps(crossing.table().equipment().posts().get(0)).get(0);
    Outputs shown = told.get(lamp) == Verdict.BROKEN ? null : stuj;
    Inputs next =
        told.with(names.lightProven(), Flag.of(shown != null))
            .with(names.soundProven(), Flag.of(shown != null))
            .with(names.drive(), Drive.UP);
    for (Slot<Verdict> each : names.lamps(crossing.table().equipment().posts().get(0))) {
      next = next.get(each) == Verdict.UNTESTED ? next.with(each, Verdict.OK) : next;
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

  /** What the logic gives when it is asked for Volno. */
  Aspect asked(int plant) {
    Plant now = plants.get(plant);
    return crossing
        .step(now.state(), now.inputs(), Event.Radio.VOLNO, now.state().atMillis())
        .outputs()
        .aspect();
  }
}
