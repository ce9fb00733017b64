package cz.vzpk.tables.source;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import java.util.List;

/** A user's file cannot be used. The message lists every finding, one a line. */
public final class BadInputException extends RuntimeException implements Spoken {
  private static final int MOST_SHOWN = 50;

  private final List<Finding> findings;

  /** For several findings. */
  public BadInputException(List<Finding> findings) {
    super(listed(findings).toString());
    this.findings = List.copyOf(findings);
  }

  /** For one error. */
  public BadInputException(String code, Place place, String cause, String remedy) {
    this(List.of(Finding.error(code, place, cause, remedy)));
  }

  /** For one error that can be given in any language. */
  public BadInputException(String code, Place place, Text cause, Text remedy) {
    this(List.of(Finding.error(code, place, cause, remedy)));
  }

  private static Text listed(List<Finding> findings) {
    return Text.all(
        findings.stream().limit(MOST_SHOWN).collect(Text.joining("\n")),
        findings.size() > MOST_SHOWN ? SourceText.AND_MORE.of(findings.size() - MOST_SHOWN) : "");
  }

  @Override
  public Text spoken() {
    return listed(findings);
  }

  /** All that was found. */
  public List<Finding> findings() {
    return findings;
  }
}
