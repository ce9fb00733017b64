package cz.vzpk.bench.judge;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A train that reaches the crossing with authority.
 *
 * @param row its movement, if the table has one
 * @param approach the approach of that row by which it came, if the table lists one
 */
public record Arrival(Text name, @Nullable Movement row, @Nullable Approach approach) {
  /** Where an engineer should look if it had too little warning. */
  Text hint() {
    return row == null ? place() : JudgeText.SEE.of(place());
  }

  /** The same, where "see" has been said. */
  Text place() {
    if (row == null) {
      return JudgeText.NO_ROW.of();
    }
    Text place = JudgeText.ROW.of(row.index() + 1, row.name());
    if (approach == null) {
      return JudgeText.NO_APPROACH.of(place);
    }
    return JudgeText.APPROACH.of(
        place,
        approach.name().isEmpty()
            ? Integer.toString(row.approaches().indexOf(approach) + 1)
            : approach.name());
  }
}
