package cz.vzpk.tables.design;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;

/**
 * One side of a crossing on one track: where the vehicles of one direction come from.
 *
 * @param piece that from which they reach the crossing
 * @param edge the position of the edge that they meet first
 */
record Side(
    Railway railway, Railway.Crossing crossing, Piece piece, Direction direction, int edge) {
  /** Both sides of each track, with the edges that the function gives. */
  static List<Side> all(
      Railway railway, Railway.Crossing crossing, ToIntBiFunction<String, Direction> edges) {
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i < crossing.below().size(); i++) {
      for (Direction direction : Direction.values()) {
        Piece piece = crossing.before(direction).get(i);
        sides.add(
            new Side(
                railway,
                crossing,
                piece,
                direction,
                edges.applyAsInt(piece.track().name(), direction)));
      }
    }
    return sides;
  }

  String track() {
    return piece.track().name();
  }

  /** The section on the crossing. */
  Railway.Section section() {
    return requireNonNull(piece.section());
  }

  /** Metres from a position on this side to the edge. */
  int metres(int at) {
    return Railway.run(direction, at, edge);
  }

  /** The routes that run over the crossing from this side. */
  List<Railway.Route> routes() {
    return railway.routesOver(section()).stream()
        .filter(route -> route.direction() == direction && route.speeds().containsKey(piece))
        .toList();
  }

  /** The side as a message names it. */
  Text name() {
    return DesignText.TRACK_TRAINS.of(track(), direction);
  }
}
