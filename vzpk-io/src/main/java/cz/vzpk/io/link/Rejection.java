package cz.vzpk.io.link;

/** Why a telegram was dropped. */
public enum Rejection {
  OVERSIZED("it is over 64 kB"),
  MALFORMED("it is not a telegram of version 1; see docs/protocol.md"),
  BAD_SIGNATURE("its signature is wrong; give both ends the same key"),
  MISADDRESSED("it names another station, sender or receiver than its topic"),
  WRONG_TABLE("it was made for another table; give both ends the same one"),
  REPLAYED("its counter has been seen before"),
  STALE("it echoes nothing that was sent in the last second"),
  RIVAL("another session is alive on this link; see that the sender runs only once"),
  RETAINED("the broker had retained it"),
  OVERFLOW("more telegrams arrive than can be read"),
  CONTESTED(
      "its sender hears a rival in our name, and obeys neither; stop the one that was started"
          + " last");

  private final String cause;

  Rejection(String cause) {
    this.cause = cause;
  }

  /** It in words, with its remedy. */
  public String cause() {
    return cause;
  }
}
