package cz.vzpk.bench.judge;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Movement;
import org.jspecify.annotations.Nullable;

/**
 * A train that reaches the crossing with authority.
 *
 * @param row its movement, if the table has one
 * @param approach the approach of that row by which it came, if the table lists one
 */
public record Arrival(String name, @Nullable Movement row, @Nullable Approach approach) {
  /** Where an engineer should look if it had too little warning. */
  String hint() {
    if (row == null) {
      return "the table has no row for it";
    }
    String place = "see row " + (row.index() + 1) + " of 'movements' (" + row.name() + ")";
    if (approach == null) {
      return place + ", which lists no approach for this way";
    }
    return place
        + ": V, t_ns, and approach "
        + (approach.name().isEmpty()
            ? Integer.toString(row.approaches().indexOf(approach) + 1)
            : approach.name());
  }
}
