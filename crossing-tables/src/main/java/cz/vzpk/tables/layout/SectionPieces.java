package cz.vzpk.tables.layout;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.Direction;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Cuts the sections of tables into pieces that meet end to end. A section that forks has one pair
 * of km, those of its longest leg, and so overlaps the neighbours on its shorter ones. It becomes a
 * stem as long as all its ways share, and a further piece towards each neighbour that lies beyond
 * that.
 */
final class SectionPieces {
  private final Map<String, Piece> wholes;
  private final Map<Direction, Map<String, Set<String>>> neighbours;
  private final Map<String, Piece> stems = new LinkedHashMap<>();
  private final Map<List<String>, Piece> legs = new LinkedHashMap<>();

  /** Each section is given as one piece, with its neighbours in each direction. */
  SectionPieces(Map<String, Piece> wholes, Map<Direction, Map<String, Set<String>>> neighbours) {
    this.wholes = wholes;
    this.neighbours = neighbours;
    wholes.forEach(this::cut);
  }

  private Set<String> next(String section, Direction direction) {
    return requireNonNull(neighbours.get(direction)).getOrDefault(section, Set.of());
  }

  /** Where a train leaves one section for the next. A crossover is taken to lie in the middle. */
  private int joint(String from, String to, Direction direction) {
    int exit = requireNonNull(wholes.get(from)).exit(direction);
    int entry = requireNonNull(wholes.get(to)).entry(direction);
    if (Railway.run(direction, entry, exit) <= 0 || next(from, direction).size() < 2) {
      return exit;
    }
    return next(to, direction.opposite()).size() < 2 ? entry : Math.floorDiv(entry + exit, 2);
  }

  private int stemEnd(String section, Direction direction) {
    return next(section, direction).stream()
        .map(other -> joint(section, other, direction))
        .min(Comparator.comparingInt(at -> Railway.run(direction, 0, at)))
        .orElse(requireNonNull(wholes.get(section)).exit(direction));
  }

  private void cut(String name, Piece whole) {
    int low = stemEnd(name, Direction.EVEN);
    int high = stemEnd(name, Direction.ODD);
    stems.put(name, low < high ? new Piece(whole.track(), whole.section(), low, high) : whole);
    for (Direction direction : low < high ? List.of(Direction.values()) : List.<Direction>of()) {
      int end = direction == Direction.ODD ? high : low;
      for (String other : next(name, direction)) {
        int joint = joint(name, other, direction);
        if (joint != end) {
          Piece.Rails own = whole.track();
          Piece.Rails beside =
              new Piece.Rails(
                  "",
                  requireNonNull(wholes.get(other)).track().lane(),
                  false,
                  own.speed(),
                  own.line(),
                  own.place());
          legs.put(
              List.of(name, other),
              new Piece(beside, whole.section(), Math.min(end, joint), Math.max(end, joint)));
        }
      }
    }
  }

  Piece stem(String section) {
    return requireNonNull(stems.get(section));
  }

  /** The pieces after the stem of one section, up to and with that of its neighbour. */
  List<Piece> onTo(String from, String to) {
    return Stream.of(legs.get(List.of(from, to)), legs.get(List.of(to, from)), stem(to))
        .filter(Objects::nonNull)
        .toList();
  }

  /**
   * Links two neighbours for trains from the first, which meet its points as they leave its stem.
   */
  void link(
      String from,
      String to,
      Direction direction,
      List<Railway.Setting> facing,
      List<Railway.Setting> trailing) {
    Piece at = stem(from);
    for (Piece next : onTo(from, to)) {
      at.end(direction)
          .links
          .add(
              new Piece.Link(
                  next,
                  at.equals(stem(from)) ? facing : List.of(),
                  next.equals(stem(to)) ? trailing : List.of()));
      at = next;
    }
  }

  /** The stems come first. */
  List<Piece> all() {
    return Stream.concat(stems.values().stream(), legs.values().stream()).toList();
  }
}
