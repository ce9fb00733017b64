package cz.vzpk.tables.site.model;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;

/** A place on a track, for one direction of travel. */
public record Spot(Track track, int at, Direction direction) {
  /** Metres on to a position; negative if it lies behind. */
  public int to(int position) {
    return direction == Direction.ODD ? position - at : at - position;
  }

  /** So many metres further on, or back if negative. It may lie off the track's end. */
  public Spot plus(int metres) {
    return moved(direction == Direction.ODD ? at + metres : at - metres);
  }

  public Spot moved(int position) {
    return new Spot(track, position, direction);
  }

  public Spot reversed() {
    return new Spot(track, at, direction.opposite());
  }

  /** Metres of its own track that lie behind it. */
  public int room() {
    return -to(track.end(direction.opposite()));
  }

  /** The last metres before it, as far as its track has them. */
  public Span last(int metres) {
    return Span.between(track, at, plus(-Math.min(metres, room())).at());
  }

  /** Its km, as it is written. */
  public Text km() {
    return track.km(at);
  }
}
