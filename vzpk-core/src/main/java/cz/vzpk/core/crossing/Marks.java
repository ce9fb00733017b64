package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Words;
import java.util.stream.Stream;

/** What a {@link RouteMovement} remembers of one arming. */
record Marks(long bits) {
  static final Marks NONE = new Marks(0);

  enum Mark {
    ARMED,
    /** Its route was last known to be locked. */
    LOCKED,
    /** Its signal was last known to be clear. */
    CLEAR,
    /**
     * Its signal has been clear or unknown, so a train may be coming on although it is at stop now
     * (K3).
     */
    CLEARED,
    /** A locked route has armed it, so that a release can be told from none. */
    ROUTED,
    /** P3: its permit was taken away until it is armed anew. */
    WITHDRAWN,
    /** 3.22: an operator has admitted its train unannounced. */
    ADMITTED,
    /**
     * Its train had come across when the station fell silent, so the route may have been set anew
     * unseen.
     */
    DOUBTED,
    /** It is spent, and its approach was last seen empty. */
    VACANT
  }

  boolean has(Mark mark) {
    return (bits & bit(mark)) != 0;
  }

  Marks with(Mark mark, boolean set) {
    return has(mark) == set ? this : new Marks(bits ^ bit(mark));
  }

  /** Sets a mark if told to, and never clears it. */
  Marks latch(Mark mark, boolean set) {
    return set ? with(mark, true) : this;
  }

  @SuppressWarnings("EnumOrdinal") // Only names are stored.
  private static long bit(Mark mark) {
    return 1L << mark.ordinal();
  }

  void store(Fact fact) {
    if (bits != 0) {
      Stream.of(Mark.values()).forEach(mark -> fact.flag(Words.of(mark), has(mark)));
    }
  }

  static Marks restore(Fact fact) {
    Marks marks = NONE;
    for (Mark mark : Mark.values()) {
      marks = marks.with(mark, fact.has(Words.of(mark)));
    }
    return marks;
  }
}
