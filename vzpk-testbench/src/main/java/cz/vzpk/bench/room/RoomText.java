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
  DARK("dark"),
  LOGS("the controller's log:\n{0}{1}the bridge's log:\n{2}"),
  GUARD_LOG("the guard's log:\n{0}"),
  SIMULATED_MODULE_CANNOT_START("a simulated module cannot start ({0})"),
  TRY_AGAIN("Try again"),
  PARTLY_WIRED("it wires the {0} of only some crossings, which cannot be simulated"),
  NAME_ONLY_THOSE_CROSSINGS("Name only those crossings' tables in it");

  private final String english;

  RoomText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
