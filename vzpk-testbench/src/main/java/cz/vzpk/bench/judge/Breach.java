package cz.vzpk.bench.judge;

import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.core.text.Text;

/**
 * Something that must not happen, and did.
 *
 * @param expectation the scenario line, with its time, that fails because of it
 */
public record Breach(Kind kind, long atMillis, String text, String expectation, Text textText) {
  /** With texts that can be given in any language. */
  public Breach(Kind kind, long atMillis, Text text, String expectation) {
    this(kind, atMillis, text.toString(), expectation, text);
  }

  /** In one language. */
  public Breach(Kind kind, long atMillis, String text, String expectation) {
    this(kind, atMillis, text, expectation, Text.plain(text));
  }

  /** What can go wrong. */
  public enum Kind {
    LATE_STUJ,
    EARLY_END,
    EARLY_BARRIER,
    POST_LOST,
    UNAVAILABLE,
    LOGIC_STOPPED,
    NO_CAB_CODE,
    BARRIERS_NOT_DOWN,
    NO_PERMIT,
    NEEDLESS_STUJ,
    FALSE_VOLNO
  }

  /** The logic threw, as it does when one of its invariants is broken. */
  public static Breach stopped(RuntimeException cause, long atMillis) {
    return new Breach(
        Kind.LOGIC_STOPPED,
        atMillis,
        JudgeText.LOGIC_STOPPED.of(cause),
        Statement.seconds(atMillis + 1_000) + " expect health not failure");
  }
}
