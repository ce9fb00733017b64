package cz.vzpk.core.table;

/** A state of the station that excuses an occupied section, or that protects the crossing. */
public sealed interface Condition {
  /** The condition as a table writes it. */
  String text();

  /** The signal is proven at stop, or the přejezdník does not show "Uzavřený přejezd". */
  record SignalAtStop(Signal signal) implements Condition {
    @Override
    public String text() {
      return signal.name() + "=0";
    }
  }

  /** The route is locked. An emergency route does not count. */
  record RouteLocked(Route route) implements Condition {
    @Override
    public String text() {
      return route.name();
    }
  }

  /** The point is detected in that position. */
  record PointSet(Point point, boolean plus) implements Condition {
    @Override
    public String text() {
      return point.name() + (plus ? "+" : "-");
    }
  }

  /** The derailer is detected on the rail. */
  record DerailerOn(Derailer derailer) implements Condition {
    @Override
    public String text() {
      return derailer.name();
    }
  }
}
