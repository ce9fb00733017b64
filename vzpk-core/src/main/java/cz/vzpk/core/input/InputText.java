package cz.vzpk.core.input;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum InputText implements Message {
  WORD_TOO_MANY("there is a word too many"),
  MISSING("the {0} is missing"),
  NO_SUCH("there is no such {0}"),
  CHOOSE_FROM("; choose from {0}");

  private final String english;

  InputText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
