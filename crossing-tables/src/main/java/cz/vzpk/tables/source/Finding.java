package cz.vzpk.tables.source;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong in a user's file.
 *
 * @param code a stable name for the kind of finding
 * @param cause the English of {@code causeText}
 * @param remedy the English of {@code remedyText}
 */
public record Finding(
    Severity severity,
    String code,
    Place place,
    String cause,
    String remedy,
    Figures figures,
    Text causeText,
    Text remedyText)
    implements Spoken {
  /** For a finding that can be given in any language. */
  public Finding(
      Severity severity, String code, Place place, Text cause, Text remedy, Figures figures) {
    this(severity, code, place, cause.toString(), remedy.toString(), figures, cause, remedy);
  }

  /** For one that is not about a figure. */
  public Finding(Severity severity, String code, Place place, Text cause, Text remedy) {
    this(severity, code, place, cause, remedy, new Figures(null, null, null));
  }

  /** For a finding in one language. */
  public Finding(
      Severity severity, String code, Place place, String cause, String remedy, Figures figures) {
    this(severity, code, place, Text.plain(cause), Text.plain(remedy), figures);
  }

  /** For a finding that is not about a figure. */
  public Finding(Severity severity, String code, Place place, String cause, String remedy) {
    this(severity, code, place, cause, remedy, new Figures(null, null, null));
  }

  /**
   * The numbers behind a finding, as far as it has them.
   *
   * @param warningSeconds the least warning that a pedestrian would get if the finding stood
   */
  public record Figures(
      @Nullable BigDecimal stated,
      @Nullable BigDecimal computed,
      @Nullable BigDecimal warningSeconds) {}

  /** An error makes the file unusable; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** A finding that makes the file unusable. */
  public static Finding error(String code, Place place, String cause, String remedy) {
    return new Finding(Severity.ERROR, code, place, cause, remedy);
  }

  /** A finding that deserves a look. */
  public static Finding warning(String code, Place place, String cause, String remedy) {
    return new Finding(Severity.WARNING, code, place, cause, remedy);
  }

  /** An error that can be given in any language. */
  public static Finding error(String code, Place place, Text cause, Text remedy) {
    return new Finding(Severity.ERROR, code, place, cause, remedy);
  }

  /** A warning that can be given in any language. */
  public static Finding warning(String code, Place place, Text cause, Text remedy) {
    return new Finding(Severity.WARNING, code, place, cause, remedy);
  }

  /** The same finding with its numbers. */
  public Finding with(Figures numbers) {
    return new Finding(severity, code, place, causeText, remedyText, numbers);
  }

  /** Whether it is an error rather than a warning. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  @Override
  public Text spoken() {
    return SourceText.FINDING.of(place, severity, causeText, remedyText);
  }

  @Override
  public String toString() {
    return spoken().toString();
  }
}
