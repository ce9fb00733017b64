package cz.vzpk.core.output;

import org.jspecify.annotations.Nullable;

/**
 * The answer to a command.
 *
 * @param refusal why it was refused, or null if it was accepted
 */
public record Answer(@Nullable Reason refusal) {
  /** Whether the command was carried out. */
  public boolean accepted() {
    return refusal == null;
  }
}
