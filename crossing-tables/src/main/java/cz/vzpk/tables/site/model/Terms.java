package cz.vzpk.tables.site.model;

/** The words that a site's values are chosen from. */
public final class Terms {
  private Terms() {}

  /** How ETCS is used on a stretch (2.1.7, 2.1.8). */
  public enum Operation {
    NONE,
    MIXED,
    EXCLUSIVE
  }

  /** As the driver sees it. */
  public enum Side {
    RIGHT,
    LEFT,
    ABOVE
  }

  /** Where a platform lies, as the driver sees it. */
  public enum PlatformSide {
    RIGHT,
    LEFT,
    NONE
  }

  /**
   * A gantry arm hangs from a catenary gantry; a structure is anything else built for another
   * purpose.
   */
  public enum Mount {
    POST,
    DWARF,
    STRUCTURE,
    GANTRY_ARM
  }

  /** The colour of a marker's plate. */
  public enum Colour {
    RED,
    YELLOW,
    WHITE,
    BLACK
  }

  /** A lamp of a stop marker. */
  public enum Lamp {
    BLUE,
    WHITE
  }

  /**
   * Who may allow a departure from a rule. OAE is the automation department, ORP traffic control.
   */
  public enum Consent {
    O11,
    O14,
    O24,
    OAE,
    ORP,
    OPERATOR
  }

  /** The trains that a speed board is for. */
  public enum SpeedType {
    N,
    R,
    NS,
    OTHER
  }

  /** What warns at a crossing. */
  public enum Protection {
    PZS,
    VZPK,
    NONE
  }

  /** How a section detects trains. */
  public enum Detector {
    TRACK_CIRCUIT,
    AXLE_COUNTER
  }

  /** What brings cab code to the rails. */
  public enum Carrier {
    TRACK_CIRCUIT,
    CODING_SECTION,
    LOOP
  }

  /** What a train does when it has lost its radio. */
  public enum Reaction {
    SERVICE_BRAKE,
    EMERGENCY_BRAKE,
    NONE
  }

  /** A radio mast's place in the network. */
  public enum Layer {
    ACCESS,
    AGGREGATION
  }

  /** A leg of a point. */
  public enum Leg {
    TRACK,
    BRANCH
  }
}
