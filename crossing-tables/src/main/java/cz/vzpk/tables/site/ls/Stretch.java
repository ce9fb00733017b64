package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Words;
import cz.vzpk.tables.site.model.Sign;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.review.LsRule;

/**
 * A piece of track that TS 1/2012-Z wants coded, in one direction.
 *
 * @param target the signal that trains on it approach
 * @param binding how grave a gap in it is: a track that need not be coded must still be coded whole
 */
public record Stretch(
    Span span, Direction direction, Code code, Need need, LsRule rule, Sign target, Need binding) {
  /** 2 s to start sending, 3 s to show it in the cab, and 7 s to see it (4.2.5). */
  static final int LEAST_SECONDS = 2 + 3 + 7;

  /** What chooses the code. */
  public enum Code {
    MAIN,
    DISTANT,
    GREEN,
    /** Whatever lies ahead, which the rule leaves open. */
    ANY
  }

  /** The grades of clause 1.5, the strongest first. */
  public enum Need {
    MANDATORY,
    RECOMMENDED,
    OPTIONAL
  }

  Stretch(Span span, Direction direction, Code code, Need need, LsRule rule, Sign target) {
    this(span, direction, code, need, rule, target, need);
  }

  Stretch over(Span other) {
    return new Stretch(other, direction, code, need, rule, target, binding);
  }

  /** On a track whose code is no more needed than this. */
  Stretch atMost(Need most) {
    return new Stretch(
        span, direction, code, need.compareTo(most) < 0 ? most : need, rule, target, binding);
  }

  /** Rounded up. */
  public static int metresRun(int speed, int seconds) {
    return (speed * seconds * 10 + 35) / 36;
  }

  public String source() {
    return switch (code) {
      case MAIN, DISTANT -> "by " + target;
      case GREEN -> "green only";
      case ANY -> "by what follows";
    };
  }

  @Override
  public String toString() {
    return span.track()
        + " "
        + Words.of(direction)
        + ", "
        + span.text(direction)
        + ", "
        + span.length()
        + " m, "
        + source()
        + ", "
        + Words.of(need)
        + " ["
        + rule.citation()
        + "]";
  }
}
