package cz.vzpk.tables.site;

/** The words that a site's values are chosen from. */
final class Terms {
  private Terms() {}

  /** How ETCS is used on a stretch (2.1.7, 2.1.8). */
  enum Operation {
    NONE,
    MIXED,
    EXCLUSIVE
  }

  /** As the driver sees it. */
  enum Side {
    RIGHT,
    LEFT,
    ABOVE
  }

  enum PlatformSide {
    RIGHT,
    LEFT,
    NONE
  }

  /**
   * A gantry arm hangs from a catenary gantry; a structure is anything else built for another
   * purpose.
   */
  enum Mount {
    POST,
    DWARF,
    STRUCTURE,
    GANTRY_ARM
  }

  enum Colour {
    RED,
    YELLOW,
    WHITE,
    BLACK
  }

  enum Lamp {
    BLUE,
    WHITE
  }

  /**
   * Who may allow a departure from a rule. OAE is the automation department, ORP traffic control.
   */
  enum Consent {
    O11,
    O14,
    O24,
    OAE,
    ORP,
    OPERATOR
  }

  enum SpeedType {
    N,
    R,
    NS,
    OTHER
  }

  enum Protection {
    PZS,
    VZPK,
    NONE
  }

  enum Detector {
    TRACK_CIRCUIT,
    AXLE_COUNTER
  }

  enum Carrier {
    TRACK_CIRCUIT,
    CODING_SECTION,
    LOOP
  }

  enum Reaction {
    SERVICE_BRAKE,
    EMERGENCY_BRAKE,
    NONE
  }

  enum Layer {
    ACCESS,
    AGGREGATION
  }
}
