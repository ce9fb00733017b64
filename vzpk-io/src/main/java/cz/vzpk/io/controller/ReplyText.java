package cz.vzpk.io.controller;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
public enum ReplyText implements Message {
  NO_STUJ_UNTIL_ZNOT("No train will start Stůj until ZNOT"),
  NO_STUJ_ON_TRACK("No train on this track will start Stůj until VOP<"),
  UNANNOUNCED("The train will come in unannounced: warn the passengers, or slow it down"),
  YOU_VOUCH("You vouch that no train on this track is moving to the crossing"),
  OVERRIDDEN("Overridden: {0}"),
  WITHDRAWN("Withdrawn: the permit of {0}"),
  DOCUMENTED("documented as number {0}"),
  UNRECORDED("documented as number {0}, but the disk has not taken its record: write it down");

  private final String english;

  ReplyText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
