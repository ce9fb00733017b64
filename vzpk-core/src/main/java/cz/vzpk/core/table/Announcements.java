package cz.vzpk.core.table;

import java.math.BigDecimal;
import java.util.List;

/**
 * What the passenger information system says about the crossing (chapter 4).
 *
 * @param walkingTime from the shelter to the crossing (4.1)
 * @param siding the words for a siding crossed without Stůj (4.6), or empty
 */
public record Announcements(BigDecimal walkingTime, List<Arrival> arrivals, String siding) {
  /** Copies the list. */
  public Announcements {
    arrivals = List.copyOf(arrivals);
  }

  /**
   * An entry route whose trains are announced.
   *
   * @param sections those in front of its approach that start the announcement, far end first
   */
  public record Arrival(Movement movement, List<Section> sections) {
    /** Copies the list. */
    public Arrival {
      sections = List.copyOf(sections);
    }
  }
}
