package cz.vzpk.io.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Hands each telegram to its participant, and calls each participant when it is due. */
public final class Switchboard {
  private final Map<Address, Seat> byAddress = new LinkedHashMap<>();
  private final List<Seat> seats = new ArrayList<>();

  private static final class Seat {
    final Participant participant;
    long dueMillis = Long.MIN_VALUE;

    Seat(Participant participant) {
      this.participant = participant;
    }
  }

  /** Seats the participants. All are due at once. */
  public Switchboard(List<? extends Participant> participants) {
    for (Participant participant : participants) {
      Seat seat = new Seat(participant);
      seats.add(seat);
      participant.addresses().forEach(address -> byAddress.put(address, seat));
    }
  }

  /** The directions on which anyone here receives. */
  public Set<Address> addresses() {
    return Collections.unmodifiableSet(byAddress.keySet());
  }

  /** Delivers a telegram, and tells whether it was for anyone here. */
  public boolean deliver(Telegram telegram, long nowMillis) {
    Seat seat = byAddress.get(telegram.address());
    if (seat != null) {
      seat.participant.receive(telegram, nowMillis);
      seat.dueMillis = seat.participant.advance(nowMillis);
    }
    return seat != null;
  }

  /** Makes everyone due, because something has changed that came by no link. */
  public void wakeAll() {
    seats.forEach(seat -> seat.dueMillis = Long.MIN_VALUE);
  }

  /** Calls those that are due, and gives the time at which the next one is. */
  public long advance(long nowMillis) {
    long next = Long.MAX_VALUE;
    for (Seat seat : seats) {
      if (seat.dueMillis <= nowMillis) {
        seat.dueMillis = seat.participant.advance(nowMillis);
      }
      next = Math.min(next, seat.dueMillis);
    }
    return next;
  }
}
