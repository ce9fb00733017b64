package cz.vzpk.app;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum TableCommandText implements Message {
  NO_TABLE_SINCE_PLAN("{0}: {1} {2}: no table, since the plan cannot give a safe one"),
  S_WARNING_S_NEEDLESS("  {0} {1}: {2} s of warning, {3} s needless"),
  WRITTEN_FINGERPRINT("{0}: written, fingerprint {1}"),
  TWO_CROSSINGS_WOULD_BOTH("two crossings would both be written to {0}"),
  RENAME_ONE_THEM_STATION("Rename one of them, or its station"),
  TABLE_THERE_ALREADY_DIFFERS("this table is there already, and differs from the design"),
  DESIGN_INTO_ANOTHER_FOLDER(
      "Design into another folder and compare with 'vzpk diff', or replace it with --force"),
  CANNOT_MADE_FOLDER("this cannot be made a folder ({0})"),
  NAME_ANOTHER_CHECK_PERMISSIONS("Name another, or check the permissions"),
  IMPORT_WRITTEN_YAML("an import is written as YAML"),
  END_NAME_YAML("End the name in .yaml"),
  LACKS("lacks: {0}"),
  TO_SETTLE("to settle: {0}: {1}. {2}."),
  COPIED_STANDS("copied as it stands: {0}"),
  WRITTEN_FINGERPRINT_2(": written, fingerprint {0}"),
  WRITTEN_FILL_EACH_LINE(": written; fill in each line marked LACKING, then check it"),
  WRITTEN_FINGERPRINT_3("{0}: written, fingerprint {1}{2}"),
  MARKED_NOT_APPROVED(", marked as not to be approved"),
  WARNING_WORKBOOK_DOES_NOT(
      "{0}: warning: a workbook does not hold 'neighbours'. Keep the YAML file for fat and soak."),
  FAILED_NO_TRAIN_SHOWED(
      "FAILED: no train showed it, but the table differs unsafely from the plan."),
  DRAWING_ONE_HTML_FILE("a drawing is one .html file of one site"),
  NAME_ONE_SITE_END("Name one site, and end the output's name with .html"),
  WRITTEN("{0}: written");

  private final String english;

  TableCommandText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
