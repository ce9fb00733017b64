package cz.vzpk.io.link;

import java.util.Map;

/** Carries messages, or loses them. It never blocks. */
public interface Wire {
  /** Sends a telegram. */
  void send(Telegram telegram);

  /** Publishes a crossing's plain status, which nothing vital reads. */
  void status(Address address, Map<String, String> status);

  /**
   * What was just sent is urgent. A real wire may give it the processors for under a millisecond.
   */
  default void giveWay() {}
}
