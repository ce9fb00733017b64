package cz.vzpk.bench.demo;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.neighbours.Surroundings;
import cz.vzpk.bench.rail.Itinerary;
import cz.vzpk.bench.rail.StationModel;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.layout.Railway;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The handle by which another thread steers a demo, and looks at it. */
public final class Simulation {
  /** The speeds of time that can be asked for; 0 is a pause. */
  public static final List<Integer> SPEEDS = List.of(0, 1, 2, 5, 20);

  private static final int MOST_WAITING = 16;

  /** The one of the {@link #faults} by which a guarded demo's controller computes wrongly. */
  public static final String WRONG_LOGIC = "fault logic";

  final LoadedTable loaded;
  final boolean guarded;
  final StationModel station;
  final Pace pace = new Pace();
  final Transcript transcript = new Transcript();
  final BlockingQueue<Order> orders = new ArrayBlockingQueue<>(MOST_WAITING);
  final List<Itinerary> journeys;
  final List<Toggle> toggles;
  volatile View view;
  private final List<String> neighbours;

  /** What can be asked for. */
  public enum Action {
    /** Sets the routes of a way, by its place in {@link #ways}. */
    ROUTE,
    /** Gives calling-on for a way. */
    CALLING_ON,
    /** Sends a train along a way. */
    TRAIN,
    /** Takes back the ways that have no train, and turns back the trains that are held. */
    CANCEL,
    /** Turns back the trains that have not left the crossing behind. */
    REVERSE,
    /** A blind passenger asks for Volno. */
    RADIO,
    /** Breaks one of the {@link #faults}. */
    BREAK,
    MEND,
    /** Takes one of the {@link #SPEEDS}. */
    SPEED,
    /** Takes {@code on} or {@code off}: whether trains run by themselves. */
    AUTOMATIC
  }

  /** What came of an action. */
  public enum Outcome {
    DONE,
    /** Another train or route holds a part of the way. */
    WAY_TAKEN,
    NOTHING_TO_CANCEL,
    NOTHING_TO_REVERSE,
    /** The action takes no such subject. */
    UNKNOWN,
    /** Too many actions are waiting. */
    BUSY
  }

  record Order(Action action, String subject, CompletableFuture<Outcome> outcome) {}

  /**
   * A way over the crossing.
   *
   * @param from the route or the section by which its train comes
   * @param callingOn whether calling-on can be given for it
   */
  public record Way(Movement movement, String from, boolean callingOn) {}

  /**
   * How things stand.
   *
   * @param millis since the crossing first settled
   * @param broken those of the {@link #faults} that stand
   * @param field what the simulated equipment gives, whether or not the controller hears of it:
   *     {@code aspect}, {@code barriers}, {@code light POST} and {@code sound POST}; empty until
   *     the crossing has settled
   * @param neighbours the value of each of the {@link #neighbours()}; empty until then too
   */
  public record View(
      long millis,
      int speed,
      boolean automatic,
      List<String> broken,
      Map<String, String> field,
      Map<String, String> neighbours) {}

  /** For a table's demo, in which trains at first do or do not run by themselves. */
  public Simulation(LoadedTable loaded, boolean automatic) {
    this(loaded, null, automatic);
  }

  /** The same, on the railway of a plan, where one is given. */
  public Simulation(LoadedTable loaded, @Nullable Railway plan, boolean automatic) {
    this(loaded, plan, automatic, false);
  }

  /** The same, for a crossing that may have the second channel. */
  public Simulation(
      LoadedTable loaded, @Nullable Railway plan, boolean automatic, boolean guarded) {
    this.guarded = guarded;
    this.loaded = loaded;
    station = new StationModel(loaded.table(), plan);
    Surroundings surroundings = Surroundings.atRest(List.of(loaded), Rest::report);
    journeys = Traffic.ways(station);
    toggles = Toggle.all(loaded.table(), surroundings, guarded);
    // The controller is told of the routes, so they need no second telling.
    neighbours =
        surroundings.states().keySet().stream()
            .filter(state -> !state.startsWith("route "))
            .toList();
    view = new View(0, 1, automatic, List.of(), Map.of(), Map.of());
  }

  /** The states of markers, repeaters and cab code, by their names in a scenario. */
  public List<String> neighbours() {
    return neighbours;
  }

  /** Whether its crossing has the second channel. */
  public boolean isGuarded() {
    return guarded;
  }

  /** The ways that a train can be sent along. */
  public List<Way> ways() {
    return offered().stream()
        .map(
            journey ->
                new Way(
                    requireNonNull(journey.movement()),
                    journey.from(),
                    callingOn(journey).isPresent()))
        .toList();
  }

  /**
   * Calling-on is offered as a way of its own only where the table has no ordinary movement on its
   * route.
   */
  List<Itinerary> offered() {
    Set<Route> ordinary =
        journeys.stream()
            .filter(journey -> !isCallingOn(journey))
            .map(Traffic::route)
            .collect(Collectors.toSet());
    return journeys.stream()
        .filter(journey -> !isCallingOn(journey) || !ordinary.contains(Traffic.route(journey)))
        .toList();
  }

  Optional<Itinerary> callingOn(Itinerary like) {
    return journeys.stream()
        .filter(
            journey -> isCallingOn(journey) && Traffic.route(journey).equals(Traffic.route(like)))
        .findFirst();
  }

  private static boolean isCallingOn(Itinerary journey) {
    return requireNonNull(journey.movement()).callingOn();
  }

  /**
   * What can be broken, by its name in a scenario, such as {@code fault lamp P1 2} or {@code link
   * szz}.
   */
  public List<String> faults() {
    return toggles.stream().map(Toggle::name).toList();
  }

  /** Asks for something. Cancelling the answer takes the action back, unless it has begun. */
  public CompletableFuture<Outcome> ask(Action action, String subject) {
    Order order = new Order(action, subject, new CompletableFuture<>());
    return orders.offer(order) ? order.outcome() : CompletableFuture.completedFuture(Outcome.BUSY);
  }

  /** Before the demo runs: has it begin with {@link #WRONG_LOGIC}. */
  public void beginWrong() {
    orders.add(new Order(Action.BREAK, WRONG_LOGIC, new CompletableFuture<>()));
  }

  /** How things stand. */
  public View view() {
    return view;
  }

  /**
   * The statements of a scenario that repeats the demo so far; nothing once that is over 23 hours
   * or 50,000 lines.
   */
  public Optional<String> statements() {
    return transcript.text(view.millis());
  }
}
