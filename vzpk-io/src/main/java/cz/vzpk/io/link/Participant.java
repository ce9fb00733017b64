package cz.vzpk.io.link;

import java.util.List;

/** Something at the end of links. It is called from one thread, in real or in virtual time. */
public interface Participant {
  /** The directions on which it receives. */
  List<Address> addresses();

  /** Takes a telegram for one of its addresses. {@link #advance} is called next. */
  void receive(Telegram telegram, long nowMillis);

  /** Does what is due, and gives the time at which it must next be called. */
  long advance(long nowMillis);
}
