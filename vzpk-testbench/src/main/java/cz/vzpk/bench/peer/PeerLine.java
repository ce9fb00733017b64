package cz.vzpk.bench.peer;

import org.jspecify.annotations.Nullable;

/** The two topics of one link, and a clock, in real or in virtual time. */
public interface PeerLine {
  /** A payload from the peer, and when it came. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Arrival(byte[] payload, boolean retained, long atMillis) {}

  /** The monotonic time. */
  long nowMillis();

  /** Publishes to the peer. */
  void send(byte[] payload);

  /** Waits for the next payload, or gives null at that time. */
  @Nullable Arrival receive(long untilMillis);
}
