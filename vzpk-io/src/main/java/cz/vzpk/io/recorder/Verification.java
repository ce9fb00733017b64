package cz.vzpk.io.recorder;

import cz.vzpk.core.text.Text;
import java.util.List;

/**
 * What a check of the chain found.
 *
 * @param lastHash that of the last entry; kept elsewhere, it proves later that nothing was
 *     rewritten
 * @param gaps how many gaps the recorder itself has marked
 * @param breaks the first twenty places at which the recording is not as it was written
 */
public record Verification(
    long entries,
    long lastNumber,
    String lastHash,
    long gaps,
    List<String> breaks,
    List<Text> breaksText) {
  /** In one language. */
  public Verification(
      long entries, long lastNumber, String lastHash, long gaps, List<String> breaks) {
    this(entries, lastNumber, lastHash, gaps, breaks, Text.plain(breaks));
  }

  /** Copies the list. */
  public Verification {
    breaks = List.copyOf(breaks);
  }

  /** Whether the recording is as it was written. */
  public boolean isIntact() {
    return breaks.isEmpty();
  }
}
