package cz.vzpk.core.crossing;

import cz.vzpk.core.input.Readings.Occupancy;

/** S5: the proof that a train has run over the crossing, from real occupations in running order. */
record Passage(Phase phase, Timer settling) {
  /** How long a section must stay free where the order of reports does not prove a train gone. */
  static final long SETTLING_MILLIS = 15_000;

  static final Passage NONE = of(Phase.WAITING);

  enum Phase {
    /** The crossing section must first be seen free. */
    WAITING,
    CLEAR,
    /** Entered from the approach, with the section beyond free. */
    ENTERED,
    /** Entered, with the section beyond not free, so that its occupation means nothing. */
    BLOCKED,
    /** Blocked, and the section behind has cleared. */
    JOINING,
    /** The front has entered the section beyond. */
    STRADDLING,
    /** The section beyond has been entered, but perhaps by another vehicle from the far side. */
    OPPOSED,
    /** The crossing section has cleared, with vehicles left behind it or after such an entry. */
    SETTLING,
    /** The crossing section has cleared after the one behind, into one that was occupied. */
    JOINED,
    PASSED
  }

  static Passage of(Phase phase) {
    return new Passage(phase, Timer.OFF);
  }

  boolean isPassed() {
    return phase == Phase.PASSED;
  }

  /** Whether it will count once the crossing section has stayed free, which may be unknown now. */
  boolean isSettling() {
    return settles(phase);
  }

  private static boolean settles(Phase phase) {
    return phase == Phase.SETTLING || phase == Phase.JOINED;
  }

  /** Whether the front of a train has run from the approach to the far side. */
  boolean isAcross() {
    return switch (phase) {
      case STRADDLING, OPPOSED, SETTLING, JOINED, PASSED -> true;
      case WAITING, CLEAR, ENTERED, BLOCKED, JOINING -> false;
    };
  }

  Passage next(Way way, Scene scene) {
    if (!scene.now.isTrusted()) {
      return of(phase);
    }
    Occupancy crossing = scene.now.section(way.track().section());
    Occupancy behind = scene.now.anyOf(way.before());
    Occupancy beyond = scene.now.anyOf(way.after());
    Phase next =
        switch (phase) {
          case WAITING -> anew(crossing);
          case CLEAR ->
              crossing == Occupancy.OCCUPIED && behind == Occupancy.OCCUPIED
                  ? entered(beyond)
                  : anew(crossing);
          case BLOCKED -> crossing == Occupancy.OCCUPIED ? blocked(behind, beyond) : anew(crossing);
          case JOINING -> joining(crossing, behind, beyond);
          case JOINED -> crossing == Occupancy.OCCUPIED ? blocked(behind, beyond) : phase;
          case ENTERED -> crossing == Occupancy.OCCUPIED ? running(beyond) : anew(crossing);
          case STRADDLING, OPPOSED -> straddling(crossing, behind, beyond);
          case SETTLING -> crossing == Occupancy.OCCUPIED ? running(beyond) : phase;
          case PASSED -> phase;
        };

    Timer wait =
        scene.time.pickUp(settling, settles(next) && crossing == Occupancy.FREE, SETTLING_MILLIS);
    return wait.isExpired() ? of(Phase.PASSED) : new Passage(next, wait);
  }

  private static Phase anew(Occupancy crossing) {
    return crossing == Occupancy.FREE ? Phase.CLEAR : Phase.WAITING;
  }

  private static Phase entered(Occupancy beyond) {
    return beyond == Occupancy.FREE ? Phase.ENTERED : Phase.BLOCKED;
  }

  private static Phase blocked(Occupancy behind, Occupancy beyond) {
    return behind == Occupancy.FREE && beyond == Occupancy.OCCUPIED
        ? Phase.JOINING
        : entered(beyond);
  }

  private static Phase joining(Occupancy crossing, Occupancy behind, Occupancy beyond) {
    Phase next = blocked(behind, beyond);
    if (crossing == Occupancy.OCCUPIED) {
      return next;
    }
    return crossing == Occupancy.FREE && next == Phase.JOINING ? Phase.JOINED : anew(crossing);
  }

  private static Phase running(Occupancy beyond) {
    return beyond == Occupancy.OCCUPIED ? Phase.STRADDLING : entered(beyond);
  }

  private Phase straddling(Occupancy crossing, Occupancy behind, Occupancy beyond) {
    if (crossing != Occupancy.FREE) {
      return beyond == Occupancy.FREE ? Phase.ENTERED : phase;
    }
    if (beyond != Occupancy.OCCUPIED) {
      return Phase.CLEAR;
    }
    return behind == Occupancy.FREE && phase != Phase.OPPOSED ? Phase.PASSED : Phase.SETTLING;
  }

  void store(Fact fact) {
    if (phase != Phase.WAITING && phase != Phase.CLEAR) {
      fact.put("passage", phase);
    }
  }

  static Passage restore(Fact fact) {
    return of(fact.constant("passage", Phase.class, Phase.WAITING));
  }
}
