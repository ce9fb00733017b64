package cz.vzpk.tables.check;

import static cz.vzpk.tables.figures.Formulas.plain;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.yaml.Findings;
import java.math.BigDecimal;
import java.util.List;

/**
 * Finds km that only make sense with a key that the table lacks. Every other check would echo that
 * one cause, row after row.
 */
public final class KilometrageChecks {
  /** No two neighbouring sections lie so far apart by a slip of one digit after the point. */
  private static final BigDecimal OTHER_LINE_METRES = BigDecimal.valueOf(2000);

  private KilometrageChecks() {}

  /** Whether the km fit together well enough for the other checks. If not, it says why. */
  public static boolean areUsable(CrossingTable table, Findings findings) {
    List<Route> routes =
        table.movements().stream()
            .map(Movement::route)
            .distinct()
            .filter(route -> route.sections().size() > 1)
            .toList();
    for (Route route : routes) {
      for (int i = 1; i < route.sections().size(); i++) {
        Section one = route.sections().get(i - 1);
        Section other = route.sections().get(i);
        BigDecimal apart =
            Direction.ODD
                .metres(one.highKm(), other.lowKm())
                .max(Direction.ODD.metres(other.highKm(), one.lowKm()));
        if (apart.compareTo(OTHER_LINE_METRES) > 0) {
          findings.error(
              "branch-line",
              route,
              "sections",
              FormCheckText.FOLLOW_EACH_OTHER_BUT.of(
                  one.name(), other.name(), route.name(), Text.decimal(plain(apart))),
              FormCheckText.IF_ONE_LINE_KM.of());
          return false;
        }
      }
    }
    if (routes.size() > 1 && routes.stream().allMatch(KilometrageChecks::runsBackwards)) {
      boolean falling = table.kilometrage().main().falling();
      findings.error(
          "odd-runs",
          table,
          "oddRuns",
          FormCheckText.EVERY_ROUTE_OVER_CROSSING.of(
              falling ? FormCheckText.ROSE.of() : FormCheckText.FELL.of()),
          FormCheckText.WRITE_ODDRUNS_CORRECT_DIRECTIONS.of(falling ? "rising" : "falling"));
      return false;
    }
    return true;
  }

  static boolean runsBackwards(Route route) {
    List<Section> way = route.sections();
    return route
            .signal()
            .direction()
            .metres(way.get(0).lowKm(), way.get(way.size() - 1).lowKm())
            .signum()
        < 0;
  }
}
