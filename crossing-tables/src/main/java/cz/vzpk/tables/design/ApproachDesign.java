package cz.vzpk.tables.design;

import cz.vzpk.tables.figures.SpeedProfile;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.Way;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An arrival as one approach of a movement: cut at the nearest joint that gives the whole warning.
 *
 * @param first the step at which it starts
 * @param via named only if the approach reaches back to that route's signal
 */
record ApproachDesign(Arrival arrival, int first, Railway.@Nullable Route via) {
  /** Empty if the arrival has no section but the crossing's. */
  static Optional<ApproachDesign> of(
      Arrival arrival, boolean delayed, BigDecimal warning, int reach, List<String> wanted) {
    List<Integer> entries = arrival.entries();
    if (entries.isEmpty()) {
      return Optional.empty();
    }
    int least = Math.max(reach, arrival.profile().approachLength(warning).intValue());
    int first =
        entries.stream()
            .filter(
                step ->
                    arrival.metres(step) >= least
                        && (!delayed
                            || Arrival.isFarEnd(
                                arrival.way().piece(step), arrival.way().direction())))
            .findFirst()
            .orElse(entries.get(entries.size() - 1));
    Railway.Route via = arrival.via();
    for (int step : entries) {
      if (wanted.contains(arrival.way().section(step).name()) && !arrival.shunts()) {
        first = Math.max(first, step);
      }
    }
    return Optional.of(
        new ApproachDesign(
            arrival,
            first,
            via != null
                    && arrival.stepOf(via.signal()) <= first + 1
                    && arrival.metres(first) >= arrival.side().metres(via.signal().at())
                ? via
                : null));
  }

  /** From the far end to the crossing section. */
  List<Railway.Section> sections() {
    return arrival.entries().stream()
        .filter(step -> step <= first)
        .sorted(Comparator.reverseOrder())
        .map(arrival.way()::section)
        .toList();
  }

  /** From its start to the edge. */
  int metres() {
    return arrival.metres(first);
  }

  SpeedProfile profile() {
    return arrival.profile(first);
  }

  boolean isDeadEnd() {
    return arrival.isDeadEnd(first);
  }

  /** Its own {@code L_p}. */
  int leastLength(BigDecimal warning) {
    return profile().approachLength(warning).intValue();
  }

  /** Its {@code t_zv}. */
  BigDecimal longestDelay(int leastLength) {
    return profile().longestDelay(BigDecimal.valueOf(metres()), BigDecimal.valueOf(leastLength));
  }

  /**
   * The deciding points. With an interlocking those behind the signal belong to the route. In a
   * loop any point can be trailed, so only a facing one decides.
   */
  List<Railway.Setting> points(Railway.Route route, boolean interlocked) {
    List<Railway.Setting> points = new ArrayList<>();
    for (int i = first; i > (interlocked ? arrival.stepOf(route.signal()) : 0); i--) {
      Way.Step step = arrival.way().steps().get(i);
      step.trailing().stream()
          .filter(setting -> interlocked && !setting.point().sprung())
          .forEach(points::add);
      points.addAll(step.facing());
    }
    // A vehicle that needs points of one name in both positions is excused by neither.
    return points.stream()
        .filter(setting -> setting.point().detected() && !points.contains(setting.opposite()))
        .distinct()
        .toList();
  }

  /** Whether this approach gives a vehicle of the other its Stůj no later than the other would. */
  boolean serves(ApproachDesign other, BigDecimal warning) {
    List<Railway.Section> own = sections();
    List<Railway.Section> theirs = other.sections();
    // Without the other, L_p would be shorter, and fewer sections would count whatever the points.
    if (leastLength(warning) < other.leastLength(warning)
        || own.size() < theirs.size()
        || !own.subList(own.size() - theirs.size(), own.size()).equals(theirs)) {
      return false;
    }
    return own.size() > theirs.size()
        || (!other.isDeadEnd()
            && !isDeadEnd()
            && arrival.seconds(metres()).compareTo(other.arrival.seconds(other.metres())) <= 0
            && longestDelay(leastLength(warning))
                    .compareTo(other.longestDelay(other.leastLength(warning)))
                <= 0)
        || (isDeadEnd() && other.isDeadEnd());
  }
}
