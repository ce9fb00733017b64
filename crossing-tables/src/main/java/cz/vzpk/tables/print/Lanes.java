package cz.vzpk.tables.print;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Section;
import cz.vzpk.tables.layout.Railway;
import cz.vzpk.tables.layout.TableLayout;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The lanes and joints of the railway that tables show, under the name that release 0.1 published.
 */
public final class Lanes {
  private final Map<String, Integer> laneOf = new HashMap<>();
  private final Set<Joint> joints = new LinkedHashSet<>();

  /** Two sections that follow each other on some way, in the odd direction. */
  public record Joint(Section low, Section high) {}

  /** For the crossings of one station, whose tables mean the same section by the same name. */
  public Lanes(List<CrossingTable> tables) {
    Map<String, Section> named = new HashMap<>();
    tables.forEach(
        table ->
            table
                .layout()
                .sections()
                .forEach(section -> named.putIfAbsent(section.name(), section)));
    if (tables.isEmpty()) {
      return;
    }
    Railway railway = TableLayout.of(tables);
    for (Railway.Section section : railway.sections()) {
      laneOf.put(section.name(), railway.lane(section));
      railway
          .beyond(section, Direction.ODD)
          .forEach(
              next ->
                  joints.add(
                      new Joint(
                          requireNonNull(named.get(section.name())),
                          requireNonNull(named.get(next.name())))));
    }
  }

  /** A section's lane, from 0 for that of the first track. */
  public int of(Section section) {
    return requireNonNull(laneOf.get(section.name()));
  }

  /** Where sections meet. */
  public Set<Joint> joints() {
    return Collections.unmodifiableSet(joints);
  }
}
