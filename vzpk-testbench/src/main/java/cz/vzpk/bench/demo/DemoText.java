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
  TESTER("tester"),
  NOT_A_DEMOS("the folder holds files that are not a demo's"),
  GIVE_DATA_NEW_EMPTY("Give --data a new or empty folder"),
  FOLDER_CANNOT_USED("the folder cannot be used ({0})"),
  GIVE_DATA_FOLDER_USER("Give --data a folder that this user may write"),
  RUNNING("{0} at {1} is running on {2}. Ctrl-C stops it.");

  private final String english;

  DemoText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
