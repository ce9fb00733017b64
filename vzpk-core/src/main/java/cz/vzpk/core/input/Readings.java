package cz.vzpk.core.input;

import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Signal;

/** The values that inputs take. The first constant of each is what a missing input reads as. */
public final class Readings {
  private Readings() {}

  /** A train detection section. Unknown counts as occupied, but proves no passage. */
  public enum Occupancy {
    UNKNOWN,
    FREE,
    OCCUPIED
  }

  /** A signal of the interlocking. */
  public enum Showing {
    UNKNOWN,
    STOP,
    PROCEED,
    SHUNT,
    CALLING_ON,
    /**
     * The lamps of a stop marker, and of no other signal. A movement authority has been issued, or
     * a lamp has failed; nothing tells which, so it is taken for the first.
     */
    DARK;

    /** What the signal of a route shows to let its movement go. */
    public static Showing clearFor(Route route) {
      if (route.kind() == Route.Kind.SHUNT) {
        return SHUNT;
      }
      return route.signal().kind() == Signal.Kind.STOP_MARKER ? DARK : PROCEED;
    }

    /** Whether it permits an ordinary movement, or may. */
    public boolean isClear() {
      return this == PROCEED || this == SHUNT || this == DARK;
    }
  }

  /** A point. */
  public enum Position {
    UNKNOWN,
    PLUS,
    MINUS
  }

  /** A derailer. */
  public enum Derailing {
    UNKNOWN,
    ON,
    OFF
  }

  /** A route. Unknown arms its movement, but earns no permit and excuses nothing. */
  public enum Locking {
    UNKNOWN,
    FREE,
    LOCKED,
    EMERGENCY;

    /** Whether it is known to hold its points. */
    public boolean isHeld() {
      return this == LOCKED || this == EMERGENCY;
    }
  }

  /** A device's report on itself. */
  public enum Status {
    UNKNOWN,
    OK,
    FAILED
  }

  /** Whether the station is staffed. Unknown counts as staffed, where no timer ends Stůj. */
  public enum Staffing {
    UNKNOWN,
    STAFFED,
    UNSTAFFED
  }

  /** A supervised link. */
  public enum Contact {
    DOWN,
    UP
  }

  /** A lamp part or a sound source, judged by its current while it is driven. */
  public enum Verdict {
    UNTESTED,
    OK,
    BROKEN
  }

  /** The end-position contacts of a barrier. */
  public enum Boom {
    UNKNOWN,
    UP,
    DOWN,
    BETWEEN
  }

  /** The way in which the field node drives the barriers. */
  public enum Drive {
    UNKNOWN,
    UP,
    DOWN
  }

  /** What a přejezdník is proven to show: "Otevřený přejezd" or "Uzavřený přejezd". */
  public enum Shown {
    UNKNOWN,
    OPEN,
    CLOSED
  }

  /** The aspect that the field says that it gives. */
  public enum Given {
    UNKNOWN,
    STUJ,
    IDLE,
    VOLNO
  }

  /** A plain statement. */
  public enum Flag {
    NO,
    YES;

    /** The flag for a truth value. */
    public static Flag of(boolean value) {
      return value ? YES : NO;
    }
  }

  /** The switch of the local test box (3.23). */
  public enum Box {
    OFF,
    STUJ,
    VOLNO
  }
}
