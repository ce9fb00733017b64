package cz.vzpk.bench.room;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum RoomText implements Message {
  CANNOT_TYPE("Nothing more can be typed: {0}"),
  NO_PLANTING(
      "The controller here is the program of service, which cannot be made to compute wrongly. See"
          + " 'vzpk demo --wrong'."),
  READS("{0} is {1}"),
  NOT_UNDERSTOOD("Not understood: {0}"),
  CONTROLLER("controller"),
  BRIDGE("bridge"),
  GUARD("guard"),
  DARK("dark");

  private final String english;

  RoomText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
