package cz.vzpk.app;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum GuardCommandText implements Message {
  NO_KEYS("there is no key of the guard here"),
  MAKE_KEYS(
      "Choose the second channel with 'vzpk keygen --guard', and copy the files *.guard*.key here"),
  KEYS_GONE("this installation has chosen the second channel, but {0} holds no key of the guard"),
  RESTORE_KEYS("Put the keys back, or give the second channel up with 'vzpk unguard'"),
  NO_WEB_KEY("the guard would not hear the commands that are given on the panel of {0}"),
  GIVE_WEB_KEY(
      "Give this controller and the guard the key {0}.guard-web.key, or leave --operators out"),
  CHOSEN(
      "The second channel is chosen, as {0} records. Run 'vzpk guard', and restart the controller"
          + " and each bridge."),
  NOT_CHOSEN("the second channel is not chosen here"),
  CHECK_FOLDERS("Give the --data and --keys of the controller"),
  ONE_LINE("it must be one line of 1 to {0} characters"),
  SAY_IT("Write it for whoever reads the record later"),
  REMOVED("removed {0}"),
  NO_KEY_FOUND(
      "{0} holds no key of the guard. While a program still has one, it goes on obeying the"
          + " guard."),
  GIVEN_UP(
      "The second channel is given up, as {0} records. Remove the files *.guard*.key from"
          + " each peer that has its own, stop the guard, and restart the controller and each"
          + " bridge."),
  PLANTS("It makes the controller compute wrongly, which only virtual time can.");

  private final String english;

  GuardCommandText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
