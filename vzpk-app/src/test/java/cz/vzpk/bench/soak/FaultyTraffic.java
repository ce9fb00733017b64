package cz.vzpk.bench.soak;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Breach;
import cz.vzpk.bench.judge.Counterexample;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A soak's episodes on one table, played against a controller that may be wrong. The guard only
 * withholds its leases here: the failure that a lasting veto would add is left out.
 */
public final class FaultyTraffic {
  private static final Set<Breach.Kind> WRONG_SIDE =
      EnumSet.of(
          Breach.Kind.LATE_STUJ,
          Breach.Kind.EARLY_END,
          Breach.Kind.FALSE_VOLNO,
          Breach.Kind.BARRIERS_NOT_DOWN,
          Breach.Kind.EARLY_BARRIER,
          Breach.Kind.POST_LOST);

  /** A logic that wants more steps than this in one episode is taken to have stopped. */
  private static final int MOST_STEPS = 20_000;

  /** With the guard, at most so many episodes are played from the first that was wrong-side on. */
  private static final int FURTHER = 200;

  private final Trial.Ground sound;
  private final Dice dice;
  private final long seed;
  private final List<SoundSteps> noted = new ArrayList<>();
  private Crossing crossing;

  /** Prepares the episodes of a seed. */
  public FaultyTraffic(LoadedTable table, long seed) {
    sound = Trial.Ground.of(table, null, Channels.sound(true));
    dice = new Dice(sound.station(), false);
    crossing = sound.crossing();
    this.seed = seed;
  }

  /** One for each table. */
  public static List<FaultyTraffic> of(List<Path> tables, long seed) throws IOException {
    List<FaultyTraffic> all = new ArrayList<>();
    for (Path table : tables) {
      all.add(new FaultyTraffic(Tables.load(table), seed));
    }
    return all;
  }

  /** Its table. */
  public LoadedTable table() {
    return sound.loaded();
  }

  /** Notes the first episodes, so that one is later played only if the logic has become freer. */
  public void note(int episodes) {
    while (noted.size() < episodes) {
      SoundSteps steps = new SoundSteps();
      play(noted.size(), false, steps::noting);
      noted.add(steps);
    }
  }

  /** Builds the controller again, after its code has been changed. */
  public void rebuild() {
    crossing = new Crossing(sound.loaded().table());
  }

  /** What an episode shows, with the logic as it is or as a fault wraps it. */
  public Played play(int number, boolean guarded, Function<Crossing, Logic> fault) {
    int most = number < noted.size() ? 3 * noted.get(number).size() : MOST_STEPS;
    Channels channels = new Channels(guarded, true, fault.andThen(logic -> bounded(logic, most)));
    Trial trial = new Trial(ground(channels), episode(number));
    return new Played(trial.counterexample(), trial.stujStarts);
  }

  /** The same with the logic as it is. */
  public Played play(int number, boolean guarded) {
    return play(number, guarded, logic -> logic);
  }

  /** Whether the guard disagrees with the controller in an episode. */
  public boolean meetsVeto(int number) {
    return Trial.isVeto(new Trial(ground(Channels.sound(true)), episode(number)).witness.breach());
  }

  /**
   * The end of an episode.
   *
   * @param stujStarts each time at which the field began to give Stůj
   */
  public record Played(@Nullable Counterexample failure, List<Long> stujStarts) {
    /** Whether the field endangered somebody. */
    public boolean isWrongSide() {
      return failure != null && WRONG_SIDE.contains(failure.breach().kind());
    }
  }

  private Trial.Ground ground(Channels channels) {
    return new Trial.Ground(
        sound.loaded(),
        sound.served(),
        crossing,
        crossing.start(Map.of(), true, 0),
        sound.station(),
        sound.arrivals(),
        sound.judge(),
        channels,
        channels.guarded() ? sound.guard() : null);
  }

  /** Episodes have one to four trains in turn, and are all wired directly. */
  private Episode episode(int number) {
    long table = sound.loaded().fingerprint().hashCode();
    return dice.episode(
        0,
        1 + number % 4,
        new SplittableRandom(new SplittableRandom(seed).nextLong() + (table << 20) + number)
            .split());
  }

  private static Logic bounded(Logic logic, int most) {
    int[] steps = {0};
    return (state, inputs, event, now) -> {
      Step step = logic.step(state, inputs, event, now);
      if (++steps[0] > most || step.deadlineMillis() < now) {
        throw new IllegalStateException("the logic lets no time pass");
      }
      return step;
    };
  }

  /** What became of one fault. The three are in rising order of harm. */
  public enum Fate {
    HARMLESS,
    STOPPED,
    ESCAPED
  }

  /**
   * Plays the same episodes on each table, without the guard and then with it. A fault is stopped
   * only if no episode is wrong-side with the guard.
   *
   * @return the name of its {@link Fate}, and for an escape the scenario that shows it
   */
  public static String judge(List<FaultyTraffic> tables, int episodes) {
    Found alone = firstWrongSide(tables, episodes, false);
    if (alone == null) {
      return Fate.HARMLESS.name();
    }
    Found escape = firstWrongSide(tables, Math.min(episodes, alone.episode() + FURTHER), true);
    return escape == null ? Fate.STOPPED.name() : Fate.ESCAPED + "\n" + escape.scenario();
  }

  /** The same for one table, in words that cross a class loader. */
  public static String judge(String table, long seed, int episodes) throws IOException {
    return judge(of(List.of(Path.of(table)), seed), episodes);
  }

  private record Found(int episode, String scenario) {}

  private static @Nullable Found firstWrongSide(
      List<FaultyTraffic> tables, int episodes, boolean guarded) {
    for (int number = 0; number < episodes; number++) {
      for (FaultyTraffic traffic : tables) {
        if (number >= traffic.noted.size() || traffic.noted.get(number).isFreer(traffic.crossing)) {
          Played played = traffic.play(number, guarded);
          if (played.isWrongSide()) {
            return new Found(number, traffic.describe(played));
          }
        }
      }
    }
    return null;
  }

  /** A failed episode as a scenario. */
  public String describe(Played played) {
    Counterexample failure = requireNonNull(played.failure());
    return failure.scenario(sound.loaded().file());
  }
}
