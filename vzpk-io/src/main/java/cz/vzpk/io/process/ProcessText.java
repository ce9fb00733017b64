package cz.vzpk.io.process;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum ProcessText implements Message {
  SETUP_ERROR("{0}: error: {1}. {2}.");

  private final String english;

  ProcessText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
