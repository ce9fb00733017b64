package cz.vzpk.io.recorder;

import cz.vzpk.core.text.Text;
import java.util.LinkedHashMap;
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
  /** The members of its data, but for the keys behind its reasons. */
  public Map<String, String> details() {
    Map<String, String> members = new LinkedHashMap<>(FlatJson.read(data));
    members.keySet().removeIf(name -> name.startsWith(StoredText.MEMBER));
    return members;
  }

  /** Its reason in any language. */
  public Text reasonText() {
    return StoredText.read(FlatJson.read(data).get(StoredText.MEMBER), reason);
  }

  Entry numbered(long place) {
    return new Entry(place, utcMillis, monoMillis, crossing, kind, name, value, reason, data);
  }
}
