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
  private static final long NANOS_PER_MILLI = 1_000_000;

  /** Added to each slot, so that stimuli fall on every part of the links' cycle. */
  private static final long DRIFT_NANOS = 13_000;

  /** The loop's timer is coarse, so the last of each wait is spent awake. */
  private static final long AWAKE_NANOS = 200_000;

  private final int perSecond;
  private final long slotNanos;
  private final Pinger pinger;
  private final Map<String, Stand> stands = new LinkedHashMap<>();
  private final List<Stand> inTurn = new ArrayList<>();
  private final List<Long> reactions = new ArrayList<>();
  private @Nullable Telegram stimulus;
  private int bytes = Long.BYTES;
  private long firstNanos = -1;
  private long originNanos;
  private long waited;
  private long slot;
  private long warmUpSlots;
  private long slots;

  Pacer(Pinger pinger, int perSecond) {
    this.perSecond = perSecond;
    this.slotNanos = 1_000_000_000L / perSecond / 2 + DRIFT_NANOS;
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
    originNanos = System.nanoTime() + slotNanos;
    warmUpSlots = 2L * perSecond * warmUpSeconds;
    slots = warmUpSlots + 2L * perSecond * seconds;
  }

  @Override
  public long advance(long nowMillis) {
    if (slot == slots) {
      return Long.MAX_VALUE;
    }
    long dueNanos = originNanos + slot * slotNanos;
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
      Stand stand = inTurn.get((int) (slot / 2 % inTurn.size()));
      waited += measured && !stand.isReady() ? 1 : 0;
      stand.enter(dueNanos, nanos -> reacted(nanos, measured), nowMillis);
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
      requireNonNull(stands.get(telegram.address().receiver())).published(System.nanoTime());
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

  long waited() {
    return waited;
  }

  int bytes() {
    return bytes;
  }
}
