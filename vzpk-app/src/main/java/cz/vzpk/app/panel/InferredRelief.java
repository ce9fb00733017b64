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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The relief of tables alone: each section is a line, and the page draws a leg to each neighbour.
 */
final class InferredRelief implements Relief {
  private final Railway railway;
  private final Map<Railway.Section, Integer> lows = new HashMap<>();
  private final Map<Railway.Section, Integer> highs = new HashMap<>();

  InferredRelief(List<CrossingTable> tables) {
    railway = TableLayout.of(tables);
    for (Railway.Section section : railway.sections()) {
      lows.put(section, railway.pieces(section).get(0).entry(Direction.ODD));
      highs.put(section, railway.pieces(section).get(0).exit(Direction.ODD));
    }
    railway
        .sections()
        .forEach(section -> railway.pieces(section).stream().skip(1).forEach(this::giveAway));
  }

  /**
   * A page draws all legs of a section equally long, so the rest of a longer one goes to its
   * neighbour.
   */
  private void giveAway(Piece leg) {
    for (Direction direction : Direction.values()) {
      leg.links(direction).stream()
          .map(Piece.Link::to)
          .filter(next -> !next.sharesSection(leg))
          .forEach(
              next ->
                  (direction == Direction.ODD ? lows : highs)
                      .put(requireNonNull(next.section()), leg.entry(direction)));
    }
  }

  @Override
  public Map<String, Object> track() {
    return Map.of(
        "sections",
            railway.sections().stream()
                .map(
                    section ->
                        Map.of(
                            "name",
                            section.name(),
                            "low",
                            Railway.km(requireNonNull(lows.get(section))),
                            "high",
                            Railway.km(requireNonNull(highs.get(section))),
                            "lane",
                            railway.lane(section)))
                .toList(),
        "joints",
            railway.sections().stream()
                .flatMap(
                    section ->
                        railway.beyond(section, Direction.ODD).stream()
                            .map(next -> List.of(section.name(), next.name())))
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
