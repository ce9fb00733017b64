package cz.vzpk.bench.neighbours;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.tables.neighbours.Neighbours;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A route that a train may leave unfinished, and a route by which it can go back, as the letter on
 * release after a reversal pairs them.
 *
 * @param before the section right before the second route's signal
 * @param vacated the sections that must be free in phase 2, from {@code before} on
 * @param releases false where the letter's condition on axle counters forbids the release
 */
public record Turn(
    Route first,
    Route second,
    Position position,
    Section before,
    List<Section> vacated,
    boolean releases) {
  /** Where the second route's signal stands: the letter's aa, ab and ac. */
  public enum Position {
    INSIDE,
    LEVEL,
    FAR_END
  }

  /** Copies the list. */
  public Turn {
    vacated = List.copyOf(vacated);
  }

  /** The section right behind the second route's signal. */
  public Section behind() {
    return second.sections().get(0);
  }

  /** All the pairs of a table; none if its interlocking knows no such release. */
  public static List<Turn> all(CrossingTable table, Neighbours neighbours) {
    Neighbours.Reversal data = neighbours.reversal();
    List<Turn> turns = new ArrayList<>();
    for (Route first : data == null ? List.<Route>of() : table.layout().routes()) {
      List<Section> plain = plainTrack(table, first.signal(), requireNonNull(data));
      for (Route second : table.layout().routes()) {
        Section before = second.signal().before();
        if (before != null && second.signal().direction() != first.signal().direction()) {
          of(table, data, first, second, before, plain).ifPresent(turns::add);
        }
      }
    }
    return List.copyOf(turns);
  }

  private static Optional<Turn> of(
      CrossingTable table,
      Neighbours.Reversal data,
      Route first,
      Route second,
      Section before,
      List<Section> plain) {
    List<Section> way = first.sections();
    // The last section of a shunting route may hold wagons.
    List<Section> needed = way.subList(0, way.size() - (first.kind() == Route.Kind.SHUNT ? 1 : 0));
    int place = way.indexOf(before);
    if (place >= 0) {
      List<Section> vacated = way.subList(place, Math.max(place, needed.size()));
      // A train that stands in the last section has travelled the whole route, and the way back
      // must be the way it came.
      boolean back = place == 0 || second.sections().get(0).equals(way.get(place - 1));
      return back && place < way.size() - 1
          ? Optional.of(
              new Turn(
                  first,
                  second,
                  place == 0 ? Position.LEVEL : Position.INSIDE,
                  before,
                  vacated,
                  true))
          : Optional.empty();
    }
    if (!plain.contains(before)) {
      return Optional.empty();
    }
    List<Section> vacated =
        Stream.concat(plain.subList(plain.indexOf(before), plain.size()).stream(), needed.stream())
            .toList();
    return Optional.of(
        new Turn(
            first,
            second,
            Position.FAR_END,
            before,
            vacated,
            data.axleCounters().containsAll(needed) || isPlain(table, data, first)));
  }

  /** No point, derailer or PZS. TS 1/2018-Z 2.1 makes a VZPK a PZS. */
  private static boolean isPlain(CrossingTable table, Neighbours.Reversal data, Route route) {
    return route.points().isEmpty()
        && data.withoutPoints().containsAll(route.sections())
        && Collections.disjoint(data.levelCrossings(), route.sections())
        && table.layout().tracks().stream()
            .noneMatch(track -> route.sections().contains(track.section()));
  }

  /** The unbroken run of sections without points that ends at a signal, in running order. */
  private static List<Section> plainTrack(
      CrossingTable table, Signal signal, Neighbours.Reversal data) {
    Deque<Section> run = new ArrayDeque<>();
    for (Section section = signal.before();
        section != null && data.withoutPoints().contains(section) && !run.contains(section);
        section = previous(table, section, signal.direction())) {
      run.addFirst(section);
    }
    return List.copyOf(run);
  }

  /** The section from which some route enters this one, when run that way. */
  private static @Nullable Section previous(
      CrossingTable table, Section section, Direction direction) {
    for (Route route : table.layout().routes()) {
      List<Section> way =
          Stream.concat(Stream.ofNullable(route.signal().before()), route.sections().stream())
              .toList();
      int place = way.indexOf(section);
      int beside = place + (route.signal().direction() == direction ? -1 : 1);
      if (place >= 0 && beside >= 0 && beside < way.size()) {
        return way.get(beside);
      }
    }
    return null;
  }
}
