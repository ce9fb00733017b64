package cz.vzpk.io.recorder;

import java.util.Map;

/**
 * One row of a recording.
 *
 * @param number its place in the recording, from 1; this, and no clock, gives the order
 * @param monoMillis the time on the logic's clock, which restarts with the process
 * @param crossing empty if it concerns the whole station
 * @param data a JSON object of texts, or empty
 */
public record Entry(
    long number,
    long utcMillis,
    long monoMillis,
    String crossing,
    Kind kind,
    String name,
    String value,
    String reason,
    String data) {
  /** The members of its data. */
  public Map<String, String> details() {
    return FlatJson.read(data);
  }

  Entry numbered(long place) {
    return new Entry(place, utcMillis, monoMillis, crossing, kind, name, value, reason, data);
  }
}
