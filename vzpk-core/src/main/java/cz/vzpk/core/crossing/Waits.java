package cz.vzpk.core.crossing;

/**
 * Lets a search set the waits that are under way in a state, so that it can have any of them run
 * out when it likes. A controller never uses it.
 */
public final class Waits {
  /** As a wait's new value: it has not begun, and the next step begins it again. */
  public static final long UNBEGUN = -1;

  private static final int KINDS = Kind.values().length;

  private final Change change;
  private final int[] places = new int[KINDS];

  /** What a wait is for. */
  public enum Kind {
    /** {@code t_zvs}, for each approach of each movement but those on calling-on. */
    DELAY,
    /** The 60 s of S3. */
    RECENT,
    /** The 15 s after reports that show a train gone. */
    SETTLING,
    /** The 5 s of S6. */
    HOLD,
    FIRST_PART,
    SECOND_PART,
    CRITICAL,
    ANNULMENT,
    COOLING_OFF,
    OPENING,
    LONG_WARNING,
    /** How long the lamps have proven Stůj. It alone counts upwards. */
    PROVEN
  }

  /** Gives a wait its new value. */
  public interface Change {
    /**
     * The new value.
     *
     * @param place its place among the waits of its kind, running or not
     */
    long apply(Kind kind, int place, long millis);
  }

  private Waits(Change change) {
    this.change = change;
  }

  /**
   * The state with each wait that is under way changed. Those of the equipment and of V1 are left.
   */
  public static State change(State state, Change change) {
    Waits waits = new Waits(change);
    Memory old = state.memory;
    Warning warning = old.warning();
    long proven =
        warning.provenMillis() == StepClock.STOPPED
            ? StepClock.STOPPED
            : change.apply(Kind.PROVEN, 0, warning.provenMillis());
    return new State(
        new Memory(
            old.seen(),
            waits.traffic(old.traffic()),
            old.desk(),
            old.field(),
            new Warning(
                warning.given(),
                proven,
                warning.preWarning(),
                warning.raising(),
                waits.timer(Kind.LONG_WARNING, warning.length())),
            old.grants(),
            old.request(),
            waits.timer(Kind.OPENING, old.opening())),
        state.atMillis(),
        state.documentedCommands());
  }

  @SuppressWarnings("EnumOrdinal") // The order never leaves this object.
  private int count(Kind kind) {
    return places[kind.ordinal()]++;
  }

  private Timer timer(Kind kind, Timer timer) {
    int place = count(kind);
    if (!timer.isRunning()) {
      return timer;
    }
    long millis = change.apply(kind, place, timer.leftMillis());
    return millis != UNBEGUN ? new Timer(millis) : kind == Kind.RECENT ? Timer.HELD : Timer.OFF;
  }

  /** One timer serves both parts of a limit warning time. */
  private Timer limit(boolean second, Timer timer) {
    count(second ? Kind.FIRST_PART : Kind.SECOND_PART);
    return timer(second ? Kind.SECOND_PART : Kind.FIRST_PART, timer);
  }

  private Traffic traffic(Traffic old) {
    return new Traffic(
        Machines.step(
            old.departures(),
            (each, i) ->
                new Departure(
                    each.phase(),
                    limit(each.hasRunOut(), each.limit()),
                    each.firstMillis(),
                    each.timed(),
                    passage(each.passage()))),
        Machines.step(
            old.routed(),
            (each, i) ->
                new RouteMovement(
                    each.phase(),
                    each.authority(),
                    each.permission(),
                    each.succession(),
                    passage(each.passage()),
                    delays(each.delays()),
                    each.exemption())),
        Machines.step(
            old.calledOn(),
            (each, i) ->
                new CallingOn(
                    each.phase(),
                    timer(Kind.COOLING_OFF, each.coolingOff()),
                    each.demand(),
                    each.withdrawn(),
                    each.unwatched(),
                    passage(each.passage()),
                    each.exemption())),
        Machines.step(old.annulments(), (each, i) -> annulment(each)),
        Machines.step(
            old.looped(),
            (each, i) ->
                new LoopMovement(
                    each.phase(),
                    limit(each.phase() == LoopMovement.Phase.SECOND_PART, each.limit()),
                    timer(Kind.CRITICAL, each.critical()),
                    delays(each.delays()),
                    new Whereabouts(
                        each.whereabouts().lostIn(),
                        timer(Kind.SETTLING, each.whereabouts().diverted())))),
        old.emergencies(),
        old.shunts(),
        Machines.step(
            old.unannounced(), (each, i) -> new Unannounced(timer(Kind.HOLD, each.hold()))),
        old.excuses());
  }

  private Passage passage(Passage old) {
    return new Passage(old.phase(), timer(Kind.SETTLING, old.settling()));
  }

  private Delays delays(Delays old) {
    return new Delays(
        Machines.step(
            old.each(),
            (each, i) ->
                new Delay(
                    timer(Kind.DELAY, each.timer()),
                    timer(Kind.RECENT, each.recent()),
                    each.crowded(),
                    each.held())));
  }

  /** Leaving trains that are in the same places, and have the same time left, act as one. */
  private Annulment annulment(Annulment old) {
    return new Annulment(
        passage(old.passage()),
        old.trains().isEmpty()
            ? old.trains()
            : old.trains().stream()
                .map(
                    train ->
                        new Annulment.Train(train.places(), timer(Kind.ANNULMENT, train.limit())))
                .distinct()
                .toList());
  }
}
