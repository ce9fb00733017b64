package cz.vzpk.tables;

import cz.vzpk.tables.source.Finding;
import java.util.List;

/**
 * All that a check found in one file.
 *
 * @param subject the station and the crossing, as far as they could be read
 * @param fingerprint empty if the file could not be read whole
 */
public record CheckResult(
    String file, Kind kind, String subject, String fingerprint, List<Finding> findings) {
  /** What the file turned out to be. */
  public enum Kind {
    TABLE,
    /** A bare form, whose fingerprint is its own and not that of a table. */
    FORM,
    UNUSABLE
  }

  /** Copies the list. */
  public CheckResult {
    findings = List.copyOf(findings);
  }

  /** How many of the findings are errors. */
  public long errors() {
    return findings.stream().filter(Finding::isError).count();
  }
}
