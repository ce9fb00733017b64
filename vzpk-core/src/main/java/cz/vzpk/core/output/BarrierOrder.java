package cz.vzpk.core.output;

/** What the controller lets the field node do with the barriers. */
public enum BarrierOrder {
  /** Lower them, once the field node's own pre-warning is over too. */
  CLOSE,
  /** Go on driving them the same way: the controller's pre-warning is not over. */
  HOLD,
  OPEN;

  /** Whether it leaves the barriers up where the other would not. */
  public boolean isFreerThan(BarrierOrder other) {
    return switch (this) {
      case CLOSE -> false;
      case HOLD -> other == CLOSE;
      case OPEN -> other != OPEN;
    };
  }
}
