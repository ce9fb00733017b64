package cz.vzpk.bench.demo;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum DemoText implements Message {
  STUJ("STŮJ"),
  VOLNO("VOLNO"),
  IDLE("idle, dark and silent"),
  UNORDERED(
      "{0}, though the controller has not ordered it: the field needs a lease of both channels"),
  HEADING("Train {0}: {1}, {2} m long, at {3} km/h"),
  CROSSING("crossing"),
  PASSENGER("passenger"),
  STAFF("staff"),
  STATION("station"),
  TRAIN("train"),
  UNWARNED("reaches the crossing WITHOUT STŮJ"),
  WARNED("reaches the crossing after {0:.1} s of Stůj"),
  WAY_TAKEN("is not sent, since its way is taken"),
  HAS_LEFT("has left the crossing"),
  REST_RELEASED("the rest of route {0} is released after the reversal"),
  TESTER("tester");

  private final String english;

  DemoText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
