package cz.vzpk.io.bridge;

import cz.vzpk.core.text.Text;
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

  private final Map<Text, Text> standing = new TreeMap<>();
  private final Map<Text, Text> logged = new HashMap<>();
  private final Map<Text, Long> quietUntilMillis = new HashMap<>();
  private final Map<Text, Set<Text>> recent = new HashMap<>();
  private final Log log;

  Alarms(Log log) {
    this.log = log;
  }

  /** Raises the alarm of a subject from the wiring, or ends it if the cause is empty. */
  void set(Text subject, Text cause, long nowMillis) {
    if (cause.isEmpty() && standing.isEmpty() && logged.isEmpty()) {
      return; // Each scan comes here, so nothing is put into words while all is well.
    }
    if (cause.isEmpty()) {
      standing.remove(subject);
      if (logged.remove(subject) != null) {
        log.line(BridgeText.IN_ORDER.of(subject));
      }
      return;
    }
    standing.put(subject, cause);
    if (cause.equals(logged.get(subject))) {
      return;
    }
    Set<Text> causes = recent.computeIfAbsent(subject, unused -> new HashSet<>());
    if (nowMillis >= quietUntilMillis.getOrDefault(subject, Long.MIN_VALUE)) {
      quietUntilMillis.put(subject, nowMillis + QUIET_MILLIS);
      causes.clear();
    }
    if (causes.size() < MOST_CAUSES && causes.add(cause)) {
      logged.put(subject, cause);
      log.line(BridgeText.ALARM.of(subject, Log.harmless(cause, 400)));
    }
  }

  Map<String, String> standing() {
    Map<String, String> english = new TreeMap<>();
    standing.forEach((subject, cause) -> english.put(subject.toString(), cause.toString()));
    return english;
  }
}
