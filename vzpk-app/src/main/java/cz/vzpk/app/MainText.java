package cz.vzpk.app;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum MainText implements Message {
  NO_LANGUAGE("{0}: error: there is no language {1}; give cs or en.");

  private final String english;

  MainText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
