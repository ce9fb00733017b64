package cz.vzpk.core.output;

/** What a person at the crossing is given (2.5). */
public enum Aspect {
  STUJ,
  IDLE,
  VOLNO;

  /** Whether it tells a person more firmly than the other that the track may be crossed. */
  public boolean isFreerThan(Aspect other) {
    return switch (this) {
      case STUJ -> false;
      case IDLE -> other == STUJ;
      case VOLNO -> other != VOLNO;
    };
  }
}
