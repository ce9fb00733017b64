package cz.vzpk.io.log;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum LogText implements Message {
  LINES_DROPPED(" [{0} lines were dropped]");

  private final String english;

  LogText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
