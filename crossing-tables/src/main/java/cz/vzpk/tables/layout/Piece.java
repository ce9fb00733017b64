package cz.vzpk.tables.layout;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A length of one track within which nothing changes: no joint, point, signal or speed. Its ends
 * are positions in metres, which rise in the odd direction. Two pieces are equal only if they are
 * the same.
 */
public final class Piece {
  private final Rails track;
  private final Railway.@Nullable Section section;
  private final int low;
  private final int high;
  private final Map<Direction, End> ends =
      Map.of(Direction.ODD, new End(), Direction.EVEN, new End());

  /**
   * The track that pieces belong to.
   *
   * @param lane its place from left to right, as an odd train sees it
   * @param speed its own limit, or {@link Integer#MAX_VALUE}
   */
  public record Rails(
      String name, int lane, boolean siding, int speed, Chainage line, Place place) {}

  /**
   * A way on to the next piece, with the points that a train meets from the toe and from behind.
   */
  public record Link(Piece to, List<Railway.Setting> facing, List<Railway.Setting> trailing) {}

  /** What a train finds as it leaves the piece. Only the builders of a railway write to it. */
  static final class End {
    final List<Link> links = new ArrayList<>();
    Railway.@Nullable Signal signal;
    Railway.@Nullable Derailer derailer;
    boolean bufferStop;
    int lineSpeed = Integer.MAX_VALUE;
  }

  Piece(Rails track, Railway.@Nullable Section section, int low, int high) {
    this.track = track;
    this.section = section;
    this.low = low;
    this.high = high;
  }

  End end(Direction direction) {
    return requireNonNull(ends.get(direction));
  }

  public Rails track() {
    return track;
  }

  /** Null where nothing detects a train. */
  public Railway.@Nullable Section section() {
    return section;
  }

  /** Whether one section, or none, watches both. */
  public boolean sharesSection(Piece other) {
    return Objects.equals(section, other.section);
  }

  public int length() {
    return high - low;
  }

  /** Where a train running that way enters it. */
  public int entry(Direction direction) {
    return direction == Direction.ODD ? low : high;
  }

  /** Where it leaves it. */
  public int exit(Direction direction) {
    return entry(direction.opposite());
  }

  /** What lies beyond it. */
  public List<Link> links(Direction direction) {
    return Collections.unmodifiableList(end(direction).links);
  }

  /** The signal at which a train in it waits. */
  public Railway.@Nullable Signal signal(Direction direction) {
    return end(direction).signal;
  }

  /** The derailer that a train meets as it leaves. */
  public Railway.@Nullable Derailer derailer(Direction direction) {
    return end(direction).derailer;
  }

  public boolean endsAtBufferStop(Direction direction) {
    return end(direction).bufferStop;
  }

  public int lineSpeed(Direction direction) {
    return end(direction).lineSpeed;
  }

  /** The highest speed on it, whatever the route. */
  public int speed(Direction direction) {
    return Math.min(
        lineSpeed(direction),
        track.siding() ? Math.min(track.speed(), Railway.SHUNTING_SPEED) : track.speed());
  }

  /** A position on it, in the km of its line. */
  public Text km(int at) {
    return Text.decimal(track.line().text(Railway.km(at)));
  }
}
