package cz.vzpk.core.output;

import cz.vzpk.core.table.Movement;
import org.jspecify.annotations.Nullable;

/**
 * Whether a movement's signal may be shown.
 *
 * @param withheld why not, or null if it may
 */
public record Permit(Movement movement, @Nullable Why withheld) {
  /** Whether the signal may be shown. */
  public boolean isOn() {
    return withheld == null;
  }
}
