package cz.vzpk.core.text;

/** A value or an exception that can be put to a person in any language. */
public interface Spoken {
  /** What it says. In English this is its {@code toString}, or an exception's message. */
  Text spoken();
}
