package cz.vzpk.io.controller;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum SecondChannelText implements Message {
  CHOSEN("this installation has chosen the second channel"),
  KEEP_OR_GIVE_UP("Run it with its guard, or give that up with 'vzpk unguard'");

  private final String english;

  SecondChannelText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
