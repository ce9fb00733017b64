package cz.vzpk.bench.speed;

import static java.util.Objects.requireNonNull;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.mqtt.MqttLoop;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Gives vehicles and echoes in turn, on a timetable that no answer changes. Every time is taken
 * from the moment at which the stimulus was due, so a stall counts against all that it holds up.
 */
final class Pacer implements Participant, MqttLoop.Watcher {
  static final int PER_SECOND = 20;
  private static final long NANOS_PER_MILLI = 1_000_000;

  /** Not a divisor of the links' cycle, so that stimuli fall on every part of it. */
  private static final long SLOT_NANOS = 1_000_000_000L / PER_SECOND / 2 + 13_000;

  /** The loop's timer is coarse, so the last of each wait is spent awake. */
  private static final long AWAKE_NANOS = 200_000;

  private final Pinger pinger;
  private final Map<String, Stand> stands = new LinkedHashMap<>();
  private final List<Stand> inTurn = new ArrayList<>();
  private final List<Long> reactions = new ArrayList<>();
  private @Nullable Telegram stimulus;
  private int bytes = Long.BYTES;
  private long firstNanos = -1;
  private long originNanos;
  private long slot;
  private long warmUpSlots;
  private long slots;

  Pacer(Pinger pinger) {
    this.pinger = pinger;
  }

  void add(String crossing, Stand stand) {
    stands.put(crossing, stand);
    inTurn.add(stand);
  }

  List<Stand> stands() {
    return inTurn;
  }

  void begin(int warmUpSeconds, int seconds) {
    originNanos = System.nanoTime() + SLOT_NANOS;
    warmUpSlots = 2L * PER_SECOND * warmUpSeconds;
    slots = warmUpSlots + 2L * PER_SECOND * seconds;
  }

  @Override
  public long advance(long nowMillis) {
    if (slot == slots) {
      return Long.MAX_VALUE;
    }
    long dueNanos = originNanos + slot * SLOT_NANOS;
    long waitNanos = dueNanos - System.nanoTime();
    if (waitNanos > 2 * NANOS_PER_MILLI) {
      return nowMillis + waitNanos / NANOS_PER_MILLI - 1;
    }
    LockSupport.parkNanos(waitNanos - AWAKE_NANOS);
    while (System.nanoTime() - dueNanos < 0) {
      Thread.onSpinWait();
    }
    boolean measured = slot >= warmUpSlots;
    if (slot % 2 == 0) {
      inTurn
          .get((int) (slot / 2 % inTurn.size()))
          .enter(dueNanos, nanos -> reacted(nanos, measured), nowMillis);
    } else {
      pinger.ping(bytes, dueNanos, measured);
    }
    slot++;
    return nowMillis;
  }

  private void reacted(long nanos, boolean measured) {
    firstNanos = firstNanos < 0 ? nanos : firstNanos;
    if (measured) {
      reactions.add(nanos);
    }
    if (stimulus != null && bytes == Long.BYTES) {
      bytes = MqttLoop.size(stimulus);
    }
  }

  @Override
  public void sent(Telegram telegram, long sinceCauseNanos) {
    if (!telegram.events().isEmpty()) {
      stimulus = telegram;
    }
  }

  @Override
  public void received(Telegram telegram, long arrivedNanos) {
    requireNonNull(stands.get(telegram.address().sender())).arrived(arrivedNanos);
  }

  @Override
  public List<Address> addresses() {
    return List.of();
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    throw new IllegalStateException("the pacer has no link");
  }

  boolean isDone() {
    return slot == slots && inTurn.stream().allMatch(Stand::hasAnsweredAll);
  }

  Latencies reactions() {
    return new Latencies(reactions);
  }

  double firstMillis() {
    return firstNanos / 1e6;
  }

  int bytes() {
    return bytes;
  }
}
