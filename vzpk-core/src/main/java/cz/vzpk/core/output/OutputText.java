package cz.vzpk.core.output;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum OutputText implements Message {
  WITH_RULE("{0} ({1})"),
  NO_LONGER("no longer: {0}");

  private final String english;

  OutputText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
