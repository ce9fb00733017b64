package cz.vzpk.bench.prove;

import cz.vzpk.bench.station.Cue;
import org.jspecify.annotations.Nullable;

/**
 * All that is outside the logic.
 *
 * @param occupied a bit for each section of the {@link Course} that reads occupied
 * @param against the place of the one point that lies the other way, or -1
 * @param via whether the route into the approach is locked
 * @param set whether the route over the crossing is locked, or calling-on is given
 * @param clear whether its signal lets a vehicle pass
 * @param stretch where the axle is, or {@link #ABSENT}
 * @param seen whether the axle leads a vehicle that has seen its next signal clear, and so may not
 *     stop at it
 * @param authorised whether it has passed the signal that covers the crossing
 * @param shared whether the one other vehicle has come, where a search has only one
 * @param announced whether the axle has entered the empty approach of a loop, and runs on whatever
 *     a přejezdník shows. Nothing else changes then.
 * @param fault the one that stands, or null
 */
record World(
    int occupied,
    int against,
    boolean via,
    boolean set,
    boolean clear,
    int stretch,
    boolean seen,
    boolean authorised,
    boolean shared,
    boolean announced,
    @Nullable Fault fault) {
  static final int ABSENT = -1;

  static final World AT_REST =
      new World(0, -1, false, false, false, ABSENT, false, false, false, false, null);

  /** What can be wrong, or unusual, for a time. */
  enum Trouble {
    /** The interlocking is not heard. */
    SILENT,
    /** An input has another word than the true one. */
    FALSE_WORD,
    /** A section reads what it likes, though the axle is in it or its way is locked. */
    UNTRUE_SECTION
  }

  /**
   * A fault that lasts.
   *
   * @param section the bit of the section that it concerns, or 0
   * @param report the false word, if it has one
   * @param aged whether it is a failure of the interlocking that stood while the axle was called
   *     on, so that any part of {@code t_ks} may be gone
   */
  record Fault(Trouble trouble, int section, Cue.@Nullable Report report, boolean aged) {
    Fault(Trouble trouble, int section, Cue.@Nullable Report report) {
      this(trouble, section, report, false);
    }
  }

  boolean isCommitted() {
    return seen || authorised;
  }

  boolean has(Trouble trouble) {
    return fault != null && fault.trouble() == trouble;
  }

  World withOccupied(int bits) {
    return new World(
        bits, against, via, set, clear, stretch, seen, authorised, shared, announced, fault);
  }

  World withWayIn(int point, boolean locked) {
    return new World(
        occupied, point, locked, set, clear, stretch, seen, authorised, shared, announced, fault);
  }

  World withRoute(boolean locked, boolean shown) {
    return new World(
        occupied, against, via, locked, shown, stretch, seen, authorised, shared, announced, fault);
  }

  World withAxle(int place, boolean hasSeen, boolean hasPassed) {
    return new World(
        occupied, against, via, set, clear, place, hasSeen, hasPassed, shared, announced, fault);
  }

  World with(@Nullable Fault next) {
    return new World(
        occupied, against, via, set, clear, stretch, seen, authorised, shared, announced, next);
  }

  World withOther() {
    return new World(
        occupied, against, via, set, clear, stretch, seen, authorised, true, announced, fault);
  }

  World withAnnouncement() {
    return new World(
        occupied, against, via, set, clear, stretch, seen, authorised, shared, true, fault);
  }

  boolean isAtRest() {
    return equals(AT_REST) || equals(AT_REST.withOther());
  }

  /** Whether the interlocking has the permit. */
  boolean isPermitted(Plants.Sight sight) {
    return sight.permit() && !has(Trouble.SILENT);
  }
}
