package cz.vzpk.tables.site.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * All that lies on the ways from one spot up to the next signs of some kind.
 *
 * @param signs the signs that end the ways
 * @param edges where a way leaves the site without meeting one
 * @param buffers the buffer stops that end the other ways
 */
public record Reach(
    Spot origin,
    List<Span> spans,
    List<Point> points,
    List<Sign> signs,
    List<Spot> edges,
    List<Entry> buffers) {
  /** Whether a way leads over something that has a km, and perhaps tracks. */
  public boolean passes(Entry thing) {
    int at = thing.get(Key.KM);
    return spans.stream()
        .anyMatch(
            span ->
                span.holds(at)
                    && thing.concerns(span.track())
                    && signs.stream()
                        .noneMatch(sign -> sign.at() == at && sign.track().equals(span.track())));
  }

  public int distance(int at) {
    return Math.abs(origin.at() - at);
  }

  /** The sign on the origin's own track, or else the nearest. */
  public Optional<Sign> straight() {
    return signs.stream()
        .min(
            Comparator.comparing((Sign sign) -> !sign.track().equals(origin.track()))
                .thenComparingInt(sign -> distance(sign.at())));
  }

  public Optional<Point> nearestPoint() {
    return points.stream().min(Comparator.comparingInt(point -> distance(point.at())));
  }
}
