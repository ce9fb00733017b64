package cz.vzpk.bench.rail;

import cz.vzpk.core.table.Signal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A signal that can hold a vehicle, with the routes that start at it. */
public final class SignalPost {
  final List<RouteWay> routes = new ArrayList<>();

  private final String name;
  private final double at;
  private final @Nullable Signal reported;

  SignalPost(String name, double at, @Nullable Signal reported) {
    this.name = name;
    this.at = at;
    this.reported = reported;
  }

  public String name() {
    return name;
  }

  /** Its place, in the direction in which it is obeyed. */
  public double at() {
    return at;
  }

  /** The same signal in the table, if it is there. */
  public @Nullable Signal reported() {
    return reported;
  }

  /** The routes that start at it. */
  public List<RouteWay> routes() {
    return Collections.unmodifiableList(routes);
  }
}
