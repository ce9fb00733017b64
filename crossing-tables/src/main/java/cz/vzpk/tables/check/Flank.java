package cz.vzpk.tables.check;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One side of the crossing on one track: where vehicles that run in one direction come from.
 *
 * @param arriving the movements from this side
 * @param ways the known runs of sections on this side, each from the crossing outwards
 * @param signals the signals that face the crossing from this side
 */
record Flank(
    Track track,
    Direction direction,
    List<Movement> arriving,
    Set<List<Section>> ways,
    Set<Signal> signals,
    boolean carriesTrains,
    boolean falling) {
  /** Both sides of every track. */
  static List<Flank> all(CrossingTable table) {
    Map<Track, List<Movement>> byTrack =
        table.movements().stream().collect(Collectors.groupingBy(Movement::track));
    Map<Section, List<Signal>> waitingIn = new HashMap<>();
    for (Signal signal : table.layout().signals()) {
      if (signal.before() != null) {
        waitingIn.computeIfAbsent(signal.before(), section -> new ArrayList<>()).add(signal);
      }
    }
    List<Flank> flanks = new ArrayList<>();
    for (Track track : table.layout().tracks()) {
      for (Direction direction : Direction.values()) {
        flanks.add(
            of(
                track,
                direction,
                byTrack.getOrDefault(track, List.of()),
                waitingIn,
                table.kilometrage().main().falling()));
      }
    }
    return flanks;
  }

  private static Flank of(
      Track track,
      Direction direction,
      List<Movement> movements,
      Map<Section, List<Signal>> waitingIn,
      boolean falling) {
    List<Movement> arriving = new ArrayList<>();
    Set<List<Section>> ways = new LinkedHashSet<>();
    Set<Signal> signals = new LinkedHashSet<>();
    for (Movement movement : movements) {
      if (movement.direction() == direction) {
        arriving.add(movement);
        signals.add(movement.signal());
        for (Approach approach : movement.approaches()) {
          List<Section> outwards = new ArrayList<>(approach.sections());
          Collections.reverse(outwards);
          ways.add(outwards);
        }
      } else if (!movement.beyond().isEmpty()) {
        ways.add(movement.beyond());
      }
    }
    ways.stream()
        .flatMap(List::stream)
        .distinct()
        .flatMap(section -> waitingIn.getOrDefault(section, List.of()).stream())
        .filter(signal -> signal.direction() == direction)
        .forEach(signals::add);
    return new Flank(
        track,
        direction,
        arriving,
        ways,
        signals,
        movements.stream().anyMatch(movement -> movement.route().kind() == Route.Kind.TRAIN),
        falling);
  }

  /** Metres from a km on this side to the edge of the crossing. */
  BigDecimal metresToEdge(BigDecimal km) {
    return direction.metres(km, track.side(direction).edgeKm());
  }

  /** The side as a message names it. */
  Text name() {
    return CheckText.KM_SIDE_TRACK.of(
        (direction == Direction.ODD) != falling ? CheckText.LOWER.of() : CheckText.HIGHER.of(),
        track.name());
  }
}
