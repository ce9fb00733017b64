package cz.vzpk.bench.generated;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Movement;
import cz.vzpk.tables.layout.Piece;
import cz.vzpk.tables.layout.Railway;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A train that runs from the edge of a plan over a crossing, at the highest speed that its routes
 * allow. It knows nothing of approaches or delays.
 */
record ThroughTrain(Railway.Crossing crossing, List<Railway.Route> routes) {
  private static final double START_SECONDS = 5;

  /** One for each way from an entry signal. */
  static List<ThroughTrain> all(Railway railway, Railway.Crossing crossing) {
    List<ThroughTrain> trains = new ArrayList<>();
    for (Railway.Route route : railway.routes()) {
      if (!route.shunting()
          && crossing.before(route.direction()).stream().anyMatch(route.speeds()::containsKey)) {
        if (route.signal().entry()) {
          trains.add(new ThroughTrain(crossing, List.of(route)));
        }
        railway.routesInto(route.signal()).stream()
            .filter(entry -> !entry.shunting() && entry.signal().entry())
            .forEach(entry -> trains.add(new ThroughTrain(crossing, List.of(entry, route))));
      }
    }
    return trains;
  }

  Movement movement(CrossingTable table) {
    return Element.named(table.movements(), routes.get(routes.size() - 1).name()).orElseThrow();
  }

  /** Statements that expect at least {@code t_L} of warning, and at most so many seconds more. */
  String statements(CrossingTable table, double needless) {
    Direction direction = routes.get(0).direction();
    List<Piece> line = new ArrayList<>(List.of(routes.get(0).signal().piece()));
    while (!line.get(0).links(direction.opposite()).isEmpty()) {
      line.add(0, line.get(0).links(direction.opposite()).get(0).to());
    }
    Map<Piece, Integer> speeds = new LinkedHashMap<>();
    line.forEach(piece -> speeds.put(piece, piece.speed(direction)));
    StringBuilder text = new StringBuilder();
    for (Railway.Route route : routes) {
      // 3.12: a signal may stand beyond the joint at which the route to it ends.
      speeds.putIfAbsent(route.signal().piece(), route.signal().piece().speed(direction));
      speeds.putAll(route.speeds());
      route.points().stream()
          .filter(
              setting -> Element.named(table.layout().points(), setting.point().name()).isPresent())
          .forEach(
              setting ->
                  text.append(
                      "1 point "
                          + setting.point().name()
                          + (setting.plus() ? " plus\n" : " minus\n")));
      if (Element.named(table.layout().routes(), route.name()).isPresent()) {
        text.append("2 route " + route.name() + " locked\n");
      }
    }
    int edge =
        crossing.at()
            + Railway.metres(movement(table).track().side(direction).edgeKm().subtract(table.km()));
    double seconds = START_SECONDS;
    Set<Railway.Section> entered = new HashSet<>();
    for (Map.Entry<Piece, Integer> step : speeds.entrySet()) {
      Piece piece = step.getKey();
      if (entered.add(piece.section())
          && Element.named(table.layout().sections(), piece.section().name()).isPresent()) {
        text.append(
            String.format(
                Locale.ROOT, "%.3f section %s occupied%n", seconds, piece.section().name()));
      }
      seconds +=
          3.6
              * Math.min(piece.length(), Railway.run(direction, piece.entry(direction), edge))
              / step.getValue();
      if (Railway.run(direction, piece.exit(direction), edge) <= 0) {
        break;
      }
    }
    double due = seconds - table.basic().warningTime().doubleValue();
    return text.append(
            String.format(
                Locale.ROOT,
                "3..%.3f expect aspect not stuj%n%.3f..%.3f expect aspect stuj%n",
                Math.max(3, due - needless),
                due + 0.2,
                seconds))
        .toString();
  }
}
