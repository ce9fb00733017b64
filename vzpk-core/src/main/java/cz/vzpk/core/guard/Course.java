package cz.vzpk.core.guard;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * G3 in a loop: the sections from one přejezdník's approach over the crossing, on any track.
 *
 * <p>A vehicle is <em>inbound</em> only while trains that follow each other inwards explain every
 * report from here. No controller can rule that reading out, so a sound one warns of such a train
 * too. Any other report leaves the picture in doubt, and nothing inbound.
 */
final class Course {
  /** From the outside in, as far as the crossing sections. */
  private final List<Section> sections;

  /** Those, and then the first section beyond each crossing section. */
  final List<Section> all;

  private final List<List<Section>> paths = new ArrayList<>();
  private final List<Section> outer;
  private final List<Section> leadIn;
  private final List<Section> crossing;

  Course(List<Movement> rows) {
    List<Section> near = new ArrayList<>();
    for (Movement row : rows) {
      for (Approach approach : row.approaches()) {
        List<Section> way = approach.sections();
        // Every departure stops at its přejezdník, so it matters only once it is there.
        int from = row.driverStarts() ? way.size() - 1 - row.leadIn().size() : 0;
        List<Section> path = new ArrayList<>(way.subList(Math.max(0, from), way.size()));
        path.add(row.track().section());
        near.addAll(path);
        row.beyond().stream().limit(1).forEach(path::add);
        paths.add(path);
      }
    }
    sections = near.stream().distinct().toList();
    all = Stream.concat(near.stream(), paths.stream().flatMap(List::stream)).distinct().toList();
    outer = paths.stream().map(path -> path.get(0)).distinct().toList();
    leadIn = rows.stream().flatMap(row -> row.leadIn().stream()).distinct().toList();
    crossing = rows.stream().map(row -> row.track().section()).distinct().toList();
  }

  /**
   * A plain picture begins with a vehicle at the outer end, and none farther in. One that has just
   * come over the crossing is taken to be leaving, unless it needs its driver's request to return.
   */
  List<Section> begin(Way way, Sight sight) {
    List<Section> seen = new ArrayList<>();
    for (Section section : sections) {
      if (!sight.isFree(section)) {
        seen.add(section);
      }
    }
    return !seen.isEmpty()
            && outer.containsAll(seen)
            && (way.movement.driverStarts()
                || seen.stream().allMatch(sight::becomesOccupied)
                || !sight.areInUse(crossing))
        ? seen
        : List.of();
  }

  /**
   * Where the inbound vehicles are now, or nothing if the picture is in doubt.
   *
   * @param unseen whether the guard has been blind since they were last all in sight
   */
  List<Section> follow(List<Section> inbound, boolean unseen, Way way, Sight sight) {
    if (inbound.isEmpty()) {
      return inbound;
    }
    List<Section> near = inbound.stream().filter(sections::contains).toList();
    boolean wasLost = !near.isEmpty() && near.stream().allMatch(sight::wasFree);
    List<Section> next = new ArrayList<>();
    List<Section> lost = new ArrayList<>();
    for (Section section : all) {
      if (sight.isFree(section)) {
        if (near.contains(section) && !hasMovedOn(section, sight)) {
          lost.add(section);
        }
      } else if (inbound.contains(section) || isEntered(section, inbound, wasLost, sight)) {
        next.add(section);
      } else if (sections.contains(section)) {
        return List.of();
      }
    }
    if (lost.isEmpty() || !sight.areFree(sections)) {
      return lost.isEmpty() || wasLost ? next : List.of();
    }
    next.addAll(lost);
    return unseen || mayHaveLeft(lost, way, sight) ? List.of() : next;
  }

  /** Whether it is entered from the outer side, by a vehicle that meets none but inbound ones. */
  private boolean isEntered(Section section, List<Section> inbound, boolean wasLost, Sight sight) {
    boolean fromOutside = !wasLost && outer.contains(section);
    for (List<Section> path : paths) {
      int place = path.indexOf(section);
      if (place > 0) {
        // A train that was out of sight may have run on for any distance.
        fromOutside |=
            path.subList(wasLost ? 0 : place - 1, place).stream().anyMatch(inbound::contains);
      }
    }
    return fromOutside
        && sight.becomesOccupied(section)
        && after(section).stream().allMatch(s -> sight.wasFree(s) || inbound.contains(s));
  }

  private boolean hasMovedOn(Section section, Sight sight) {
    List<Section> after = after(section);
    return after.isEmpty() || !sight.areFree(after);
  }

  /** G4: a lone train that vanishes has lost shunt, unless it has had a way out. */
  private boolean mayHaveLeft(List<Section> lost, Way way, Sight sight) {
    boolean atEnd = lost.stream().anyMatch(outer::contains);
    return way.isLedAway(sight)
        || (atEnd && sight.areInUse(crossing))
        || ((atEnd || way.hasPoints) && sight.areEmpty(lost));
  }

  private List<Section> after(Section section) {
    return paths.stream()
        .filter(path -> path.contains(section) && path.indexOf(section) + 1 < path.size())
        .map(path -> path.get(path.indexOf(section) + 1))
        .toList();
  }

  /**
   * When the warning may end if a train has passed in this step. Each one past the přejezdník needs
   * its own passage, and a crossing section that clears between two taken ones may have lost shunt.
   * What is on another track's crossing section is left to G5, as it may be only a failed section.
   */
  long passedAt(List<Section> before, List<Section> inbound, Sight sight) {
    for (Section section : crossing) {
      if (before.contains(section)
          && !inbound.contains(section)
          && inbound.stream().noneMatch(leadIn::contains)) {
        boolean behind = inbound.stream().anyMatch(s -> after(s).contains(section));
        return sight.now + (behind ? Time.UNSEEN : 0);
      }
    }
    return Time.NEVER;
  }

  /** Whether something has moved on the crossing or off it while no train was being followed. */
  boolean hasMissedPassage(List<Section> inbound, Sight sight) {
    return sight.trusted
        && (sight.afterGap || !sight.hearsField())
        && (crossing.stream().anyMatch(s -> inbound.contains(s) == sight.isFree(s))
            || all.stream()
                .anyMatch(s -> !sections.contains(s) && sight.wasFree(s) && !sight.isFree(s)));
  }

  /** Whether a train has passed so lately that the přejezdník may still be closed for that one. */
  boolean isJustPassed(Sight sight) {
    return crossing.stream().anyMatch(s -> sight.isFree(s) && !sight.isSteady(s));
  }

  /** Whether both channels must know of an inbound vehicle by now. */
  boolean isKnown(List<Section> inbound, Sight sight) {
    return inbound.stream()
        .anyMatch(s -> sections.contains(s) && !sight.isFree(s) && sight.isSteady(s));
  }
}
