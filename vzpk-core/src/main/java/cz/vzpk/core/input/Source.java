package cz.vzpk.core.input;

/** Who reports an input. */
public enum Source {
  /** The interlocking, or the train detection of a loop that has none. */
  SZZ,
  FIELD,
  RADIO,
  /** The emergency panel, which sends only commands. */
  PANEL,
  INFO,
  /** The controller itself, on its links and its disk. */
  CONTROLLER
}
