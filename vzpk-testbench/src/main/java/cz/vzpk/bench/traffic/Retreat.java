package cz.vzpk.bench.traffic;

import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.neighbours.Turn;
import cz.vzpk.bench.station.Course;
import cz.vzpk.bench.station.Train;
import cz.vzpk.bench.station.Yard;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Locking;
import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A train that has turned back inside its route, and leaves by a second one.
 *
 * @deprecated Part of the marked model of release 0.1.0, which is kept for programs that call it.
 *     The test bench runs on {@code cz.vzpk.bench.rail}.
 */
@Deprecated
final class Retreat {
  final Turn turn;

  /** Whether the first route has been reported locked all along. */
  boolean standing = true;

  boolean released;

  /** The place in the train's journey of the section behind the second route's signal. */
  private final int behind;

  private Retreat(Turn turn, int behind) {
    this.turn = turn;
    this.behind = behind;
  }

  /**
   * By the nearest signal that the train has wholly passed, if the route from it leads back the way
   * that it came.
   */
  static Optional<Retreat> of(Train train, List<Turn> turns, Yard yard) {
    Course course = train.course();
    List<Section> sections = course.journey().sections();
    int main = course.mainLeg();
    if (train.isCalledOn() || !train.isSet(main) || !train.hasPassed(main)) {
      return Optional.empty();
    }
    return turns.stream()
        .filter(turn -> turn.first().equals(course.journey().legs().get(main).route()))
        .filter(
            turn ->
                turn.second().points().stream()
                    .allMatch(point -> yard.minus().contains(point.point()) != point.plus()))
        .map(turn -> new Retreat(turn, sections.indexOf(turn.behind())))
        .filter(
            retreat ->
                retreat.behind >= 0
                    && sections.indexOf(retreat.turn.before()) == retreat.behind + 1
                    && train.mark() >= course.leaves(retreat.behind))
        .max(Comparator.comparingInt(retreat -> retreat.behind));
  }

  /**
   * The first route stays locked until it is released by the letter, or by the signaller once the
   * train is well away.
   */
  Inputs amend(Inputs truth, Train train, Vocabulary names) {
    Course course = train.course();
    Inputs report = truth;
    if (train.mark() >= course.enters(behind)) {
      Route second = turn.second();
      boolean clear =
          second.kind() == Route.Kind.SHUNT
              ? train.mark() >= course.enters(behind + 1)
              : !train.occupies(behind);
      report =
          report
              .with(names.of(second), Locking.LOCKED)
              .with(names.of(turn.first()), released ? Locking.FREE : Locking.LOCKED);
      report = clear ? report.with(names.of(second.signal()), Showing.clearFor(second)) : report;
    }
    return released && train.isSet(course.mainLeg())
        ? report.with(names.of(turn.first()), Locking.FREE)
        : report;
  }

  /**
   * Whether that input is of the crossing section, which the train has still to leave with its
   * front past the signal.
   */
  boolean straddles(Train train, Slot<?> section, Vocabulary names) {
    Movement movement = requireNonNull(train.course().journey().movement());
    return turn.before().equals(movement.track().section())
        && names.of(turn.before()).equals(section)
        && train.occupies(behind);
  }
}
