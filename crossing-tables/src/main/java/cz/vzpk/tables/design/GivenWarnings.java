package cz.vzpk.tables.design;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.layout.Railway;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The warning that the logic will give each vehicle of a designed movement, with its route set.
 *
 * @param unannounced the sections that give Stůj by themselves
 * @param least {@code t_L}
 */
record GivenWarnings(MovementDesign movement, Set<Railway.Section> unannounced, BigDecimal least) {
  Stream<TableDesign.Warning> all() {
    return movement.ways().stream().map(this::of).distinct();
  }

  private TableDesign.Warning of(ApproachDesign way) {
    // A vehicle that starts from a stand gets t_ns, and then its running time.
    boolean standing = movement.driverStarts || way.isDeadEnd();
    BigDecimal seconds = standing ? movement.warningFromSignal() : running(way);
    Railway.Route via = way.arrival().via();
    Text name =
        via == null
            ? DesignText.FROM.of(way.sections().get(0).name())
            : DesignText.BY.of(via.name());
    return new TableDesign.Warning(
        movement.name(),
        standing ? DesignText.FROM_A_STAND_AT.of(movement.route.signal().name()) : name,
        seconds.setScale(1, RoundingMode.HALF_UP),
        seconds.subtract(least).setScale(1, RoundingMode.HALF_UP));
  }

  /**
   * At its allowed speeds. Any approach that shares a section with its way may start Stůj (S2, S3).
   */
  private BigDecimal running(ApproachDesign way) {
    Arrival arrival = way.arrival();
    Side side = movement.side;
    Map<Railway.Section, BigDecimal> entering = new LinkedHashMap<>();
    arrival
        .entries()
        .forEach(
            step ->
                entering.put(arrival.way().section(step), arrival.seconds(arrival.metres(step))));
    BigDecimal longest = BigDecimal.ZERO;
    for (Map.Entry<Railway.Section, BigDecimal> entry : entering.entrySet()) {
      Railway.Section section = entry.getKey();
      boolean reachesNear =
          side.metres(section.entry(side.direction().opposite())) < movement.leastLength;
      boolean beginsNear = side.metres(section.entry(side.direction())) < movement.leastLength;
      if (unannounced.contains(section)) {
        longest = longest.max(entry.getValue());
      }
      for (ApproachDesign approach : movement.approaches) {
        if (approach.sections().contains(section) && (reachesNear || isFor(approach, way))) {
          BigDecimal first = entering.get(approach.sections().get(0));
          longest =
              longest.max(
                  beginsNear || first == null
                      ? entry.getValue()
                      : entry.getValue().min(first.subtract(movement.delay(approach).seconds())));
        }
      }
    }
    return longest;
  }

  /** Whether neither its points nor its route would let a vehicle on that way off. */
  private boolean isFor(ApproachDesign approach, ApproachDesign way) {
    Railway.Route via = movement.via(approach);
    return movement.points(way).containsAll(movement.points(approach))
        && (via == null || via.equals(way.arrival().via()));
  }
}
