package cz.vzpk.bench.prove;

/**
 * How much may happen in one history.
 *
 * @param commands each with the command that takes it back
 * @param faults each with its repair
 */
public record Bounds(int trains, int commands, int faults) {
  /** The most of each. */
  public static final int MOST = 2;

  /** As the number of trains: any. */
  public static final int ANY = Integer.MAX_VALUE;

  /** Whether every history within other bounds is within these. */
  public boolean includes(Bounds other) {
    return trains >= other.trains && commands >= other.commands && faults >= other.faults;
  }

  @Override
  public String toString() {
    return (trains > MOST ? "any number of trains" : count(trains, "train"))
        + ", "
        + count(commands, "command")
        + ", "
        + count(faults, "fault");
  }

  private static String count(int number, String thing) {
    return (number == 0 ? "no" : Integer.toString(number)) + " " + thing + (number > 1 ? "s" : "");
  }
}
