package cz.vzpk.io.controller;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum ControllerText implements Message {
  DOCUMENTED_COMMAND_NEEDS_OPERATOR(
      "a documented command needs the operator's name, of 1 to 64 characters (K5)"),
  ANNOUNCED("announced: {0}"),
  STORED_STATE_NO_TABLE(
      "the stored state of {0} in {1} has no table. If that crossing is gone for good, remove its"
          + " folder and its .known file."),
  STARTING_STUJ_TABLE("{0}: starting at Stůj, with table {1}"),
  RUNS_SECOND_CHANNEL("it runs with the second channel"),
  RUNS_WITHOUT_SECOND_CHANNEL("it runs without the second channel, which {0} gave up at {1}: {2}"),
  CONTROLLER_DID_NOT_TAKE("the controller did not take the command in time"),
  STUJ_GIVEN_UNTIL_ZUZ("{0}{1}. Stůj is given until ZUZ."),
  BY(" by {0}"),
  NOT_TAKEN_LOGIC("not taken by the logic: {0}{1}"),
  RESTART_CONTROLLER_REPORT("{0}. Restart the controller, and report this."),
  TABLE_NO_PLACE_STORED("the table has no place for the stored fact {0}. {1}"),
  EVENTS_SZZ_SKIP_ID(
      "the events of szz skip an id, so a change may have been lost. This counts as a silence (E4)."
          + " Ids begin at 1, and rise by one"),
  EVENT_OVER_CHARACTERS_LONG("the event is over {0} characters long"),
  EVENT_NOT_TAKEN_LINK("this event is not taken from the link to {0}");

  private final String english;

  ControllerText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
