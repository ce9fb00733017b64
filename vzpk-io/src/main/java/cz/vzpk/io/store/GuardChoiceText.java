package cz.vzpk.io.store;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum GuardChoiceText implements Message {
  UNLISTED("the keys cannot be listed ({0})"),
  KEY_STAYS("the key cannot be removed ({0})"),
  UNWRITTEN("the record cannot be written ({0})"),
  CHECK_FOLDER("Check the folder and its permissions, and repeat this");

  private final String english;

  GuardChoiceText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
