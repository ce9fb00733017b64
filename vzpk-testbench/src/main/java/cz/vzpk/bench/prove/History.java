package cz.vzpk.bench.prove;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Arrival;
import cz.vzpk.bench.judge.Breach;
import cz.vzpk.bench.judge.Counterexample;
import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.judge.Recovery;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.core.crossing.Waits;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The moves that lead to a state of a search, with times at which they can happen. Each rule on the
 * times says how far apart two moves are, so they are found as longest paths.
 */
final class History {
  /** In a scenario a link, a restart or a lamp takes this long to have its effect. */
  private static final long EFFECT_MILLIS = 1_500;

  /** A report must have been heard before its link is cut. */
  private static final long HEARD_MILLIS = 300;

  private static final long RECOVERY_MILLIS = 700_000;

  private final CourseSearch search;
  private final Judge judge;

  /** The cues of each moment; the first moment is the start. */
  private final List<List<Cue>> moments = new ArrayList<>();

  private final List<Gap> gaps = new ArrayList<>();

  /**
   * Those that the search does not keep: a wait runs out no sooner, and no later, than it really
   * does.
   */
  private final List<Gap> exact = new ArrayList<>();

  private final Map<Act.Expire, Gap> waits = new HashMap<>();
  private int warnedFrom = -1;
  private int enteredAt = -1;

  /** S6: the hold that the last moment began, which the search lets run out at once. */
  private long holdMillis;

  /** One moment comes at least so long after another. */
  private record Gap(int from, int to, long leastMillis) {}

  History(CourseSearch search, Judge judge, int node, @Nullable Move last) {
    this.search = search;
    this.judge = judge;
    Deque<Move> path = new ArrayDeque<>(last == null ? List.of() : List.of(last));
    Nodes nodes = search.nodes;
    for (int step = node; step > 0; step = nodes.get(step, Nodes.Field.PARENT)) {
      int parent = nodes.get(step, Nodes.Field.PARENT);
      path.push(
          search
              .worlds
              .moves(nodes.get(parent, Nodes.Field.WORLD), nodes.get(parent, Nodes.Field.PLANT))
              .get(nodes.get(step, Nodes.Field.MOVE)));
    }
    Inputs rest =
        search
            .course
            .part
            .names
            .unknown()
            .withReport(Source.SZZ, Rest.report(search.course.part.table));
    moments.add(
        List.copyOf(
            Cue.changes(
                search.course.part.names.slots(Source.SZZ),
                rest,
                search.worlds.report(World.AT_REST))));
    int plant = nodes.get(0, Nodes.Field.PLANT);
    for (Move first : path) {
      for (Move move = first;
          move != null && plant >= 0;
          move = plant < 0 ? null : search.worlds.forced(move.target(), plant)) {
        plant = take(plant, move);
      }
    }
  }

  /** Gives the next plant, or -1 if the logic stops. */
  private int take(int from, Move move) {
    Plants plants = search.plants;
    int moment = begin(move);
    int plant = from;
    for (int act : move.acts()) {
      Gap ended = waits.get(plants.act(act));
      if (ended != null) {
        exact.add(new Gap(ended.from(), moment, ended.leastMillis() + 1));
      }
      Map<Act.Expire, Long> begun = new HashMap<>();
      plants.begun = begun;
      try {
        int result = plants.apply(plant, act);
        plant = result >>> Plants.RESET_BITS;
        warnedFrom =
            !plants.sight(plant).stuj()
                ? -1
                : (result & (1 << Zones.WARNING)) != 0 ? moment : warnedFrom;
      } catch (RuntimeException e) {
        return -1;
      }
      holdMillis =
          Math.max(holdMillis, begun.getOrDefault(new Act.Expire(Waits.Kind.HOLD, 0), -1L) + 1);
      // A wait that another's end has stopped was still running then.
      waits.forEach(
          (wait, gap) ->
              (wait.kind() == Waits.Kind.DELAY ? gaps : exact)
                  .add(new Gap(moment, gap.from(), -gap.leastMillis() - 1)));
      waits.keySet().retainAll(plants.sight(plant).waits());
      begun.forEach((wait, millis) -> waits.put(wait, new Gap(moment, moment, millis)));
      waits.keySet().retainAll(plants.sight(plant).waits());
    }
    waits.forEach(
        (wait, gap) ->
            (wait.kind() == Waits.Kind.DELAY ? gaps : exact)
                .add(new Gap(moment, gap.from(), -gap.leastMillis() - 1)));
    return plant;
  }

  private int begin(Move move) {
    int moment = moments.size();
    List<Cue> before = moments.get(moment - 1);
    gaps.add(new Gap(moment - 1, moment, moment == 1 ? 1_000 : 0));
    exact.add(
        new Gap(
            moment - 1,
            moment,
            before.stream().filter(History::isSlow).count() * EFFECT_MILLIS
                + (move.cues().stream().anyMatch(History::isSlow) ? HEARD_MILLIS : 0)));
    exact.add(new Gap(moment - 1, moment, holdMillis == 0 ? 0 : holdMillis + EFFECT_MILLIS));
    holdMillis = 0;
    moments.add(move.cues());
    int since =
        move.clock() == Zones.WARNING ? warnedFrom : move.clock() == Zones.RUN ? enteredAt : -1;
    if (since >= 0) {
      gaps.add(new Gap(since, moment, move.leastMillis()));
    }
    enteredAt =
        move.axle() == Move.Axle.ENTERS ? moment : move.axle() == Move.Axle.BACKS ? -1 : enteredAt;
    return moment;
  }

  private static boolean isSlow(Cue cue) {
    return cue instanceof Cue.Line || cue instanceof Cue.Restart || cue instanceof Cue.Fault;
  }

  /** The earliest times that keep all these rules, or null if there are none. */
  private long @Nullable [] times(List<Gap> rules) {
    long[] times = new long[moments.size()];
    for (int round = 0; round <= times.length; round++) {
      boolean moved = false;
      for (Gap gap : rules) {
        moved |= times[gap.to()] < times[gap.from()] + gap.leastMillis();
        times[gap.to()] = Math.max(times[gap.to()], times[gap.from()] + gap.leastMillis());
      }
      if (!moved) {
        return times;
      }
    }
    return null;
  }

  /** Times with at most so much Stůj before the last moment, which are as true as they can be. */
  private long[] times(long warnedMillis) {
    for (List<Gap> more :
        List.of(
            exact, exact.stream().filter(gap -> gap.leastMillis() >= 0).toList(), List.<Gap>of())) {
      List<Gap> rules = Stream.concat(gaps.stream(), more.stream()).toList();
      long[] best = times(with(rules, warnedMillis));
      for (long low = 0, high = warnedMillis; best != null && low < high; ) {
        long middle = (low + high) / 2;
        long[] shorter = times(with(rules, middle));
        best = shorter == null ? best : shorter;
        low = shorter == null ? middle + 1 : low;
        high = shorter == null ? high : middle;
      }
      if (best != null) {
        return best;
      }
    }
    return requireNonNull(times(gaps.stream().filter(gap -> gap.leastMillis() >= 0).toList()));
  }

  private List<Gap> with(List<Gap> rules, long warnedMillis) {
    return warnedFrom < 0
        ? rules
        : Stream.concat(
                rules.stream(), Stream.of(new Gap(moments.size() - 1, warnedFrom, -warnedMillis)))
            .toList();
  }

  private List<Cue.Timed> script(long[] times) {
    List<Cue.Timed> script = new ArrayList<>();
    for (int moment = 0; moment < times.length; moment++) {
      long at = times[moment];
      for (Cue cue : moments.get(moment)) {
        script.add(new Cue.Timed(at, cue));
        at += isSlow(cue) ? EFFECT_MILLIS : 0;
      }
    }
    return script;
  }

  /** The axle reached the crossing with too little warning, or Stůj ended while it was there. */
  Counterexample unwarned(boolean arrives) {
    long[] times = times(arrives ? judge.leadMillis() - 1 : Integer.MAX_VALUE);
    long end = times[times.length - 1];
    Course course = search.course;
    Breach breach =
        arrives
            ? judge.arrival(
                new Arrival(course.way.nameText(), course.part.row, course.way.approach()),
                warnedFrom < 0 ? -1 : Math.min(judge.leadMillis() - 1, end - times[warnedFrom]),
                end)
            : judge.presence(Aspect.IDLE, end + holdMillis);
    return new Counterexample(requireNonNull(breach), script(times));
  }

  Counterexample stopped(RuntimeException cause) {
    long[] times = times(Integer.MAX_VALUE);
    return new Counterexample(Breach.stopped(cause, times[times.length - 1]), script(times));
  }

  /** With the station at rest, Volno did not come. */
  Counterexample unavailable(Aspect aspect, boolean commands) {
    long[] times = times(Integer.MAX_VALUE);
    List<Cue.Timed> script = script(times);
    long rest = times[times.length - 1] + 3 * EFFECT_MILLIS;
    CrossingTable table = search.course.part.table;
    (commands ? Cue.tidyUp(table) : List.<Cue>of())
        .forEach(cue -> script.add(new Cue.Timed(rest, cue)));
    long end = rest + RECOVERY_MILLIS + Recovery.limitMillis(table);
    script.add(new Cue.Timed(end - 15_000, new Cue.Happening(Event.Radio.VOLNO)));
    return new Counterexample(requireNonNull(judge.availability(aspect, end)), script);
  }

  /** 3.6: NUP did not end the Stůj of a driver who has not left. */
  Counterexample unreleased(Cue release) {
    long[] times = times(Integer.MAX_VALUE);
    List<Cue.Timed> script = script(times);
    long given = times[times.length - 1] + EFFECT_MILLIS;
    script.add(new Cue.Timed(given, release));
    return new Counterexample(
        requireNonNull(judge.needlessStuj(given, given + RECOVERY_MILLIS)), script);
  }
}
