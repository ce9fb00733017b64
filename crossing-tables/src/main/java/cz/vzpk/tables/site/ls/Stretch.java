package cz.vzpk.tables.site.ls;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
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
    Span span, Direction direction, Code code, Need need, LsRule rule, Sign target, Need binding)
    implements Spoken {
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

  public Text source() {
    return switch (code) {
      case MAIN, DISTANT -> LsText.BY.of(target);
      case GREEN -> LsText.GREEN_ONLY.of();
      case ANY -> LsText.WHAT_FOLLOWS.of();
    };
  }

  @Override
  public Text spoken() {
    return LsText.STRETCH.of(
        span.track(),
        direction,
        span.text(direction),
        span.length(),
        source(),
        need,
        rule.citation());
  }

  @Override
  public String toString() {
    return spoken().toString();
  }
}
