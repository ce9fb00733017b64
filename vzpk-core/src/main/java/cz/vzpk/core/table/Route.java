package cz.vzpk.core.table;

import java.util.List;

/**
 * A route from a signal, with its sections in running order. Without an interlocking it is only a
 * way.
 */
public record Route(
    int index,
    String name,
    Kind kind,
    Signal signal,
    List<Condition.PointSet> points,
    List<Section> sections)
    implements Element {
  /** Copies the lists. */
  public Route {
    points = List.copyOf(points);
    sections = List.copyOf(sections);
  }

  /** Who uses a route. */
  public enum Kind {
    TRAIN,
    SHUNT
  }
}
