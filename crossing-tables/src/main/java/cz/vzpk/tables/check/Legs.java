package cz.vzpk.tables.check;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.core.table.Section;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The neighbours of each section, as the table's routes and approaches show them. */
final class Legs {
  private final Map<Direction, Map<Section, Set<Section>>> before = new EnumMap<>(Direction.class);

  Legs(CrossingTable table) {
    table
        .layout()
        .routes()
        .forEach(route -> note(Entrances.wayOf(route), route.signal().direction()));
    table
        .movements()
        .forEach(
            movement ->
                movement
                    .approaches()
                    .forEach(approach -> note(approach.sections(), movement.direction())));
  }

  private void note(List<Section> way, Direction direction) {
    for (int i = 1; i < way.size(); i++) {
      into(way.get(i), direction).add(way.get(i - 1));
      into(way.get(i - 1), direction.opposite()).add(way.get(i));
    }
  }

  private Set<Section> into(Section section, Direction direction) {
    return before
        .computeIfAbsent(direction, first -> new HashMap<>())
        .computeIfAbsent(section, first -> new HashSet<>());
  }

  /** Whether trains that run that way can enter a section from more than one other. */
  boolean hasSeveral(Section section, Direction direction) {
    return into(section, direction).size() > 1;
  }
}
