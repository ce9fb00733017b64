package cz.vzpk.bench.rig;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.link.Wire;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.LongConsumer;

/** Stands between the rig and its wire, and lets the weather of each link act on its telegrams. */
final class Lines implements Wire {
  private final Wire wire;
  private final Map<Address, Weather> weather = new HashMap<>();
  private final Map<Address, Held> bySender = new HashMap<>();
  private LongConsumer observer = now -> {};
  private long nowMillis;
  private long sequence;

  private record Late(long dueMillis, long sequence, LongConsumer delivery) {}

  Lines(Wire wire) {
    this.wire = wire;
  }

  void set(Address address, Weather next) {
    for (Address direction : List.of(address, address.reversed())) {
      weather.compute(direction, (unused, old) -> next == Weather.UP ? null : next);
    }
  }

  long nowMillis() {
    return nowMillis;
  }

  void observe(LongConsumer watcher) {
    observer = watcher;
  }

  Participant behind(Participant participant) {
    Held held = new Held(participant);
    participant.addresses().forEach(address -> bySender.put(address.reversed(), held));
    return held;
  }

  @Override
  public void send(Telegram telegram) {
    if (weather.isEmpty()) {
      wire.send(telegram);
    } else {
      requireNonNull(bySender.get(telegram.address())).pass(telegram, now -> wire.send(telegram));
    }
  }

  @Override
  public void status(Address address, Map<String, String> status) {
    wire.status(address, status);
  }

  private final class Held implements Participant {
    private final Participant participant;
    private final Queue<Late> late =
        new PriorityQueue<>(
            Comparator.comparingLong(Late::dueMillis).thenComparingLong(Late::sequence));

    Held(Participant participant) {
      this.participant = participant;
    }

    void pass(Telegram telegram, LongConsumer delivery) {
      for (long delay :
          weather.getOrDefault(telegram.address(), Weather.UP).delaysMillis(telegram.counter())) {
        if (delay == 0) {
          delivery.accept(nowMillis);
        } else {
          late.add(new Late(nowMillis + delay, sequence++, delivery));
        }
      }
    }

    @Override
    public List<Address> addresses() {
      return participant.addresses();
    }

    @Override
    public void receive(Telegram telegram, long now) {
      nowMillis = now;
      if (weather.isEmpty()) {
        participant.receive(telegram, now);
      } else {
        pass(telegram, then -> participant.receive(telegram, then));
      }
    }

    @Override
    public long advance(long now) {
      nowMillis = now;
      while (!late.isEmpty() && late.element().dueMillis() <= now) {
        late.remove().delivery().accept(now);
      }
      long next = participant.advance(now);
      observer.accept(now);
      return late.isEmpty() ? next : Math.min(next, late.element().dueMillis());
    }
  }
}
