package cz.vzpk.io.history;

import cz.vzpk.core.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One crossing at a past moment, as it was recorded. No logic is run to find it.
 *
 * @param entry the number of the crossing's last entry that counts
 * @param doubt why the recording cannot vouch for this moment, or empty; the rest is then the last
 *     that is known
 * @param reasons the lists that are not empty, such as {@code causes} and {@code volno-withheld}
 * @param sinceUtcMillis when each output and input took its value, if that was after the last
 *     checkpoint
 */
public record Moment(
    String crossing,
    long utcMillis,
    long entry,
    String doubt,
    String fingerprint,
    String version,
    Map<String, String> outputs,
    Map<String, String> reasons,
    Map<String, String> inputs,
    Map<String, Long> sinceUtcMillis,
    Text doubtText,
    Map<String, Text> reasonsText) {
  /** In one language. */
  public Moment(
      String crossing,
      long utcMillis,
      long entry,
      String doubt,
      String fingerprint,
      String version,
      Map<String, String> outputs,
      Map<String, String> reasons,
      Map<String, String> inputs,
      Map<String, Long> sinceUtcMillis) {
    this(
        crossing,
        utcMillis,
        entry,
        doubt,
        fingerprint,
        version,
        outputs,
        reasons,
        inputs,
        sinceUtcMillis,
        Text.plain(doubt),
        plain(reasons));
  }

  private static Map<String, Text> plain(Map<String, String> reasons) {
    Map<String, Text> texts = new LinkedHashMap<>();
    reasons.forEach((name, text) -> texts.put(name, Text.plain(text)));
    return texts;
  }
}
