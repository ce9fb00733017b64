package cz.vzpk.app.panel;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Signal;
import cz.vzpk.tables.layout.Fork;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.TableLayout;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The relief of tables alone: each section is a line, and the page draws a leg to each neighbour.
 */
final class InferredRelief implements Relief {
  private final Railway railway;
  private final Map<Piece, Integer> lows = new HashMap<>();
  private final Map<Piece, Integer> highs = new HashMap<>();

  InferredRelief(List<CrossingTable> tables) {
    railway = TableLayout.of(tables);
    for (Piece piece : railway.pieces()) {
      lows.put(piece, piece.entry(Direction.ODD));
      highs.put(piece, piece.exit(Direction.ODD));
    }
    for (Piece piece : railway.pieces()) {
      meet(piece, Direction.EVEN, lows, highs);
      meet(piece, Direction.ODD, highs, lows);
    }
  }

  /**
   * A section's km are those of its longest leg. It is cut back to its shortest, where all its
   * neighbours then end.
   */
  private static void meet(
      Piece piece, Direction direction, Map<Piece, Integer> own, Map<Piece, Integer> theirs) {
    List<Piece> next = piece.links(direction).stream().map(Piece.Link::to).toList();
    int exit = requireNonNull(own.get(piece));
    int joint =
        next.stream()
            .map(other -> requireNonNull(theirs.get(other)))
            .min(Comparator.comparingInt(at -> Railway.run(direction, 0, at)))
            .orElse(exit);
    boolean forks =
        next.size() > 1
            || next.stream().allMatch(other -> other.links(direction.opposite()).size() < 2);
    if (forks
        && Railway.run(direction, joint, exit) > 0
        && Railway.run(direction, requireNonNull(theirs.get(piece)), joint) > 0) {
      own.put(piece, joint);
      next.forEach(other -> theirs.put(other, joint));
    }
  }

  @Override
  public Map<String, Object> track() {
    return Map.of(
        "sections",
            railway.pieces().stream()
                .map(
                    piece ->
                        Map.of(
                            "name",
                            name(piece),
                            "low",
                            Railway.km(requireNonNull(lows.get(piece))),
                            "high",
                            Railway.km(requireNonNull(highs.get(piece))),
                            "lane",
                            piece.track().lane()))
                .toList(),
        "joints",
            railway.pieces().stream()
                .flatMap(
                    piece ->
                        piece.links(Direction.ODD).stream()
                            .map(link -> List.of(name(piece), name(link.to()))))
                .toList());
  }

  private static String name(Piece piece) {
    return requireNonNull(piece.section()).name();
  }

  @Override
  public BigDecimal km(CrossingTable table) {
    return table.km();
  }

  @Override
  public Map<String, Object> place(Signal signal) {
    Railway.Signal own =
        railway.signals().stream()
            .filter(each -> each.name().equals(signal.name()))
            .findFirst()
            .orElseThrow();
    return Map.of("km", Railway.km(own.at()), "lane", own.piece().track().lane());
  }

  @Override
  public List<Map<String, Object>> point(String name) {
    return Fork.all(railway).stream()
        .filter(fork -> fork.point().name().equals(name))
        .limit(1)
        .map(
            fork ->
                Map.<String, Object>of(
                    "section",
                    name(fork.piece()),
                    "legs",
                    fork.legs().entrySet().stream()
                        .collect(
                            Collectors.toMap(
                                leg -> leg.getKey().name(),
                                leg -> leg.getValue() ? "plus" : "minus"))))
        .toList();
  }

  @Override
  public List<Map<String, Object>> derailer(String name) {
    return List.of();
  }
}
