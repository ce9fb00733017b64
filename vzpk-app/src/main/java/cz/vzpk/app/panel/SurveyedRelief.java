package cz.vzpk.app.panel;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Signal;
import cz.vzpk.tables.layout.Fork;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.TrackOrder;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The relief of a plan, as far out as the tables reach: each piece of track, and each platform. */
final class SurveyedRelief implements Relief {
  private final Railway railway;
  private final TrackOrder order;
  private final int from;
  private final int to;

  /** The plan must hold the crossing of each table. */
  SurveyedRelief(List<CrossingTable> tables, Railway railway) {
    this.railway = railway;
    IntSummaryStatistics span =
        tables.stream()
            .flatMap(
                table ->
                    Stream.concat(
                            table.layout().sections().stream()
                                .flatMap(section -> Stream.of(section.lowKm(), section.highKm())),
                            table.layout().signals().stream().map(Signal::km))
                        .map(km -> km.subtract(table.km()).add(km(table))))
            .mapToInt(Railway::metres)
            .summaryStatistics();
    from = span.getMin();
    to = span.getMax();
    order = new TrackOrder(railway, from, to);
  }

  private BigDecimal shown(int at) {
    return Railway.km(Math.max(from, Math.min(to, at)));
  }

  @Override
  public Map<String, Object> track() {
    return Map.of(
        "sections",
            railway.sections().stream().flatMap(section -> section(section).stream()).toList(),
        "joints", List.of(),
        "lanes", order.count(),
        "strokes", order.strokes().stream().map(this::stroke).toList(),
        "platforms",
            order.platforms().stream()
                .map(
                    platform ->
                        Map.of(
                            "name",
                            platform.name(),
                            "low",
                            shown(platform.low()),
                            "high",
                            shown(platform.high()),
                            "lane",
                            order.gap(platform)))
                .toList());
  }

  private Optional<Map<String, Object>> section(Railway.Section section) {
    List<Piece> main = order.mainPart(section);
    return main.stream()
        .findFirst()
        .map(
            first ->
                Map.of(
                    "name",
                    section.name(),
                    "low",
                    shown(first.entry(Direction.ODD)),
                    "high",
                    shown(main.get(main.size() - 1).exit(Direction.ODD)),
                    "lane",
                    order.lane(first.track())));
  }

  private Map<String, Object> stroke(TrackOrder.Stroke stroke) {
    Piece piece = stroke.piece();
    Railway.Section section = piece.section();
    return Map.of(
        "section",
        section == null ? "" : section.name(),
        "low",
        Railway.km(stroke.low()),
        "high",
        Railway.km(stroke.high()),
        "lanes",
        List.of(stroke.lowLane(), stroke.highLane()),
        "ends",
        List.of(end(piece, Direction.EVEN, stroke.low()), end(piece, Direction.ODD, stroke.high())),
        "routes",
        section == null
            ? List.of()
            : railway.routesOver(section).stream()
                .filter(route -> route.speeds().containsKey(piece))
                .map(Railway.Route::name)
                .toList(),
        "needs",
        needs(piece));
  }

  private static String end(Piece piece, Direction direction, int at) {
    if (at != piece.exit(direction)
        || piece.links(direction).stream().anyMatch(link -> link.to().sharesSection(piece))) {
      return "";
    }
    return piece.endsAtBufferStop(direction) ? "buffer" : "joint";
  }

  /** The positions by which the points of its own section lead onto a piece. */
  private static Map<String, String> needs(Piece piece) {
    Map<String, String> needs = new TreeMap<>();
    for (Direction direction : Direction.values()) {
      for (Piece at = piece;
          at.links(direction).size() == 1 && at.links(direction).get(0).to().sharesSection(piece);
          at = at.links(direction).get(0).to()) {
        at.links(direction)
            .get(0)
            .trailing()
            .forEach(
                setting -> needs.put(setting.point().name(), setting.plus() ? "plus" : "minus"));
      }
    }
    return needs;
  }

  @Override
  public BigDecimal km(CrossingTable table) {
    return Railway.km(railway.crossing(table).orElseThrow().at());
  }

  @Override
  public Map<String, Object> place(Signal signal) {
    Railway.Signal own =
        railway.signals().stream()
            .filter(each -> each.name().equals(signal.name()))
            .min(Comparator.comparingInt(each -> Math.abs(2 * each.at() - from - to)))
            .orElseThrow();
    return place(own.piece(), own.at());
  }

  private Map<String, Object> place(Piece piece, int at) {
    return Map.of("km", shown(at), "lane", order.lane(piece.track()));
  }

  @Override
  public List<Map<String, Object>> point(String name) {
    return Fork.all(railway).stream()
        .filter(fork -> fork.point().name().equals(name) && order.shows(fork.at()))
        .map(
            fork ->
                Map.<String, Object>of(
                    "km",
                    shown(fork.at()),
                    "lane",
                    order.lane(fork.piece().track()),
                    "above",
                    fork.branchesRight()))
        .toList();
  }

  @Override
  public List<Map<String, Object>> derailer(String name) {
    return railway.pieces().stream()
        .filter(
            piece ->
                Optional.ofNullable(piece.derailer(Direction.ODD))
                    .filter(own -> own.name().equals(name) && order.shows(own.at()))
                    .isPresent())
        .map(piece -> place(piece, piece.exit(Direction.ODD)))
        .toList();
  }
}
