package cz.vzpk.io.history;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum HistoryText implements Message {
  CONTROLLER_HAD_BEEN_STARTED(
      "the controller had been started again, and had not started this crossing"),
  THERE_GAP("there is a gap from {0} to {1}: {2}"),
  WALL_CLOCK_ENTRY_ASK("the wall clock {0} (entry {1}); ask by entry number"),
  MAY_SHOWN_TIME_TWICE("may have shown this time twice"),
  SKIPPED_TIME("skipped this time"),
  THE_RECORDING("the recording {0}{1}"),
  SO_FAR_CONFIRMED_ONLY("is so far confirmed only up to "),
  ENDS_AT("ends at "),
  NOT_TIME("'{0}' is not a time ({1})"),
  WRITE_LIKE_TODAY("Write it like '2026-03-14 15:09:26', '14.3.2026 15:09' or, for today, 15:09"),
  CLOCKS_SKIP("the clocks of {0} skip {1}"),
  CHECK_TIME_ADD_OFFSET("Check the time, or add its offset, like +01:00"),
  COMES_TWICE("{0} comes twice in {1}"),
  ADD_FIRST_SECOND("Add {0} for the first, or {1} for the second"),
  NO_KNOWN_FORM("it has no known form");

  private final String english;

  HistoryText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
