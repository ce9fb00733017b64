package cz.vzpk.tables.site;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum SitePageText implements Message {
  DESIGN_CHECK_NO_APPROVAL(". This is a design check, and no approval."),
  FINDINGS("Findings"),
  SEVERITY("Severity"),
  LINE("Line"),
  FINDING("Finding"),
  RULE("Rule"),
  DRAWING("Drawing"),
  LENGTHS_SCALE_SIGNS_CODE(
      "Lengths are to scale. Signs and code for odd trains (→) lie below their track, and"
          + " for even trains (←) above it, which is the driver's right. A marker on the left is"
          + " drawn there. "),
  AFTER_LABEL_ERROR_WARNING("After a label, !! is an error, ! a warning and ? undecided."),
  COMPUTED_LS_CODE("Computed LS code"),
  TRACK("Track"),
  DIRECTION("Direction"),
  STRETCH("Stretch"),
  METRES("Metres"),
  CODE("Code"),
  NEED("Need"),
  DETECTION_SECTIONS("Detection sections"),
  SECTION("Section"),
  FROM_KM("From km"),
  TO_KM("To km"),
  KIND("Kind"),
  POINT_TOE("point, at its toe"),
  ELECTRICAL_BREAK("electrical break"),
  SECTION_2("section, {0}"),
  GAP_CODE("gap in the code"),
  DECLARED_CODE("declared code"),
  DECLARED_GREEN_CODE("declared green code"),
  COMPUTED("computed, {0}"),
  KM_TO("km {0} to {1}"),
  NO_CODE("no code, {0}");

  private final String english;

  SitePageText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
