package cz.vzpk.io.recorder;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What waits for the recorder's thread. Adding takes no lock and wakes nobody, so the controller's
 * thread can never be held up by a writer that is stuck in the disk.
 */
final class Backlog {
  private final Queue<Item> items = new ConcurrentLinkedQueue<>();
  private final AtomicInteger size = new AtomicInteger();
  private final AtomicLong lost = new AtomicLong();
  private final int most;
  private final LongSupplier utc;
  private final LongSupplier mono;

  /** Something to write, and when it happened. */
  record Item(Stamp at, Consumer<Stamp> writing) {}

  Backlog(int most, LongSupplier utc, LongSupplier mono) {
    this.most = most;
    this.utc = utc;
    this.mono = mono;
  }

  Stamp now() {
    return stamp(mono.getAsLong());
  }

  Stamp stamp(long monoMillis) {
    long utcMillis = utc.getAsLong();
    return new Stamp(utcMillis, monoMillis, utcMillis - mono.getAsLong());
  }

  boolean isFull() {
    return size.get() >= most;
  }

  boolean isRoomy() {
    return size.get() <= most / 2;
  }

  void add(Stamp at, Consumer<Stamp> writing) {
    size.incrementAndGet();
    items.add(new Item(at, writing));
  }

  @Nullable Item poll() {
    Item item = items.poll();
    if (item != null) {
      size.decrementAndGet();
    }
    return item;
  }

  void countLoss() {
    lost.incrementAndGet();
  }

  long lost() {
    return lost.get();
  }

  int size() {
    return size.get();
  }
}
