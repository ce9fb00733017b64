package cz.vzpk.bench.prove;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.bench.judge.Counterexample;
import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.rail.Itineraries;
import cz.vzpk.bench.rail.Itinerary;
import cz.vzpk.bench.rail.Limits;
import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.text.Text;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Searches every way to the crossing, on all cores. What it finds does not depend on their number.
 */
public final class Search {
  /** What the search leaves out beside the railway's {@link Limits}, in a few words. */
  public static final List<Text> LEFT_OUT = List.of(ProofText.LEFT_OUT.of());

  /** What the search takes for granted, in full. */
  public static final List<Text> MODEL_TEXT =
      List.of(
          ProofText.MODEL_AXLE.of(),
          ProofText.MODEL_OTHERS.of(),
          ProofText.MODEL_TIMES.of(),
          ProofText.MODEL_PARTS.of(),
          ProofText.MODEL_COMMANDS.of(),
          ProofText.MODEL_FAULTS.of(),
          ProofText.MODEL_FIELD.of());

  /** The same in English. */
  public static final List<String> MODEL = Text.english(MODEL_TEXT);

  /**
   * The steps of the logic that one search of one way may be expected to take, when no bounds are
   * given.
   */
  private static final long USUAL_STEPS = 1_000_000;

  /**
   * How many times more steps a search takes with a command or a fault, and with both, than with
   * neither. Measured.
   */
  private static final int FOR_EITHER = 25;

  private static final int FOR_BOTH = 200;

  private static final List<MemoryPoolMXBean> POOLS =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.isUsageThresholdSupported() && pool.getType() == MemoryType.HEAP)
          .toList();

  private final StationModel station;
  private final Judge judge;
  private final @Nullable Bounds bounds;
  private final long mostStates;
  private final List<Itinerary> unlisted = new ArrayList<>();
  private final List<Course> courses = new ArrayList<>();
  private final AtomicInteger firstFailure = new AtomicInteger(Integer.MAX_VALUE);
  private final AtomicInteger done = new AtomicInteger();
  private final LongAdder states = new LongAdder();
  private final LongAdder transitions = new LongAdder();
  private final LongAdder steps = new LongAdder();
  private final Map<Integer, Coverage> coverage = new ConcurrentSkipListMap<>();
  private final Map<Integer, Counterexample> failures = new ConcurrentSkipListMap<>();

  private @Nullable Text dependence;

  /**
   * How a search ended.
   *
   * @param finished whether every history was tried
   * @param steps the steps of the real logic; a transition that repeats one is looked up
   */
  public record Outcome(
      Bounds bounds,
      boolean finished,
      long states,
      long transitions,
      long steps,
      @Nullable Counterexample counterexample) {}

  /**
   * What has been proved of one way.
   *
   * @param proved the bounds of each search, less those that another includes
   * @param beside whether sections beside the way changed too, where it has any
   */
  public record Coverage(Text way, List<Bounds> proved, boolean beside) {}

  /**
   * Prepares a search of the railway that a table implies. It gives up after so many states, or
   * when the heap is nearly full.
   */
  public Search(CrossingTable table, Bounds bounds, long mostStates) {
    this(new StationModel(table, null), bounds, mostStates);
  }

  /**
   * The same on any railway. With no bounds, each way gets the widest that can be searched in a few
   * seconds.
   */
  public Search(StationModel station, @Nullable Bounds bounds, long mostStates) {
    this.station = station;
    this.bounds = bounds;
    this.mostStates = mostStates;
    judge = new Judge(station.table());
    Map<Movement, Part> parts = new HashMap<>();
    for (Itinerary way : Itineraries.over(station, false)) {
      Movement row = way.movement();
      if (row == null) {
        unlisted.add(way);
        continue;
      }
      Course course =
          new Course(
              station,
              parts.computeIfAbsent(row, each -> new Part(station.table(), each, true)),
              way);
      if (courses.stream().noneMatch(other -> other.covers(course))) {
        courses.removeIf(course::covers);
        courses.add(course);
      }
    }
  }

  /** How many states have been found. Another thread may ask, and gets a recent figure. */
  public long states() {
    return states.sum();
  }

  /** How many ways there are. */
  public int ways() {
    return courses.size();
  }

  /** How many of them have been searched. */
  public int waysDone() {
    return done.get();
  }

  /** What has been proved of each way that has been searched to the end. */
  public List<Coverage> coverage() {
    return List.copyOf(coverage.values());
  }

  /** What of the table the search could not stand for, or null. Nothing is proved then. */
  public @Nullable Text obstacle() {
    if (!unlisted.isEmpty()) {
      return ProofText.UNLISTED.of(unlisted.get(0).name());
    }
    return station.table().movements().stream()
        .filter(row -> courses.stream().noneMatch(course -> course.part.row.equals(row)))
        .map(row -> ProofText.UNREACHABLE.of(row.name()))
        .findFirst()
        .orElse(dependence);
  }

  /** Runs it. */
  public Outcome run() {
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            worker -> {
              for (int i = next.getAndIncrement(); i < courses.size(); i = next.getAndIncrement()) {
                glance(i);
              }
            });
    next.set(0);
    IntStream.range(0, failures.isEmpty() ? Runtime.getRuntime().availableProcessors() : 0)
        .parallel()
        .forEach(
            worker -> {
              for (int i = next.getAndIncrement(); i < courses.size(); i = next.getAndIncrement()) {
                search(i);
                done.incrementAndGet();
              }
            });
    Counterexample found = failures.values().stream().findFirst().orElse(null);
    if (found == null && station.table().equipment().barriers() != null) {
      found = new BarrierSearch(station.table(), judge).run(bounds == null || bounds.faults() > 0);
    }
    if (found == null) {
      dependence =
          courses.stream()
              .map(course -> course.part)
              .distinct()
              .map(part -> Independence.difference(station.table(), part, part.reads()))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
    }
    return new Outcome(
        requireNonNullElse(bounds, new Bounds(Bounds.ANY, 1, 1)),
        found == null && obstacle() == null && coverage.size() == courses.size(),
        states.sum(),
        transitions.sum(),
        steps.sum(),
        found);
  }

  /** A lone train shows most faults of a table, and at once. */
  private void glance(int way) {
    attempt(way, new Bounds(1, 0, 0), false, Long.MAX_VALUE);
  }

  private void search(int way) {
    Course course = courses.get(way);
    if (bounds != null) {
      if (attempt(way, bounds, false, Long.MAX_VALUE) >= 0) {
        coverage.put(way, new Coverage(course.way.nameText(), List.of(bounds), false));
      }
      return;
    }
    List<Bounds> proved = new ArrayList<>();
    long plain = attempt(way, new Bounds(Bounds.ANY, 0, 0), false, 2 * USUAL_STEPS);
    boolean beside =
        plain >= 0
            && (!course.hasBeside()
                || (plain * course.besides() <= 2 * USUAL_STEPS / 3
                    && attempt(way, new Bounds(Bounds.ANY, 0, 0), true, USUAL_STEPS) >= 0));
    if (plain >= 0) {
      widen(way, plain, proved);
    } else if (attempt(way, new Bounds(2, 0, 0), false, 2 * USUAL_STEPS) >= 0) {
      proved.add(new Bounds(2, 0, 0));
    }
    if (proved.stream().noneMatch(each -> each.includes(new Bounds(1, 1, 1)))) {
      if (attempt(way, new Bounds(1, 1, 1), false, Long.MAX_VALUE) < 0) {
        return;
      }
      proved.add(new Bounds(1, 1, 1));
    }
    coverage.put(way, new Coverage(course.way.nameText(), proved, beside));
  }

  /** Adds a command and a fault to any number of vehicles, as far as there is time. */
  private void widen(int way, long plainSteps, List<Bounds> proved) {
    int trains = Bounds.ANY;
    Bounds both = new Bounds(trains, 1, 1);
    if (plainSteps * FOR_BOTH <= USUAL_STEPS && attempt(way, both, false, 2 * USUAL_STEPS) >= 0) {
      proved.add(both);
      return;
    }
    for (Bounds either :
        plainSteps * FOR_EITHER <= USUAL_STEPS
            ? List.of(new Bounds(trains, 1, 0), new Bounds(trains, 0, 1))
            : List.<Bounds>of()) {
      if (attempt(way, either, false, 2 * USUAL_STEPS) >= 0) {
        proved.add(either);
      }
    }
    if (proved.isEmpty()) {
      proved.add(new Bounds(trains, 0, 0));
    }
  }

  /** Makes one search, and gives its steps; or -1 if it failed or did not finish. */
  private long attempt(int way, Bounds within, boolean beside, long mostSteps) {
    Worlds.Freedom freedom =
        within.trains() == 1
            ? Worlds.Freedom.ALONE
            : within.trains() == 2
                ? Worlds.Freedom.ONE_OTHER
                : beside ? Worlds.Freedom.ANY_AND_BESIDE : Worlds.Freedom.ANY;
    Course course = courses.get(way);
    if (within.trains() > 1 && !station.table().hasInterlocking()) {
      // Trains that leave through the approach multiply the states some hundred times.
      course = new Course(station, new Part(station.table(), course.part.row, false), course.way);
    }
    CourseSearch search = new CourseSearch(course, judge, station.rest(), within, freedom);
    int[] counted = {0};
    BooleanSupplier stop =
        () -> {
          states.add(search.nodes.size() - counted[0]);
          counted[0] = search.nodes.size();
          return way >= firstFailure.get()
              || search.plants.steps() > mostSteps
              || search.nodes.size() > mostStates
              || isHeapFull();
        };
    Counterexample found = search.run(stop);
    states.add(search.nodes.size() - counted[0]);
    transitions.add(search.transitions);
    steps.add(search.plants.steps());
    if (found != null) {
      failures.put(way, found);
      firstFailure.accumulateAndGet(way, Math::min);
    }
    return search.isFinished() && search.nodes.size() <= mostStates ? search.plants.steps() : -1;
  }

  /** By what the last collection left, since the searches of other ways leave garbage behind. */
  private static boolean isHeapFull() {
    for (MemoryPoolMXBean pool : POOLS) {
      MemoryUsage left = pool.getCollectionUsage();
      if (left != null && left.getMax() > 0 && left.getUsed() > 0.85 * left.getMax()) {
        return true;
      }
    }
    return false;
  }
}
