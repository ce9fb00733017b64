package cz.vzpk.bench.prove;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import java.util.List;

/**
 * How much may happen in one history.
 *
 * @param commands each with the command that takes it back
 * @param faults each with its repair
 */
public record Bounds(int trains, int commands, int faults) implements Spoken {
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
    return spoken().toString();
  }

  @Override
  public Text spoken() {
    return Text.join(
        ", ",
        List.of(
            trains > MOST
                ? ProofText.ANY_TRAINS.of()
                : count(trains, ProofText.NO_TRAIN, ProofText.TRAINS),
            count(commands, ProofText.NO_COMMAND, ProofText.COMMANDS),
            count(faults, ProofText.NO_FAULT, ProofText.FAULTS)));
  }

  private static Text count(int number, ProofText none, ProofText some) {
    return number == 0 ? none.of() : some.of(number);
  }
}
