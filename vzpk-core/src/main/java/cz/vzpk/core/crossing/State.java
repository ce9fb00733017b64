package cz.vzpk.core.crossing;

import org.jspecify.annotations.Nullable;

/**
 * The state of one crossing's logic. It is an immutable value. Two states are equal if they will
 * behave alike, so neither the clock reading nor the count of commands takes part.
 */
public final class State {
  final Memory memory;
  private final long atMillis;
  private final long documentedCommands;

  State(Memory memory, long atMillis, long documentedCommands) {
    this.memory = memory;
    this.atMillis = atMillis;
    this.documentedCommands = documentedCommands;
  }

  /** The time of the step that gave it. */
  public long atMillis() {
    return atMillis;
  }

  /** K5: how many documented commands have ever been carried out. */
  public long documentedCommands() {
    return documentedCommands;
  }

  /**
   * This state with its waits of a minute or more not yet begun: the 60 s of S3, the alarm of S8,
   * the 600 s of C2, {@code t_ks}, {@code t_k} and the limit warning times. The next step begins
   * them again. It lets a search treat as one the states that differ only in how far those have
   * run.
   */
  public State withLongWaitsUnbegun() {
    return Waits.change(
        this,
        (kind, place, millis) ->
            switch (kind) {
              case RECENT, FIRST_PART, SECOND_PART, CRITICAL, COOLING_OFF, OPENING, LONG_WARNING ->
                  Waits.UNBEGUN;
              case DELAY, SETTLING, HOLD, ANNULMENT, PROVEN -> millis;
            });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof State that && memory.equals(that.memory);
  }

  @Override
  public int hashCode() {
    return memory.hashCode();
  }

  @Override
  public String toString() {
    return memory.toString();
  }
}
