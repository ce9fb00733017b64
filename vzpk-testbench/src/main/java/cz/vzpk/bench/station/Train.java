package cz.vzpk.bench.station;

import cz.vzpk.core.table.Movement;

/**
 * One train, with the routes that are set for it.
 *
 * @param set one bit for each leg that is set and not yet released
 * @param clear one bit for each leg whose signal lets it pass
 * @param backing whether it has reversed, and is leaving the way that it came
 * @param emergency for calling-on, whether an emergency route is locked
 * @param withdrawn whether its stop marker at the crossing is back at stop, while the train, with
 *     its radio lost, keeps its authority
 * @deprecated Part of the marked model of release 0.1.0, which is kept for programs that call it.
 *     The test bench runs on {@code cz.vzpk.bench.rail}.
 */
@Deprecated
public record Train(
    int id,
    Course course,
    int mark,
    int set,
    int clear,
    boolean backing,
    boolean emergency,
    boolean withdrawn) {
  /** One whose authority has not been withdrawn. */
  public Train(
      int id, Course course, int mark, int set, int clear, boolean backing, boolean emergency) {
    this(id, course, mark, set, clear, backing, emergency, false);
  }

  /** Whether a leg is set. */
  public boolean isSet(int leg) {
    return leg >= 0 && (set & (1 << leg)) != 0;
  }

  /** Whether a leg's signal lets it pass. */
  public boolean isClear(int leg) {
    return (clear & (1 << leg)) != 0;
  }

  /** Whether a leg's signal shows that it may. */
  boolean isShown(int leg) {
    return isClear(leg) && !(withdrawn && leg == course.mainLeg());
  }

  /** Whether it has passed a leg's signal. */
  public boolean hasPassed(int leg) {
    return leg >= 0 && mark >= course.passes(leg);
  }

  /** Whether it is in the section at that place of its journey. */
  public boolean occupies(int place) {
    return mark >= course.enters(place) && mark < course.leaves(place);
  }

  /** Whether any part of it is on the crossing. */
  public boolean isOnCrossing() {
    return mark >= course.reaches() && mark < course.clears();
  }

  /**
   * Whether it has passed the signal that covers the crossing, and has not yet left the crossing.
   */
  public boolean isCommitted() {
    return hasPassed(course.mainLeg()) && mark < course.clears();
  }

  /** Whether no signal holds it. */
  public boolean canMove() {
    for (int leg = 1; leg < course.journey().legs().size() && !backing; leg++) {
      if (course.passes(leg) == mark + 1 && !isClear(leg)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it runs on calling-on. */
  public boolean isCalledOn() {
    Movement movement = course.journey().movement();
    return movement != null && movement.callingOn();
  }

  Train with(int newSet, int newClear) {
    return at(mark, newSet, newClear);
  }

  Train at(int newMark, int newSet, int newClear) {
    int left = newClear & newSet;
    return new Train(
        id,
        course,
        newMark,
        newSet,
        left,
        backing,
        emergency,
        withdrawn && (left & (1 << course.mainLeg())) != 0);
  }

  /** Whether nobody else may have the section at that place. */
  boolean holds(int place) {
    if (backing) {
      return mark >= course.enters(place) || place < endOfSetLegs();
    }
    return mark < course.leaves(place) && (place < endOfSetLegs() || mark >= course.enters(place));
  }

  private int endOfSetLegs() {
    return set == 0 ? 0 : course.journey().legs().get(31 - Integer.numberOfLeadingZeros(set)).end();
  }
}
