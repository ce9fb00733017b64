package cz.vzpk.io.link;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum LinkText implements Message {
  DROPPED_TELEGRAM_SO_FAR("dropped a telegram from {0} ({1} so far): {2}"),
  FROM_TO("{0} to {1}"),
  OVER_KB("it is over 64 kB"),
  NOT_TELEGRAM_VERSION_SEE("it is not a telegram of version 1; see docs/protocol.md"),
  SIGNATURE_WRONG_GIVE_BOTH("its signature is wrong; give both ends the same key"),
  NAMES_ANOTHER_STATION_SENDER("it names another station, sender or receiver than its topic"),
  MADE_ANOTHER_TABLE_GIVE("it was made for another table; give both ends the same one"),
  COUNTER_BEEN_SEEN_BEFORE("its counter has been seen before"),
  ECHOES_NOTHING_SENT_LAST("it echoes nothing that was sent in the last second"),
  ANOTHER_SESSION_ALIVE_LINK(
      "another session is alive on this link; see that the sender runs only once"),
  BROKER_HAD_RETAINED("the broker had retained it"),
  MORE_TELEGRAMS_ARRIVE_CAN("more telegrams arrive than can be read"),
  SENDER_HEARS_RIVAL_OUR(
      "its sender hears a rival in our name, and obeys neither; stop the one that was started"
          + " last");

  private final String english;

  LinkText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
