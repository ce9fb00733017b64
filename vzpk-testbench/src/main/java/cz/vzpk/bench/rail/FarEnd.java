package cz.vzpk.bench.rail;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.core.table.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The first section of a loop's approach. A vehicle that clears it outwards looks like one that has
 * lost shunt there, unless a report has shown which way it was moving.
 */
final class FarEnd {
  private final Section first;
  private final Direction inwards;

  /** The sections outside it that the table's ways run through. */
  private final List<Section> outer;

  private boolean occupied;
  private boolean outerOccupied;
  private boolean shown;

  private FarEnd(CrossingTable table, Section first, Direction inwards) {
    this.first = first;
    this.inwards = inwards;
    outer =
        table.layout().routes().stream()
            .map(Entrances::wayOf)
            .filter(way -> way.contains(first))
            .flatMap(List::stream)
            .filter(other -> other.exitKm(inwards).compareTo(first.entryKm(inwards)) == 0)
            .distinct()
            .toList();
  }

  /** Those of some approaches, each once. */
  static List<FarEnd> all(CrossingTable table, Map<Approach, Direction> approaches) {
    List<FarEnd> all = new ArrayList<>();
    approaches.forEach(
        (approach, inwards) -> {
          Section first = approach.sections().get(0);
          if (all.stream().noneMatch(end -> end.first.equals(first) && end.inwards == inwards)) {
            all.add(new FarEnd(table, first, inwards));
          }
        });
    return all;
  }

  /** Takes in a move, and tells whether it has cleared the section outwards with no such report. */
  boolean isLeftUnseen(Vehicle moved, List<Driver> drivers) {
    boolean was = occupied;
    boolean outerWas = outerOccupied;
    boolean coming = false;
    occupied = false;
    outerOccupied = false;
    for (Driver driver : drivers) {
      boolean in = driver.vehicle.isIn(first);
      occupied |= in;
      coming |= in && driver.vehicle.way.direction == inwards;
      for (Section section : outer) {
        outerOccupied |= driver.vehicle.isIn(section);
      }
    }
    boolean outwards = moved.way.direction != inwards;
    boolean unseen = was && !occupied && outwards && !shown;
    boolean entered = outer.isEmpty() ? !was : outerOccupied && !outerWas;
    boolean undone = coming || (outerWas && !outerOccupied);
    shown = occupied && !undone && (shown || (outwards && entered));
    return unseen;
  }
}
