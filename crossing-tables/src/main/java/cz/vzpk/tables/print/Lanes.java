package cz.vzpk.tables.print;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Track;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Sets sections side by side for a diagram. A table has no track plan, so each section follows its
 * neighbour in a route or an approach, and moves aside where that lane is taken.
 */
public final class Lanes {
  private final Map<String, Section> named = new LinkedHashMap<>();
  private final Map<Section, Integer> laneOf = new HashMap<>();
  private final List<NavigableMap<BigDecimal, Section>> lanes = new ArrayList<>();
  private final Set<Joint> joints = new LinkedHashSet<>();

  /** Two sections that follow each other on some way, the one at the lower km first. */
  public record Joint(Section low, Section high) {}

  Lanes(CrossingTable table) {
    this(List.of(table));
  }

  /** For the crossings of one station, whose tables mean the same section by the same name. */
  public Lanes(List<CrossingTable> tables) {
    tables.forEach(
        table ->
            table
                .layout()
                .sections()
                .forEach(section -> named.putIfAbsent(section.name(), section)));
    // The crossing over the most tracks knows their order best.
    List<String> tracks =
        tables.stream()
            .map(table -> table.layout().tracks())
            .sorted(Comparator.comparingInt(crossed -> -crossed.size()))
            .flatMap(List::stream)
            .map(Track::name)
            .distinct()
            .toList();
    for (CrossingTable table : tables) {
      table
          .layout()
          .tracks()
          .forEach(track -> place(same(track.section()), tracks.indexOf(track.name())));
    }
    for (List<Section> way : tables.stream().flatMap(table -> ways(table).stream()).toList()) {
      for (int i = 1; i < way.size(); i++) {
        follow(same(way.get(i - 1)), same(way.get(i)));
      }
      for (int i = way.size() - 1; i > 0; i--) {
        follow(same(way.get(i)), same(way.get(i - 1)));
      }
    }
    named.values().forEach(section -> place(section, 0));
  }

  private static List<List<Section>> ways(CrossingTable table) {
    List<List<Section>> ways = new ArrayList<>();
    for (Movement movement :
        table.movements().stream()
            .sorted(Comparator.comparing(movement -> movement.track().index()))
            .toList()) {
      movement
          .approaches()
          .forEach(
              approach ->
                  ways.add(
                      Stream.concat(
                              approach.sections().stream(), Stream.of(movement.track().section()))
                          .toList()));
      ways.add(movement.route().sections());
    }
    for (Route route : table.layout().routes()) {
      ways.add(
          Stream.concat(Stream.ofNullable(route.signal().before()), route.sections().stream())
              .distinct()
              .toList());
    }
    return ways;
  }

  private Section same(Section section) {
    return requireNonNull(named.get(section.name()));
  }

  private void follow(Section from, Section next) {
    if (laneOf.containsKey(from)) {
      place(next, of(from));
    }
    joints.add(
        from.lowKm().compareTo(next.lowKm()) < 0 ? new Joint(from, next) : new Joint(next, from));
  }

  private void place(Section section, int wanted) {
    for (int lane = wanted; !laneOf.containsKey(section); lane++) {
      while (lanes.size() <= lane) {
        lanes.add(new TreeMap<>());
      }
      Map.Entry<BigDecimal, Section> before = lanes.get(lane).lowerEntry(section.highKm());
      if (before == null || before.getValue().highKm().compareTo(section.lowKm()) <= 0) {
        lanes.get(lane).put(section.lowKm(), section);
        laneOf.put(section, lane);
      }
    }
  }

  /** A section's lane, from 0 for that of the first track. */
  public int of(Section section) {
    return requireNonNull(laneOf.get(same(section)));
  }

  int count() {
    return lanes.size();
  }

  /** Where sections meet. */
  public Set<Joint> joints() {
    return Collections.unmodifiableSet(joints);
  }

  /**
   * Whether the section's own lane goes straight on at its higher end, so that a turn-off there
   * lies within it.
   */
  boolean goesOn(Section section) {
    Section next = lanes.get(of(section)).get(section.highKm());
    return next != null && joints.contains(new Joint(section, next));
  }
}
