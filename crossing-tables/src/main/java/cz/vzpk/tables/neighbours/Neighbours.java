package cz.vzpk.tables.neighbours;

import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The equipment around one crossing.
 *
 * @param reversal null if the interlocking releases no route after a reversal
 */
public record Neighbours(
    List<Repeater> repeaters, List<CodedStretch> stretches, @Nullable Reversal reversal) {
  /** Of a table that names none. */
  public static final Neighbours NONE = new Neighbours(List.of(), List.of(), null);

  /** Copies the lists. */
  public Neighbours {
    repeaters = List.copyOf(repeaters);
    stretches = List.copyOf(stretches);
  }

  /** A návěstní napodobovač (MP1 update, 4.14). */
  public record Repeater(String name, Signal marker) {}

  /**
   * What release after a reversal needs to know of the sections.
   *
   * @param withoutPoints those that hold no point and no derailer
   * @param levelCrossings those with a PZS, or with a VZPK other than the table's own
   */
  public record Reversal(
      List<Section> withoutPoints, List<Section> axleCounters, List<Section> levelCrossings) {
    /** Copies the lists. */
    public Reversal {
      withoutPoints = List.copyOf(withoutPoints);
      axleCounters = List.copyOf(axleCounters);
      levelCrossings = List.copyOf(levelCrossings);
    }
  }
}
