package cz.vzpk.bench.rail;

/** What a vehicle can do beside running through. */
public enum Happening {
  REVERSAL,
  SPLIT,
  JOIN,
  OVERRUN,
  /** It took a point that had been thrown ahead of it. */
  DIVERSION,
  /** Its stop marker returned to stop while its radio was lost. */
  WITHDRAWAL,
  /** A route that it had left unfinished was released by the letter on reversals. */
  RELEASE,
  /**
   * It left a Stůj or a block that only a command or a limit time ends: by its remote, or on
   * calling-on.
   */
  COMMAND_DUE
}
