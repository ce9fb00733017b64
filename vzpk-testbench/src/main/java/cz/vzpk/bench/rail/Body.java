package cz.vzpk.bench.rail;

import cz.vzpk.core.table.Direction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where a vehicle stands, as it is seen when it faces one way.
 *
 * @param spans those under it, from its tail to its front
 */
public record Body(Direction direction, List<Span> spans, double front, double length) {
  /** The same vehicle, facing the other way. */
  public Body reversed() {
    List<Span> back = new ArrayList<>(spans);
    Collections.reverse(back);
    return new Body(direction.opposite(), back, length - front, length);
  }

  /** The part of it that ends at a place. */
  Body part(double partFront, double partLength) {
    return new Body(
        direction,
        spans.stream()
            .filter(
                span ->
                    span.entry(direction) <= partFront
                        && span.exit(direction) > partFront - partLength)
            .toList(),
        partFront,
        partLength);
  }
}
