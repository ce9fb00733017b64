package cz.vzpk.core.output;

/** What a přejezdník tells the driver. */
public enum PrejezdnikAspect {
  /** "Otevřený přejezd". */
  OPEN,
  /** "Uzavřený přejezd". */
  CLOSED,
  /** "Uzavřený přejezd" with its white light flashing: the train was not announced (4.3). */
  FLASHING
}
