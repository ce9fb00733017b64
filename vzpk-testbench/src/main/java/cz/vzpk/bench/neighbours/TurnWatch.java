package cz.vzpk.bench.neighbours;

import cz.vzpk.core.input.Readings.Showing;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Words;

/** Follows one {@link Turn} through the letter's two phases. */
final class TurnWatch {
  final Turn turn;

  private final Reports reports;
  private boolean entered;
  private boolean prepared;

  /**
   * Reports of one instant have no order, so each is judged with the others from what held before
   * them all.
   */
  private boolean wasPrepared;

  private long instantMillis = Long.MIN_VALUE;

  TurnWatch(Turn turn, Reports reports) {
    this.turn = turn;
    this.reports = reports;
  }

  /** Tells whether the first route is to be released now. */
  boolean advance(long nowMillis) {
    if (nowMillis != instantMillis) {
      instantMillis = nowMillis;
      wasPrepared = prepared;
    }

    Route first = turn.first();
    // 1 d: the route is being released by its train, and is neither failed nor in error.
    entered = reports.isLocked(first) && (entered || reports.isOccupied(first.sections().get(0)));
    boolean releasing =
        entered
            && reports.of(first.signal()).equals("stop")
            && reports.isSound()
            && first.sections().stream().allMatch(this::isKnown);
    String signal = reports.of(turn.second().signal());
    boolean shown =
        signal.equals(Words.of(Showing.clearFor(turn.second()))) || signal.equals("proceed");
    if (!releasing
        || !reports.isLocked(turn.second())
        || !isKnown(turn.before())
        || !isKnown(turn.behind())) {
      prepared = false;
    } else if (reports.isFree(turn.behind())) {
      // Until the train is seen beyond the signal, phase 1 must go on holding: one that vanishes
      // has gone nowhere.
      prepared = shown && reports.isOccupied(turn.before());
    } else {
      prepared = wasPrepared;
    }
    return prepared
        && reports.isOccupied(turn.behind())
        && signal.equals("stop")
        && turn.vacated().stream().allMatch(reports::isFree);
  }

  private boolean isKnown(Section section) {
    return reports.isFree(section) || reports.isOccupied(section);
  }
}
