package cz.vzpk.core.guard;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the rules need to know of one movement. It is worked out once. */
final class Way {
  final Movement movement;
  final boolean inLoop;
  final boolean hasBarriers;

  /** The lead-in and the crossing section. */
  final List<Section> pastSignal;

  /** The sections of all its approaches. */
  final List<Section> approach;

  /** The light that a train needs at the signal, and outside the section before it. */
  final long lightAtSignal;

  final long lightOutside;

  /** 3.6: the two parts of the limit warning time. */
  final long limitFirst;

  final long limitSecond;

  /** The repeating přejezdníky of its signal. */
  final List<Signal> repeaters;

  final boolean hasPoints;

  /** In a loop, what the trains of its přejezdník run over. */
  final Course course;

  private final List<Lane> lanes;
  private final List<Integer> places;
  private final List<Route> otherRoutes;

  /** The movements whose passage is this one's too. In a loop a driver may take any track. */
  private final List<Movement> alike;

  private final List<Passage.Place> passages;

  Way(Survey survey, Movement movement) {
    CrossingTable table = survey.table;
    this.movement = movement;
    inLoop = !table.hasInterlocking();
    hasBarriers = table.equipment().barriers() != null;
    hasPoints = !table.layout().points().isEmpty();
    Signal signal = movement.signal();
    places = survey.lanesOf(movement);
    lanes = places.stream().map(survey.lanes::get).toList();
    alike =
        table.movements().stream()
            .filter(row -> inLoop ? row.signal().equals(signal) : Survey.isAlike(row, movement))
            .toList();
    course = new Course(inLoop ? alike : List.of());
    passages =
        (movement.callingOn() ? alike : List.of(movement))
            .stream().map(Passage.Place::of).distinct().toList();
    pastSignal =
        Stream.concat(movement.leadIn().stream(), Stream.of(movement.track().section())).toList();
    approach =
        movement.approaches().stream().flatMap(way -> way.sections().stream()).distinct().toList();
    otherRoutes =
        table.layout().routes().stream()
            .filter(route -> route.signal().equals(signal) && !route.equals(movement.route()))
            .toList();
    repeaters = table.layout().signals().stream().filter(s -> signal.equals(s.repeats())).toList();
    lightAtSignal = survey.lightNeeded(movement, signal.km());
    Movement.WhenFree whenFree = movement.whenFree();
    lightOutside =
        whenFree == null
            ? lightAtSignal
            : survey.lightNeeded(movement, whenFree.section().entryKm(movement.direction()));
    limitFirst = shortest(Track.Side::limitFirst, BigDecimal.valueOf(300));
    limitSecond =
        shortest(
            Track.Side::limitSecond,
            requireNonNullElse(table.basic().openingTime(), BigDecimal.valueOf(600)));
  }

  private long shortest(Function<Track.Side, @Nullable BigDecimal> time, BigDecimal otherwise) {
    return alike.stream()
        .map(row -> requireNonNullElse(time.apply(row.track().side(row.direction())), otherwise))
        .mapToLong(Time::of)
        .min()
        .orElseThrow();
  }

  /** From when a vehicle that is seen now could be at the crossing within {@code t_L}. */
  long dueAt(List<Lane.Clock> clocks, Sight sight) {
    long due = Time.NEVER;
    for (int i = 0; i < lanes.size(); i++) {
      due = Math.min(due, lanes.get(i).dueAt(clocks.get(places.get(i)), sight));
    }
    return due;
  }

  /** The same for a train that enters an empty approach in this step, with its points set. */
  long arrivalDueAt(Sight sight) {
    for (Lane lane : lanes) {
      Lane.Entry first = lane.first();
      if (first != null
          && first.isEntered(sight)
          && !sight.leadAway(lane.points())
          && approach.stream().allMatch(s -> s.equals(first.section()) || sight.isFree(s))) {
        return sight.now + first.spare();
      }
    }
    return Time.NEVER;
  }

  /** Whether a vehicle in the section may go on over this movement's track, or is on it. */
  boolean leadsOver(Section section) {
    return approach.contains(section) || pastSignal.contains(section);
  }

  boolean isLedAway(Sight sight) {
    return lanes.stream().anyMatch(lane -> sight.leadAway(lane.points()));
  }

  Passage follow(Passage earlier, Sight sight) {
    Passage passage = earlier;
    for (Passage.Place place : passages) {
      passage = passage.next(place, sight);
    }
    return passage;
  }

  /** Whether NUP has just been given for it, or in a loop VOP. */
  boolean isReleased(Orders orders) {
    return orders.latest() != null
        && alike.stream()
            .anyMatch(row -> orders.releases(row) || (inLoop && orders.isExcluding(row)));
  }

  /** Whether the signal lets a train of this movement go, or may. */
  boolean isSignalled(Sight sight) {
    if (inLoop) {
      for (Signal repeater : repeaters) {
        if (sight.showsClosed(repeater)) {
          return true;
        }
      }
      return sight.showsClosed(movement.signal());
    }
    Showing showing = sight.showing(movement.signal());
    if (movement.callingOn()) {
      return showing == Showing.CALLING_ON
          && alike.stream().anyMatch(row -> !sight.leadAway(row.route().points()));
    }
    if (sight.locking(movement.route()) == Locking.LOCKED) {
      return showing.isClear();
    }
    return showing == Showing.clearFor(movement.route())
        && !sight.leadAway(movement.route().points())
        && otherRoutes.stream().allMatch(route -> sight.locking(route) == Locking.FREE);
  }

  /** Whether its route is set as an emergency route. */
  boolean isEmergency(Sight sight) {
    return !inLoop && sight.locking(movement.route()) == Locking.EMERGENCY;
  }

  /** Whether any route from its signal is. */
  boolean hasEmergencyRoute(Sight sight) {
    return isEmergency(sight)
        || otherRoutes.stream().anyMatch(route -> sight.locking(route) == Locking.EMERGENCY);
  }

  /** Whether the interlocking may be asking for its permit. */
  boolean mayBeSet(Sight sight) {
    return inLoop
        || sight.showing(movement.signal()) != Showing.STOP
        || (!movement.callingOn() && sight.locking(movement.route()) != Locking.FREE);
  }
}
