package cz.vzpk.app;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum PeerCommandText implements Message {
  CANNOT_TESTED("{0} cannot be tested"),
  GIVE_SZZ_FIELD_RADIO("Give szz, field or radio"),
  FIELD_IS_DRIVEN("the field will be told to go dark and to sound Volno, whatever the trains do"),
  CLOSE_CROSSING_PEOPLE_ADD("Close the crossing to people, and add --closed"),
  TESTING("Testing {0} on {1} ..."),
  KEEPS("keeps    "),
  UNTRIED("untried  "),
  BREAKS("BREAKS   {0}\n           {1}"),
  SUMMARY("{0} kept, {1} broken, {2} untried");

  private final String english;

  PeerCommandText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
