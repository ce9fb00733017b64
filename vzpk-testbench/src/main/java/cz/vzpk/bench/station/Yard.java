package cz.vzpk.bench.station;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.neighbours.Etcs;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Point;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The station at one moment, as a value, with the moves that its interlocking and its trains can
 * make. A move that is not possible gives null. The interlocking never errs: it knows where its
 * trains are even when a report is false.
 *
 * @param minus the points that lie minus
 * @deprecated Part of the marked model of release 0.1.0, which is kept for programs that call it.
 *     The test bench runs on {@code cz.vzpk.bench.rail}.
 */
@Deprecated
public record Yard(List<Train> trains, Set<Point> minus) {
  /** The station at rest. */
  public static Yard empty(CrossingTable table) {
    Map<String, String> rest = Rest.report(table);
    return new Yard(
        List.of(),
        table.layout().points().stream()
            .filter(point -> "minus".equals(rest.get("point " + point.name())))
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** The train with that id, if it is here. */
  public @Nullable Train train(int id) {
    for (Train train : trains) {
      if (train.id() == id) {
        return train;
      }
    }
    return null;
  }

  /** Accepts a train, which has not yet appeared, into the stretch before its first signal. */
  public @Nullable Yard admit(int id, Course course, boolean emergency) {
    return set(new Train(id, course, 0, 0, 0, false, emergency), 0);
  }

  /** Throws the points of a leg and locks it, if the train's way is free to the end of it. */
  public @Nullable Yard set(Train train, int leg) {
    Journey journey = train.course().journey();
    Journey.Leg wanted = journey.legs().get(leg);
    if (train.isSet(leg) || train.backing() || (leg > 0 && train.hasPassed(leg))) {
      return null;
    }
    for (Train other : trains) {
      if (other.id() != train.id()
          && (isInWay(other, train, wanted.end()) || clashes(other, wanted))) {
        return null;
      }
    }
    Set<Point> thrown = minus;
    for (Condition.PointSet point : wanted.points()) {
      if (thrown.contains(point.point()) == point.plus()) {
        Set<Point> changed = new HashSet<>(thrown);
        if (!changed.remove(point.point())) {
          changed.add(point.point());
        }
        thrown = Set.copyOf(changed);
      }
    }
    return new Yard(
        replaced(train.id(), train.with(train.set() | (1 << leg), train.clear())), thrown);
  }

  private static boolean isInWay(Train other, Train train, int end) {
    List<Section> own = train.course().journey().sections();
    List<Section> theirs = other.course().journey().sections();
    for (int i = 0; i < end; i++) {
      for (int j = 0;
          j < theirs.size() && (train.backing() || train.mark() < train.course().leaves(i));
          j++) {
        if (own.get(i).index() == theirs.get(j).index() && other.holds(j)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean clashes(Train other, Journey.Leg wanted) {
    List<Journey.Leg> legs = other.course().journey().legs();
    for (int i = 0; i < legs.size(); i++) {
      Route held = legs.get(i).route();
      if (other.isSet(i)) {
        if (held != null
            && wanted.route() != null
            && held.signal().index() == wanted.route().signal().index()) {
          return true;
        }
        for (Condition.PointSet point : legs.get(i).points()) {
          if (wanted.points().contains(new Condition.PointSet(point.point(), !point.plus()))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Takes a route back before its train has passed the signal. */
  public @Nullable Yard cancel(Train train, int leg) {
    return train.isSet(leg) && !train.hasPassed(leg)
        ? with(train.with(train.set() & ~(1 << leg), train.clear()))
        : null;
  }

  /**
   * Returns the stop marker at the crossing to stop before a train that has lost its radio. The
   * train keeps its authority, and so its route, until {@link #cancel}.
   */
  public @Nullable Yard withdraw(Train train) {
    Course course = train.course();
    int main = course.mainLeg();
    boolean possible =
        main >= 0
            && !train.isCalledOn()
            && Etcs.governs(course.journey().legs().get(main).route())
            && train.isShown(main)
            && !train.hasPassed(main);
    return possible
        ? with(
            new Train(
                train.id(),
                course,
                train.mark(),
                train.set(),
                train.clear(),
                false,
                train.emergency(),
                true))
        : null;
  }

  /** Moves a train to its next mark, releasing what it leaves behind. */
  public @Nullable Yard advance(Train train) {
    if (!train.canMove()) {
      return null;
    }
    Course course = train.course();
    int mark = train.mark() + (train.backing() ? -1 : 1);
    if (mark <= 0 || mark == course.lastMark()) {
      return new Yard(replaced(train.id(), null), minus);
    }
    int set = train.set();
    int clear = train.clear();
    for (int leg = 0; leg < course.journey().legs().size(); leg++) {
      boolean released =
          train.backing() ? leg > 0 && mark < course.passes(leg) : mark >= course.releases(leg);
      set &= released ? ~(1 << leg) : -1;
      clear &= mark >= course.drops(leg) ? ~(1 << leg) : -1;
    }
    return with(train.at(mark, set, clear));
  }

  /** Turns a train back, unless it has left the crossing behind or another stands in its way. */
  public @Nullable Yard reverse(Train train) {
    Course course = train.course();
    Train turned =
        new Train(train.id(), course, train.mark(), train.set(), 0, true, train.emergency());
    if (train.backing() || (course.mainLeg() >= 0 && train.mark() >= course.clears())) {
      return null;
    }
    int entered =
        (int)
            IntStream.range(0, course.journey().sections().size())
                .filter(place -> train.mark() >= course.enters(place))
                .count();
    boolean blocked =
        trains.stream()
            .anyMatch(other -> other.id() != train.id() && isInWay(other, turned, entered));
    return blocked ? null : with(turned);
  }

  /**
   * Clears the signal of each route that is set, and drops it again if it must.
   *
   * @param permitted whether the interlocking holds a movement's permit, or its přejezdník shows
   *     closed
   * @param working whether the interlocking can show any signal at all
   */
  public Yard obey(Predicate<Movement> permitted, boolean working) {
    Yard yard = this;
    for (Train train : trains) {
      Course course = train.course();
      int clear = 0;
      for (int leg = 1; leg < course.journey().legs().size(); leg++) {
        boolean wanted =
            train.isSet(leg) && !train.backing() && (!train.hasPassed(leg) || train.isClear(leg));
        boolean main = leg == course.mainLeg();
        if (wanted
            && ((main && train.withdrawn())
                || (working
                    && (!main || permitted.test(requireNonNull(course.journey().movement())))))) {
          clear |= 1 << leg;
        }
      }
      yard = clear == train.clear() ? yard : yard.with(train.with(train.set(), clear));
    }
    return yard;
  }

  private Yard with(Train train) {
    return new Yard(replaced(train.id(), train), minus);
  }

  private List<Train> replaced(int id, @Nullable Train train) {
    List<Train> changed = new ArrayList<>(trains.size() + 1);
    for (Train other : trains) {
      if (other.id() != id) {
        changed.add(other);
      }
    }
    if (train != null) {
      changed.add(train);
      changed.sort(Comparator.comparingInt(Train::id));
    }
    return List.copyOf(changed);
  }
}
