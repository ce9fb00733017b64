package cz.vzpk.io.bridge;

import cz.vzpk.io.log.Log;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The bridge's standing alarms. Each is logged as it comes and as it goes. */
final class Alarms {
  /** A contact that chatters must not fill the log. */
  private static final long QUIET_MILLIS = 10_000;

  /** The first cause may only be that of a start, so a few others follow it at once. */
  private static final int MOST_CAUSES = 3;

  private final Map<String, String> standing = new TreeMap<>();
  private final Map<String, String> logged = new HashMap<>();
  private final Map<String, Long> quietUntilMillis = new HashMap<>();
  private final Map<String, Set<String>> recent = new HashMap<>();
  private final Log log;

  Alarms(Log log) {
    this.log = log;
  }

  /** Raises the alarm of a subject from the wiring, or ends it if the cause is empty. */
  void set(String subject, String cause, long nowMillis) {
    if (cause.isEmpty()) {
      standing.remove(subject);
      if (logged.remove(subject) != null) {
        log.line(subject + ": in order");
      }
      return;
    }
    standing.put(subject, cause);
    if (cause.equals(logged.get(subject))) {
      return;
    }
    Set<String> causes = recent.computeIfAbsent(subject, unused -> new HashSet<>());
    if (nowMillis >= quietUntilMillis.getOrDefault(subject, Long.MIN_VALUE)) {
      quietUntilMillis.put(subject, nowMillis + QUIET_MILLIS);
      causes.clear();
    }
    if (causes.size() < MOST_CAUSES && causes.add(cause)) {
      logged.put(subject, cause);
      log.line("alarm: " + subject + ": " + Log.harmless(cause, 400));
    }
  }

  Map<String, String> standing() {
    return standing;
  }
}
