package cz.vzpk.tables.source;

import cz.vzpk.core.table.Words;

/**
 * Something wrong in a user's file.
 *
 * @param code a stable name for the kind of finding
 */
public record Finding(Severity severity, String code, Place place, String cause, String remedy) {
  /** An error makes the file unusable; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** A finding that makes the file unusable. */
  public static Finding error(String code, Place place, String cause, String remedy) {
    return new Finding(Severity.ERROR, code, place, cause, remedy);
  }

  @Override
  public String toString() {
    return place + ": " + Words.of(severity) + ": " + cause + ". " + remedy + ".";
  }
}
