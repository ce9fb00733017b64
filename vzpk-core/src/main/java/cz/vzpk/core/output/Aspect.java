package cz.vzpk.core.output;

/** What a person at the crossing is given (2.5). */
public enum Aspect {
  STUJ,
  IDLE,
  VOLNO
}
