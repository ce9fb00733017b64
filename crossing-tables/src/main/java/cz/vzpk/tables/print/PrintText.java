package cz.vzpk.tables.print;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum PrintText implements Message {
  NAME_DOES_NOT_SAY("the name does not say what to print"),
  END_HTML_PDF_XLSX("End it in .html, .pdf or .xlsx"),
  FINGERPRINT_WOULD_CHANGE("its fingerprint would change"),
  WORKBOOK_CANNOT_HOLD_TABLE("a workbook cannot hold this table ({0})"),
  CHANGE_ANY_NAME_HOLDS(
      "Change any name that holds a comma, a semicolon or a star, or that reads as a date or as a"
          + " label of the form");

  private final String english;

  PrintText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
