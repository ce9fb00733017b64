package cz.vzpk.io.link;

import cz.vzpk.io.log.Log;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts dropped telegrams. Each cause on each link is logged at most once in ten seconds.
 * Thread-safe.
 */
public final class Rejections {
  private static final long QUIET_MILLIS = 10_000;

  private final Map<Address, Map<Rejection, Tally>> tallies = new HashMap<>();
  private final Log log;

  private static final class Tally {
    long count;
    long quietUntilMillis = Long.MIN_VALUE;
  }

  /** Counts from zero. */
  public Rejections(Log log) {
    this.log = log;
  }

  /** Counts one. The address is that of a link of ours, never one read from the telegram. */
  public synchronized void add(Address address, Rejection cause, long nowMillis) {
    Tally tally =
        tallies
            .computeIfAbsent(address, unused -> new EnumMap<>(Rejection.class))
            .computeIfAbsent(cause, unused -> new Tally());
    tally.count++;
    if (nowMillis >= tally.quietUntilMillis) {
      tally.quietUntilMillis = nowMillis + QUIET_MILLIS;
      log.line(LinkText.DROPPED_TELEGRAM_SO_FAR.of(address, tally.count, cause.cause()));
    }
  }

  /** How many have been dropped on one link, by cause. */
  public synchronized Map<Rejection, Long> counts(Address address) {
    Map<Rejection, Long> counts = new EnumMap<>(Rejection.class);
    tallies
        .getOrDefault(address, Map.of())
        .forEach((cause, tally) -> counts.put(cause, tally.count));
    return counts;
  }
}
