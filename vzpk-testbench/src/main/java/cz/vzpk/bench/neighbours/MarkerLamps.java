package cz.vzpk.bench.neighbours;

/** 4.12: what the lamps of a stop marker show. */
public enum MarkerLamps {
  /** "Posun zakázán", its normal state. */
  BLUE,
  /** A movement authority has been issued, or a lamp has failed. */
  DARK,
  /** "Jízda vlaku dovolena", for a train with no authority. */
  BLUE_FLASHING,
  /** "Posun dovolen". */
  WHITE,
  /** Calling-on. */
  WHITE_FLASHING;

  /** For a value of the input {@code signal}. */
  public static MarkerLamps of(String signal) {
    return switch (signal) {
      case "stop" -> BLUE;
      case "proceed" -> BLUE_FLASHING;
      case "shunt" -> WHITE;
      case "calling-on" -> WHITE_FLASHING;
      default -> DARK;
    };
  }
}
