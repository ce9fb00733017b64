package cz.vzpk.io.recorder;

import cz.vzpk.core.text.Text;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/**
 * When something happened.
 *
 * @param skewMillis the wall clock less the monotonic one; it jumps when the wall clock is stepped
 */
record Stamp(long utcMillis, long monoMillis, long skewMillis) {
  Entry entry(String crossing, Kind kind, String name, String value) {
    return entry(crossing, kind, name, value, Text.NONE);
  }

  Entry entry(String crossing, Kind kind, String name, String value, Text reason) {
    return entry(crossing, kind, name, value, reason, Map.of());
  }

  Entry entry(
      String crossing,
      Kind kind,
      String name,
      String value,
      Text reason,
      Map<String, String> data) {
    Map<String, String> members = new HashMap<>(data);
    StoredText.put(StoredText.MEMBER, reason, members);
    return new Entry(
        0,
        utcMillis,
        monoMillis,
        crossing,
        kind,
        name,
        value,
        reason.toString(),
        FlatJson.write(members));
  }

  Entry gap(String crossing, String cause, Text reason, long fromUtcMillis) {
    return entry(
        crossing, Kind.GAP, "gap", cause, reason, Map.of("from", Long.toString(fromUtcMillis)));
  }

  Entry clockStep(long byMillis) {
    return entry(
        "",
        Kind.CLOCK,
        "clock",
        byMillis < 0 ? "back" : "forward",
        RecorderText.WALL_CLOCK_STEPPED_S.of(BigDecimal.valueOf(byMillis, 3)),
        Map.of("from", Long.toString(utcMillis - byMillis)));
  }
}
