package cz.vzpk.app.bridge;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum BridgeServiceText implements Message {
  STARTING_EVERY_COIL_OFF("{0}: starting with every coil off, with table {1}{2}"),
  OBEYING_GUARD_TOO(", and obeying its guard too");

  private final String english;

  BridgeServiceText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
