package cz.vzpk.bench.rail;

import cz.vzpk.core.text.Text;
import java.util.List;

/** What no controller can make up for, and so is kept out of random traffic and of the search. */
public final class Limits {
  /** The longest that a vehicle is unseen where the reports of others could show it gone. */
  public static final long UNSEEN_MILLIS = 14_000;

  /** In a few words. */
  public static final List<Text> BRIEF =
      List.of(
          RailText.BRIEF_INTERLOCKING.of(),
          RailText.BRIEF_UNSEEN.of(),
          RailText.BRIEF_OPERATOR.of(),
          RailText.BRIEF_OUTSTAYS.of());

  /** In full. */
  public static final List<Text> DETAIL =
      List.of(
          RailText.DETAIL_INTERLOCKING.of(),
          RailText.DETAIL_SPEEDS.of(),
          RailText.DETAIL_DETECTION.of(),
          RailText.DETAIL_OPERATOR.of(),
          RailText.DETAIL_TIMES.of(),
          RailText.DETAIL_SIDINGS.of());

  private Limits() {}
}
