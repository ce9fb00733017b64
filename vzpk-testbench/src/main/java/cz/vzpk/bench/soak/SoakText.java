package cz.vzpk.bench.soak;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum SoakText implements Message {
  NO_CAB_CODE("the first train in {0} had no cab code"),
  LEFT_OUT("Two faults at once, two commands in one episode, and more than five vehicles."),
  DETAIL_TRAINS(
      "An episode has one to four trains, which may split into five vehicles, and begins with the"
          + " logic at rest."),
  DETAIL_FAULTS(
      "Faults come one after another. Lost, late, repeated and reordered telegrams come in one"
          + " episode of 500, which has no other fault."),
  DETAIL_CALM(
      "The end of Stůj within 20 s is not demanded in an episode once a driver has left a"
          + " DEPART standing, or turned back under calling-on or on a route that is left locked,"
          + " or been called on with another vehicle before the crossing or left behind."),
  DETAIL_LOOP(
      "Nor is it once the reports could be those of a lost shunt: a vehicle turns back, or"
          + " comes the other way, within 15 s of a doubtful passage, or passes with both"
          + " neighbouring sections taken; or in a loop, two meet on the crossing section, one"
          + " leaves by a leg that no point shows, or one leaves the far end with no report of"
          + " its direction."),
  VETO("the guard vetoes the controller: {0}");

  private final String english;

  SoakText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
