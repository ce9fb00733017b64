package cz.vzpk.io.recorder;

import java.math.BigDecimal;
import java.util.Map;

/**
 * When something happened.
 *
 * @param skewMillis the wall clock less the monotonic one; it jumps when the wall clock is stepped
 */
record Stamp(long utcMillis, long monoMillis, long skewMillis) {
  Entry entry(String crossing, Kind kind, String name, String value, String reason) {
    return entry(crossing, kind, name, value, reason, Map.of());
  }

  Entry entry(
      String crossing,
      Kind kind,
      String name,
      String value,
      String reason,
      Map<String, String> data) {
    return new Entry(
        0, utcMillis, monoMillis, crossing, kind, name, value, reason, FlatJson.write(data));
  }

  Entry gap(String crossing, String cause, String reason, long fromUtcMillis) {
    return entry(
        crossing, Kind.GAP, "gap", cause, reason, Map.of("from", Long.toString(fromUtcMillis)));
  }

  Entry clockStep(long byMillis) {
    return entry(
        "",
        Kind.CLOCK,
        "clock",
        byMillis < 0 ? "back" : "forward",
        "the wall clock was stepped by " + BigDecimal.valueOf(byMillis, 3) + " s",
        Map.of("from", Long.toString(utcMillis - byMillis)));
  }
}
