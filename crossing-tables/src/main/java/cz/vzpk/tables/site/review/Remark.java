package cz.vzpk.tables.site.review;

import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Entry;

/**
 * What one rule has to say of one part of a site.
 *
 * @param ofGap whether it tells of a {@link Review.Gap}, so that the part itself is not at fault
 */
public record Remark(Level level, Rule rule, Entry subject, Text cause, Text remedy, boolean ofGap)
    implements Spoken {
  Remark(Level level, Rule rule, Entry subject, Text cause, Text remedy) {
    this(level, rule, subject, cause, remedy, false);
  }

  /** How grave it is, the gravest first. */
  public enum Level {
    /** A mandatory rule is broken. */
    ERROR,
    /** A recommendation is not followed. */
    WARNING,
    /** The file lacks what the rule needs. */
    UNDECIDED,
    /** A departure that the document allows, or a place that a rule has worked out. */
    NOTE
  }

  /** The line of the file, counted from 1. */
  public int line() {
    return Integer.parseInt(subject.place().position());
  }

  @Override
  public Text spoken() {
    return Text.all(
        subject.place(),
        ": ",
        Text.term(level),
        ": ",
        cause,
        ".",
        remedy.isEmpty() ? "" : Text.all(" ", remedy, "."),
        " [",
        rule.code(),
        "; ",
        rule.citation(),
        "]");
  }

  @Override
  public String toString() {
    return spoken().toString();
  }
}
