package cz.vzpk.tables.layout;

import cz.vzpk.core.table.Direction;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a point lies.
 *
 * @param piece that from which a train meets its toe
 * @param section that which holds it, if any
 * @param legs the neighbouring sections that it leads to, each with the position that does
 */
public record Fork(
    Railway.Point point,
    Piece piece,
    Direction facing,
    Railway.@Nullable Section section,
    Map<Railway.Section, Boolean> legs) {
  /** Each point of a railway; one for each of the points that move together. */
  public static List<Fork> all(Railway railway) {
    List<Fork> forks = new ArrayList<>();
    for (Piece piece : railway.pieces()) {
      for (Direction direction : Direction.values()) {
        piece.links(direction).stream()
            .flatMap(link -> link.facing().stream())
            .map(Railway.Setting::point)
            .distinct()
            .forEach(point -> forks.add(of(point, piece, direction)));
      }
    }
    return forks;
  }

  /** Whether its branch lies to the right of an odd train, and so below its track in a drawing. */
  public boolean branchesRight() {
    return piece.links(facing).stream()
        .anyMatch(link -> link.to().track().lane() > piece.track().lane());
  }

  /** The position of its toe. */
  public int at() {
    return piece.exit(facing);
  }

  private static Fork of(Railway.Point point, Piece piece, Direction facing) {
    List<Piece.Link> links = piece.links(facing);
    Piece first = links.get(0).to();
    Piece holder =
        links.size() > 1 && links.stream().allMatch(link -> link.to().sharesSection(first))
            ? first
            : piece;
    Map<Railway.Section, Boolean> legs = new LinkedHashMap<>();
    for (Piece.Link link : links) {
      for (Railway.Setting setting : link.facing()) {
        if (setting.point().equals(point)) {
          leaving(link.to(), holder, facing, new HashSet<>())
              .forEach(next -> legs.put(next, setting.plus()));
        }
      }
    }
    return new Fork(point, piece, facing, holder.section(), legs);
  }

  private static List<Railway.Section> leaving(
      Piece piece, Piece holder, Direction direction, Set<Piece> seen) {
    if (!piece.sharesSection(holder)) {
      return Stream.ofNullable(piece.section()).toList();
    }
    List<Railway.Section> found = new ArrayList<>();
    if (seen.add(piece)) {
      piece
          .links(direction)
          .forEach(link -> found.addAll(leaving(link.to(), holder, direction, seen)));
    }
    return found;
  }
}
