package cz.vzpk.core.output;

import java.util.List;
import java.util.stream.Collectors;

/**
 * One reason for an output.
 *
 * @param subject the name of what it is about, or empty
 */
public record Reason(Why why, String subject) {
  /** The reason in English, with its rule. */
  public String text() {
    return why.sentence(subject) + " (" + why.rule() + ")";
  }

  /** Several reasons in one line. */
  public static String join(List<Reason> reasons) {
    return reasons.stream().map(Reason::text).collect(Collectors.joining("; "));
  }
}
