package cz.vzpk.bench.rail;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Section;
import cz.vzpk.tables.layout.Piece;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of the layout, as vehicles use it. Places are metres from the crossing. For a vehicle
 * they rise in its running direction, so they are negative until it gets there.
 */
public final class Span {
  /** The section of a span that nothing detects. */
  static final int UNDETECTED = -1;

  final int id;
  final int section;
  final @Nullable Piece piece;
  final End odd = new End();
  final End even = new End();

  /** Whether the crossing lies in its section, and whether in the span itself. */
  boolean inCrossingSection;

  boolean holdsCrossing;

  private final double low;
  private final double high;
  private final @Nullable Section reported;

  /** A position of the point with that number in the {@link StationModel}. */
  public record Setting(int point, boolean plus) {}

  /** A way on to the next span, with the points that must lie for it. */
  record Link(Span to, List<Setting> points) {}

  /** What lies ahead in one direction. */
  static final class End {
    final List<Link> links = new ArrayList<>();
    final List<SignalPost> signals = new ArrayList<>();

    /** Whether the track goes on beyond what is known. */
    boolean open;
  }

  Span(
      int id,
      double low,
      double high,
      int section,
      @Nullable Section reported,
      @Nullable Piece piece) {
    this.id = id;
    this.low = low;
    this.high = high;
    this.section = section;
    this.reported = reported;
    this.piece = piece;
  }

  End end(Direction direction) {
    return direction == Direction.ODD ? odd : even;
  }

  /** Where a vehicle enters it. */
  public double entry(Direction direction) {
    return direction == Direction.ODD ? low : -high;
  }

  /** Where it leaves it. */
  public double exit(Direction direction) {
    return direction == Direction.ODD ? high : -low;
  }

  /** The section of the table that watches it, if any. */
  public @Nullable Section reported() {
    return reported;
  }

  /** The spans that a vehicle can enter as it leaves this one. */
  public List<Span> next(Direction direction) {
    return end(direction).links.stream().map(Link::to).toList();
  }

  boolean isSiding() {
    return piece != null && piece.track().siding();
  }

  /** The points between this span and a neighbour. */
  List<Setting> pointsTo(Span next, Direction direction) {
    for (Link link : end(direction).links) {
      if (link.to().equals(next)) {
        return link.points();
      }
    }
    return List.of();
  }
}
