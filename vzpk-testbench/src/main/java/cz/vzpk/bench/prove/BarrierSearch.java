package cz.vzpk.bench.prove;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Breach;
import cz.vzpk.bench.judge.Counterexample;
import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.crossing.Waits;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.input.Command.Verb;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Boom;
import cz.vzpk.core.input.Readings.Drive;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Readings.Shown;
import cz.vzpk.core.input.Readings.Verdict;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Signal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Searches the barriers by themselves, second by second. UZ stands for every cause of Stůj, and
 * comes and goes at any moment; so does one fault. The field obeys at once and has no pre-warning
 * of its own, so the logic's alone is judged.
 */
final class BarrierSearch {
  private static final long TICK_MILLIS = 1_000;

  private final Crossing crossing;
  private final Vocabulary names;
  private final Judge judge;
  private final Barriers barriers;
  private final Post post;
  private final Inputs sound;

  /**
   * The logic with its field.
   *
   * @param litMillis how long light and sound have been given, or -1
   * @param causeMillis how long the cause has stood with no fault, or -1
   */
  private record Moment(
      State state,
      boolean closed,
      boolean dark,
      boolean spent,
      boolean lit,
      boolean down,
      long travelMillis,
      long litMillis,
      long causeMillis) {}

  private record Trail(Moment moment, @Nullable Trail before, List<Cue> cues, long atMillis) {}

  BarrierSearch(CrossingTable whole, Judge judge) {
    this.judge = judge;
    barriers = requireNonNull(whole.equipment().barriers());
    post = whole.equipment().posts().get(0);
    crossing = new Crossing(whole);
    names = crossing.vocabulary();
    Inputs rest = Rest.sound(whole, names).withReport(Source.SZZ, Rest.report(whole));
    for (Signal signal : whole.layout().prejezdniky()) {
      rest = rest.with(names.prejezdnik(signal), Shown.OPEN);
    }
    sound = rest;
  }

  /** The first history in which barriers fall too early, or are not down when a train may come. */
  @Nullable Counterexample run(boolean faults) {
    Moment start =
        settle(
            new Moment(
                crossing.start(Map.of(), true, 0), false, false, !faults, false, false, 0, -1, -1),
            null,
            0);
    Set<Moment> seen = new HashSet<>(List.of(start));
    Deque<Trail> open = new ArrayDeque<>(List.of(new Trail(start, null, List.of(), TICK_MILLIS)));
    for (Trail trail = open.poll(); trail != null; trail = open.poll()) {
      for (Trail next : moves(trail)) {
        Moment after = next.moment();
        Breach breach =
            after.down() && !trail.moment().down()
                ? judge.lowering(after.litMillis(), next.atMillis())
                : null;
        if (after.causeMillis() >= judge.leadMillis()
            && (!after.down() || after.travelMillis() > 0)) {
          breach = judge.barriersLate(next.atMillis());
        }
        if (breach != null) {
          return new Counterexample(breach, script(next));
        }
        if (seen.add(after)) {
          open.add(next);
        }
      }
    }
    return null;
  }

  private List<Trail> moves(Trail trail) {
    Moment now = trail.moment();
    Command command = Command.of(now.closed() ? Verb.ZUZ : Verb.UZ);
    List<Trail> next = new ArrayList<>();
    long wait =
        now.causeMillis() < 0 || now.causeMillis() >= judge.leadMillis()
            ? TICK_MILLIS
            : Math.min(TICK_MILLIS, judge.leadMillis() - now.causeMillis());
    next.add(new Trail(settle(now, null, wait), trail, List.of(), trail.atMillis() + wait));
    next.add(
        new Trail(
            settle(changed(now, now.state(), !now.closed(), now.dark(), now.spent()), command, 0),
            trail,
            List.of(new Cue.Happening(command)),
            trail.atMillis()));
    if (now.dark() || !now.spent()) {
      List<Cue> lamps =
          IntStream.rangeClosed(1, post.lampParts())
              .<Cue>mapToObj(part -> Cue.Fault.lamp(post, part, !now.dark()))
              .toList();
      next.add(
          new Trail(
              settle(changed(now, now.state(), now.closed(), !now.dark(), true), null, 0),
              trail,
              lamps,
              trail.atMillis()));
    }
    if (!now.spent()) {
      State restarted = crossing.start(crossing.facts(now.state()), true, 0);
      next.add(
          new Trail(
              settle(changed(now, restarted, now.closed(), false, true), null, 0),
              trail,
              List.of(new Cue.Restart()),
              trail.atMillis()));
    }
    return next;
  }

  private static Moment changed(
      Moment old, State state, boolean closed, boolean dark, boolean spent) {
    return new Moment(
        state, closed, dark, spent, old.lit(), old.down(), old.travelMillis(), old.litMillis(), -1);
  }

  /**
   * Lets time pass from deadline to deadline, and steps the logic for as long as the field answers.
   */
  private Moment settle(Moment from, @Nullable Event event, long elapsedMillis) {
    Moment now = from;
    Step step = crossing.step(now.state(), report(now), event, now.state().atMillis());
    for (long left = elapsedMillis; ; ) {
      Moment obeyed = obey(now, step, 0);
      long part =
          Math.min(
              left,
              Math.min(
                  step.deadlineMillis() - step.state().atMillis(),
                  obeyed.travelMillis() > 0 ? obeyed.travelMillis() : left));
      boolean answered = !report(obeyed).equals(report(now));
      if (!answered && left == 0) {
        return obeyed;
      }
      now = answered ? obeyed : obey(obeyed, step, part);
      left -= answered ? 0 : part;
      step =
          crossing.step(
              step.state(), report(now), null, step.state().atMillis() + (answered ? 0 : part));
    }
  }

  private Moment obey(Moment old, Step step, long elapsedMillis) {
    BarrierOrder order = step.outputs().barriers();
    boolean down = order == BarrierOrder.HOLD ? old.down() : order == BarrierOrder.CLOSE;
    long travel =
        down == old.down()
            ? Math.max(0, old.travelMillis() - elapsedMillis)
            : Judge.millis(down ? barriers.loweringTime() : barriers.raisingTime());
    boolean lit = !old.dark() && (step.outputs().aspect() == Aspect.STUJ || down || travel > 0);
    State state =
        Waits.change(
            step.state(), (kind, place, millis) -> kind == Waits.Kind.PROVEN ? 0 : Waits.UNBEGUN);
    return new Moment(
        state,
        old.closed(),
        old.dark(),
        old.spent(),
        lit,
        down,
        travel,
        lit ? Math.min(judge.preWarningMillis(), Math.max(0, old.litMillis()) + elapsedMillis) : -1,
        old.closed() && !old.dark()
            ? Math.min(judge.leadMillis(), Math.max(0, old.causeMillis()) + elapsedMillis)
            : -1);
  }

  private Inputs report(Moment moment) {
    Inputs told =
        sound
            .with(names.lightProven(), Flag.of(moment.lit()))
            .with(names.soundProven(), Flag.of(moment.lit()))
            .with(names.drive(), moment.down() ? Drive.DOWN : Drive.UP);
    for (Slot<Verdict> lamp : names.lamps(post)) {
      told = told.with(lamp, moment.dark() ? Verdict.BROKEN : Verdict.OK);
    }
    for (int i = 0; i < barriers.names().size(); i++) {
      told =
          told.with(
              names.boom(i),
              moment.travelMillis() > 0 ? Boom.BETWEEN : moment.down() ? Boom.DOWN : Boom.UP);
    }
    return told;
  }

  private static List<Cue.Timed> script(Trail end) {
    Deque<Cue.Timed> script = new ArrayDeque<>();
    for (Trail trail = end; trail != null; trail = trail.before()) {
      for (int i = trail.cues().size() - 1; i >= 0; i--) {
        script.push(new Cue.Timed(trail.atMillis(), trail.cues().get(i)));
      }
    }
    return List.copyOf(script);
  }
}
