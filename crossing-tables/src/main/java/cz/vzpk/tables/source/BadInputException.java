package cz.vzpk.tables.source;

import java.util.List;
import java.util.stream.Collectors;

/** A user's file cannot be used. The message lists every finding, one a line. */
public final class BadInputException extends RuntimeException {
  private static final int MOST_SHOWN = 50;

  private final List<Finding> findings;

  /** For several findings. */
  public BadInputException(List<Finding> findings) {
    super(
        findings.stream().limit(MOST_SHOWN).map(Finding::toString).collect(Collectors.joining("\n"))
            + (findings.size() > MOST_SHOWN
                ? "\n... and " + (findings.size() - MOST_SHOWN) + " more"
                : ""));
    this.findings = List.copyOf(findings);
  }

  /** For one error. */
  public BadInputException(String code, Place place, String cause, String remedy) {
    this(List.of(Finding.error(code, place, cause, remedy)));
  }

  /** All that was found. */
  public List<Finding> findings() {
    return findings;
  }
}
