package cz.vzpk.bench.prove;

import cz.vzpk.bench.judge.Breach;
import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.judge.Recovery;
import cz.vzpk.bench.station.Cue;
import cz.vzpk.bench.station.Train;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.CrossingTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries one state through one move, and judges it on the way. It is used again and again. */
final class Walk {
  /** A train may stand this long although a limit time runs. */
  private static final long SHORT_WAIT_MILLIS = 30_000;

  /** In a scenario a link or a restart takes this long to have its effect. */
  private static final long EFFECT_MILLIS = 1_500;

  private static final long SETTLE_MILLIS = 20_000;

  /** 3.14: the longest wait that is not in the table. */
  private static final long CALLING_ON_MILLIS = 600_000;

  int plant;
  int world;
  @Nullable Breach breach;

  /** If not null, the walk is being written down. */
  @Nullable List<Cue.Timed> script;

  private final CrossingTable table;
  private final Judge judge;
  private final Plants plants;
  private final Worlds worlds;
  private final List<Integer> tidyUp;
  private final long longWaitMillis;
  private long nowMillis;

  Walk(CrossingTable table, Judge judge, Plants plants, Worlds worlds) {
    this.table = table;
    this.judge = judge;
    this.plants = plants;
    this.worlds = worlds;
    BigDecimal opening = table.basic().openingTime();
    longWaitMillis =
        Math.max(
            Math.max(CALLING_ON_MILLIS, Recovery.limitMillis(table)),
            opening == null ? 0 : Judge.millis(opening));
    tidyUp = Cue.tidyUp(table).stream().map(cue -> plants.number(new Action.Apply(cue))).toList();
  }

  void from(int somePlant, int someWorld) {
    plant = somePlant;
    world = someWorld;
    breach = null;
    nowMillis = 0;
  }

  /**
   * Waits for the next deadline with every train standing. One that is past its signal is assumed
   * not to outstay a time limit.
   */
  void await() {
    World now = worlds.get(world);
    boolean limited =
        !table.hasInterlocking()
            || (now.fault() != null
                && now.fault().cue() instanceof Cue.Report lie
                && lie.word().equals("failed"));
    long most =
        limited && now.yard().trains().stream().anyMatch(Train::isCommitted)
            ? SHORT_WAIT_MILLIS
            : longWaitMillis;
    nowMillis += script == null ? 0 : plants.lingerMillis(plant, most);
    apply(plants.number(new Action.Linger(most)), isOccupied());
    obey();
  }

  void take(Move move) {
    perform(move);
    obey();
  }

  private void obey() {
    for (Move answer = worlds.obey(world, plant);
        answer.target() != world && breach == null;
        answer = worlds.obey(world, plant)) {
      perform(answer);
    }
  }

  private void perform(Move move) {
    boolean was = isOccupied();
    world = move.target();
    boolean is = isOccupied();
    List<Integer> actions = move.actions();
    int next = 0;
    if (move.passMillis() > 0) {
      nowMillis += move.passMillis();
      apply(actions.get(next++), was);
    }
    if (move.arrives() != null && breach == null) {
      breach = judge.arrival(move.arrives(), plants.get(plant).warnedMillis(), nowMillis);
    }
    write(move.cues());
    while (next < actions.size()) {
      apply(actions.get(next++), was && is);
    }
    if (is && breach == null) {
      breach = judge.presence(plants.get(plant).decided().aspect(), nowMillis);
    }
  }

  private boolean isOccupied() {
    for (Train train : worlds.get(world).yard().trains()) {
      if (train.isOnCrossing()) {
        return true;
      }
    }
    return false;
  }

  private void pass(long millis, boolean occupied) {
    nowMillis += millis;
    apply(plants.number(new Action.Pass(millis)), occupied);
  }

  private void apply(int action, boolean occupied) {
    int result;
    try {
      result = plants.apply(plant, action);
    } catch (RuntimeException e) {
      breach = breach == null ? Breach.stopped(e, nowMillis) : breach;
      return;
    }
    plant = result >>> Plants.FLAG_BITS;
    if (breach == null && occupied && (result & Plants.LAPSED) != 0) {
      Aspect aspect = plants.get(plant).decided().aspect();
      breach = judge.presence(aspect == Aspect.STUJ ? Aspect.IDLE : aspect, nowMillis);
    }
    if (breach == null && (result & Plants.EARLY_BARRIER) != 0) {
      breach =
          judge.lowering(
              Math.min(plants.get(plant).litMillis(), judge.preWarningMillis() - 1), nowMillis);
    }
  }

  /**
   * With the station empty and sound: gives the commands that are due, if any, and sees whether
   * Volno comes.
   */
  void recover() {
    if (worlds.get(world).unusual()) {
      write(Cue.tidyUp(table));
      tidyUp.forEach(action -> apply(action, false));
    }
    pass(SETTLE_MILLIS + Recovery.limitMillis(table), false);
    breach =
        breach == null
            ? judge.availability(plants.get(plant).decided().aspect(), nowMillis)
            : breach;
  }

  private void write(List<Cue> cues) {
    for (int i = 0; script != null && i < cues.size(); i++) {
      script.add(new Cue.Timed(nowMillis, cues.get(i)));
      nowMillis +=
          cues.get(i) instanceof Cue.Line || cues.get(i) instanceof Cue.Restart ? EFFECT_MILLIS : 0;
    }
  }

  /**
   * Begins a script. It opens with some idle time, so that a warning that is missing can be
   * expected before its train.
   */
  void record(int somePlant, int someWorld) {
    from(somePlant, someWorld);
    script = new ArrayList<>();
    nowMillis = 1_000;
  }
}
