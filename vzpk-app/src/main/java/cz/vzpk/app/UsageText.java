package cz.vzpk.app;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum UsageText implements Message {
  USAGE("Usage: "),
  COMMANDS("Commands:%n"),
  DID_YOU_MEAN("Did you mean: {0}?"),
  UNKNOWN("Unknown or spare: {0}"),
  MISSING("Missing: {0}"),
  TWICE("{0} may be given only once"),
  BAD_VALUE("{0} cannot be {1}");

  private final String english;

  UsageText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
