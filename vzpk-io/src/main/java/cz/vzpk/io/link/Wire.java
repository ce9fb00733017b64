package cz.vzpk.io.link;

import java.util.Map;

/** Carries messages, or loses them. It never blocks. */
public interface Wire {
  /** Sends a telegram. */
  void send(Telegram telegram);

  /** Lets what has just been sent leave, before the caller goes on to less urgent work. */
  default void giveWay() {}

  /** Publishes a crossing's plain status, which nothing vital reads. */
  void status(Address address, Map<String, String> status);
}
