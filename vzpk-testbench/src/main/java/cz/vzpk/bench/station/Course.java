package cz.vzpk.bench.station;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A journey for a train of one length, as a row of marks: the positions of its front at which
 * anything changes. Mark 0 is before it appears, and the last is after it has gone.
 *
 * @deprecated Part of the marked model of release 0.1.0, which is kept for programs that call it.
 *     The test bench runs on {@code cz.vzpk.bench.rail}.
 */
@Deprecated
public final class Course {
  /** A train that is held stands this far before its signal. */
  private static final int HALT_CM = 1;

  private final Journey journey;
  private final int lengthMetres;
  private final int mainLeg;
  private final int[] positions;
  private final int[] enters;
  private final int[] leaves;
  private final int[] passes;
  private final int[] drops;
  private final int[] releases;
  private final int reaches;
  private final int clears;

  /** The mark up to which the front runs on a shunting route, or on its way to one; else 0. */
  private final int shuntsUntil;

  /** Works the marks out. */
  public Course(Journey journey, int lengthMetres) {
    this.journey = journey;
    this.lengthMetres = lengthMetres;
    mainLeg = journey.mainLeg();
    int length = 100 * lengthMetres;
    Direction direction = journey.direction();
    int[] in =
        journey.sections().stream()
            .mapToInt(section -> journey.position(section.entryKm(direction)))
            .toArray();
    int[] out =
        journey.sections().stream()
            .mapToInt(section -> journey.position(section.exitKm(direction)) + length)
            .toArray();
    int legs = journey.legs().size();
    int[] signal = new int[legs];
    int[] drop = new int[legs];
    int[] release = new int[legs];
    NavigableSet<Integer> marks = new TreeSet<>();
    for (int i = 0; i < legs; i++) {
      Journey.Leg leg = journey.legs().get(i);
      Route route = leg.route();
      signal[i] =
          route == null ? in[0] : Math.min(journey.position(route.signal().km()), in[leg.first()]);
      // A shunting signal stays clear until the whole train has passed it.
      drop[i] = signal[i] + (route != null && route.kind() == Route.Kind.SHUNT ? length : 0);
      // A route is released once the train is wholly in its last section, or beyond the crossing if
      // that comes later.
      int last = Math.max(0, leg.end() - 1);
      boolean endsOnCrossing =
          i == mainLeg
              && journey
                  .sections()
                  .get(last)
                  .equals(requireNonNull(journey.movement()).track().section());
      release[i] =
          Math.max(drop[i], (route == null || endsOnCrossing) ? out[last] : in[last] + length);
      marks.addAll(
          List.of(signal[i], drop[i], release[i], route == null ? signal[i] : signal[i] - HALT_CM));
    }
    IntStream.concat(IntStream.of(in), IntStream.of(out)).forEach(marks::add);
    Movement movement = journey.movement();
    int farEdge =
        movement == null
            ? 0
            : journey.position(movement.track().side(direction.opposite()).edgeKm()) + length;
    if (movement != null) {
      marks.addAll(List.of(0, farEdge));
    }
    marks.add(marks.first() - HALT_CM);
    positions = marks.stream().mapToInt(Integer::intValue).toArray();
    enters = marksAt(in);
    leaves = marksAt(out);
    passes = marksAt(signal);
    drops = marksAt(drop);
    releases = marksAt(release);
    reaches = movement == null ? Integer.MAX_VALUE : Arrays.binarySearch(positions, 0);
    clears = movement == null ? 0 : Arrays.binarySearch(positions, farEdge);
    Route via = mainLeg > 1 ? journey.legs().get(mainLeg - 1).route() : null;
    shuntsUntil = via != null && via.kind() == Route.Kind.SHUNT ? passes[mainLeg] : 0;
  }

  private int[] marksAt(int[] places) {
    return IntStream.of(places).map(place -> Arrays.binarySearch(positions, place)).toArray();
  }

  @Override
  public String toString() {
    return journey.name() + ", " + lengthMetres + " m";
  }

  /** Its journey. */
  public Journey journey() {
    return journey;
  }

  /** The length of its train. */
  public int lengthMetres() {
    return lengthMetres;
  }

  /** The place of the leg that runs over the crossing, or -1. */
  public int mainLeg() {
    return mainLeg;
  }

  /** The mark at which the train has gone. */
  public int lastMark() {
    return positions.length - 1;
  }

  /**
   * Metres from the near edge of the crossing to the front of a train at that mark; negative before
   * it.
   */
  public double metres(int mark) {
    return positions[mark] / 100.0;
  }

  /**
   * The highest speed between that mark and the next, in metres a second. A vehicle that comes by a
   * shunting route runs at shunting speed up to the signal that covers the crossing.
   */
  public double speed(int mark) {
    return mark < shuntsUntil
        ? Math.min(journey.speed(), Journeys.SHUNTING_SPEED)
        : journey.speed();
  }

  /** When a train at its highest speeds is at that mark, in seconds from reaching the crossing. */
  public double seconds(int mark) {
    int change = Math.max(mark, shuntsUntil);
    return metres(change) / journey.speed() + (metres(mark) - metres(change)) / speed(mark);
  }

  /** The mark at which the front enters the section at that place of the journey. */
  public int enters(int place) {
    return enters[place];
  }

  /** The mark at which the tail leaves it. */
  public int leaves(int place) {
    return leaves[place];
  }

  /** The mark at which the front passes a leg's signal. */
  public int passes(int leg) {
    return passes[leg];
  }

  /** The mark at which that signal returns to stop. */
  public int drops(int leg) {
    return drops[leg];
  }

  /** The mark at which a leg is released. */
  public int releases(int leg) {
    return releases[leg];
  }

  /** The mark at which the front reaches the crossing. */
  public int reaches() {
    return reaches;
  }

  /** The mark at which the tail has left it. */
  public int clears() {
    return clears;
  }
}
