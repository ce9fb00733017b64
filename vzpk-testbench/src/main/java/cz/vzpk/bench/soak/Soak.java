package cz.vzpk.bench.soak;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Breach;
import cz.vzpk.bench.judge.Counterexample;
import cz.vzpk.bench.judge.Witness;
import cz.vzpk.bench.rail.Happening;
import cz.vzpk.bench.rail.Limits;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Served;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.layout.Railway;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs many episodes on all cores. What it finds depends on the seed alone. */
public final class Soak {
  /** What a soak leaves out beside the railway's {@link Limits}, in a few words. */
  public static final List<Text> LEFT_OUT = List.of(SoakText.LEFT_OUT.of());

  /** The same in full. */
  public static final List<Text> DETAIL =
      List.of(
          SoakText.DETAIL_TRAINS.of(),
          SoakText.DETAIL_FAULTS.of(),
          SoakText.DETAIL_CALM.of(),
          SoakText.DETAIL_LOOP.of());

  private static final int LARGEST_EPISODE = 4;

  /** Episodes have 1, 2, 3 and 4 trains in turn. */
  private static final int TRAINS_IN_A_ROUND = LARGEST_EPISODE * (LARGEST_EPISODE + 1) / 2;

  private final Trial.Ground ground;
  private final Dice dice;
  private final long trains;
  private final long seed;
  private final AtomicLong nextEpisode = new AtomicLong();
  private final AtomicLong firstFailure = new AtomicLong(Long.MAX_VALUE);

  private Tally tally = new Tally(0, 0, 0, 0, Long.MAX_VALUE, 0, 0, 0);
  private final Map<Happening, Long> happenings = new EnumMap<>(Happening.class);
  private long codedRuns;
  private long tosses;
  private long jams;

  /**
   * What was played.
   *
   * @param arrivals the trains that reached the crossing; the others turned back or went elsewhere
   * @param linkedTrains the trains that ran with the real links in bad weather
   * @param calmArrivals those of episodes with no fault and no command, to which the two times
   *     belong
   */
  public record Tally(
      long trains,
      long arrivals,
      long linkedTrains,
      long upsets,
      long shortestMillis,
      long calmArrivals,
      long stujMillis,
      long neededMillis) {}

  /**
   * How often the neighbours came into play.
   *
   * @param codedRuns the times that a train's cab code was looked at
   * @param releases the routes that were released after a reversal
   * @param withdrawals the stop markers that returned to stop unheard by their trains
   */
  public record NeighbourTally(long codedRuns, long releases, long withdrawals) {}

  /**
   * The end of a soak.
   *
   * @param counterexample the first failure, shrunk; null if there was none
   */
  public record Outcome(Tally tally, @Nullable Counterexample counterexample) {}

  /** Prepares a soak that leaves out cab code and release after a reversal. */
  public Soak(Served crossing, long trains, long seed) {
    this(new LoadedTable(crossing.table(), crossing.fingerprint(), ""), trains, seed);
  }

  /** Prepares a soak. */
  public Soak(LoadedTable crossing, long trains, long seed) {
    this(crossing, null, trains, seed);
  }

  /** Prepares a soak on the railway of a plan, or with none on that which the table implies. */
  public Soak(LoadedTable crossing, @Nullable Railway plan, long trains, long seed) {
    this(crossing, plan, trains, seed, false);
  }

  /** The same, and if {@code guarded} with the second channel, whose every veto is a failure. */
  public Soak(
      LoadedTable crossing, @Nullable Railway plan, long trains, long seed, boolean guarded) {
    ground = Trial.Ground.of(crossing, plan, Channels.sound(guarded));
    dice = new Dice(ground.station(), guarded);
    this.trains = dice.hasTrains() ? trains : 0;
    this.seed = seed;
  }

  /** Runs it, and stops at the first failure. */
  public Outcome run() {
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(worker -> work());
    long failed = firstFailure.get();
    return new Outcome(tally(), failed == Long.MAX_VALUE ? null : shrink(episode(failed)));
  }

  /** What has been played so far. It may be asked from any thread. */
  public synchronized Tally tally() {
    return tally;
  }

  /** The same for the neighbours. */
  public synchronized NeighbourTally neighbourTally() {
    return new NeighbourTally(codedRuns, times(Happening.RELEASE), times(Happening.WITHDRAWAL));
  }

  /** How often a vehicle has done that so far. */
  public synchronized long times(Happening happening) {
    return happenings.getOrDefault(happening, 0L);
  }

  /** How many points have been thrown for no reason. */
  public synchronized long tosses() {
    return tosses;
  }

  /**
   * In how many episodes a vehicle found no way out. Their warnings were judged, but not their end.
   */
  public synchronized long jams() {
    return jams;
  }

  private void work() {
    for (long number = nextEpisode.getAndIncrement();
        size(number) > 0 && number < firstFailure.get();
        number = nextEpisode.getAndIncrement()) {
      Episode episode = episode(number);
      Trial trial = new Trial(ground, episode);
      if (trial.witness.breach() != null) {
        firstFailure.accumulateAndGet(number, Math::min);
      }
      count(episode, trial);
    }
  }

  private int size(long number) {
    int place = (int) (number % LARGEST_EPISODE);
    long before = number / LARGEST_EPISODE * TRAINS_IN_A_ROUND + (long) place * (place + 1) / 2;
    return (int) Math.max(0, Math.min(place + 1, trains - before));
  }

  private Episode episode(long number) {
    return dice.episode(
        number,
        size(number),
        new SplittableRandom(new SplittableRandom(seed).nextLong() + number).split());
  }

  private synchronized void count(Episode episode, Trial trial) {
    Witness witness = trial.witness;
    trial.happenings.forEach((happening, times) -> happenings.merge(happening, times, Long::sum));
    codedRuns += trial.codedRuns;
    tosses += trial.tosses;
    jams += trial.jammed ? 1 : 0;
    long upsets = trial.upsets;
    int calm = trial.isCalm() ? 1 : 0;
    tally =
        new Tally(
            tally.trains() + episode.outings().size(),
            tally.arrivals() + witness.arrivals(),
            tally.linkedTrains() + (episode.linked() ? episode.outings().size() : 0),
            tally.upsets() + upsets,
            Math.min(tally.shortestMillis(), witness.shortestMillis()),
            tally.calmArrivals() + (long) calm * witness.arrivals(),
            tally.stujMillis() + calm * witness.stujMillis(),
            tally.neededMillis() + calm * witness.neededMillis());
  }

  /** Takes things away for as long as the same kind of breach remains. */
  private Counterexample shrink(Episode episode) {
    Counterexample found = requireNonNull(new Trial(ground, episode).counterexample());
    for (Episode simpler : episode.simpler()) {
      Breach breach = new Trial(ground, simpler).witness.breach();
      if (breach != null
          && breach.kind() == found.breach().kind()
          && Trial.isVeto(breach) == Trial.isVeto(found.breach())) {
        return shrink(simpler);
      }
    }
    return found;
  }
}
