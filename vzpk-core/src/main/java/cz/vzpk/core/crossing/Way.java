package cz.vzpk.core.crossing;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Track;
import cz.vzpk.core.table.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The sections that prove a passage over one track in one direction.
 *
 * @param before those from which the crossing section is entered
 * @param after those next beyond it
 * @param all every section that the train runs through
 */
record Way(
    Track track,
    Direction direction,
    List<Section> before,
    List<Section> after,
    List<Section> all) {
  static Way of(Movement movement) {
    Set<Section> all = new LinkedHashSet<>(movement.route().sections());
    movement.approaches().forEach(approach -> all.addAll(approach.sections()));
    return new Way(
        movement.track(),
        movement.direction(),
        movement.approaches().stream().map(Approach::last).distinct().toList(),
        movement.beyond().stream().limit(1).toList(),
        List.copyOf(all));
  }

  /**
   * The way of a departure, which belongs to no one movement: what all those of its track have
   * shown.
   */
  static Way of(Track track, Direction direction, List<Movement> movements) {
    Set<Section> before = new LinkedHashSet<>();
    Set<Section> after = new LinkedHashSet<>();
    for (Movement movement : movements) {
      if (movement.track().equals(track)) {
        Way way = of(movement);
        boolean along = way.direction == direction;
        before.addAll(along ? way.before : way.after);
        after.addAll(along ? way.after : way.before);
      }
    }
    return new Way(
        track,
        direction,
        List.copyOf(before),
        List.copyOf(after),
        Stream.concat(before.stream(), Stream.of(track.section())).toList());
  }

  Track.Side side() {
    return track.side(direction);
  }

  /** The track and direction, as a command names them. */
  String name() {
    return track.name() + " " + Words.of(direction);
  }
}
