package cz.vzpk.bench.prove;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Point;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The logic of one movement by itself, with the inputs that it reads. In a loop the movements share
 * their přejezdníky and their leaving trains, so there it is that of all that share a section.
 *
 * <p>It has no barriers and no other cause of Stůj but the crossing section. Those only add to a
 * warning, and {@link Independence} tests that leaving them out changes nothing else.
 */
final class Part {
  final CrossingTable table;
  final Crossing crossing;
  final Vocabulary names;

  /** The movement as the whole table has it, and its place in the part. */
  final Movement row;

  final int index;

  /** The whole table's rows that it has. */
  final List<Movement> rows;

  final Set<Section> sections = new LinkedHashSet<>();
  final Set<Point> points = new LinkedHashSet<>();
  final Set<Route> routes = new LinkedHashSet<>();

  /**
   * With {@code opposing}, a loop's part also has the movements in the other direction, whose
   * trains leave through its approach.
   */
  Part(CrossingTable whole, Movement row, boolean opposing) {
    this.row = row;
    rows =
        whole.movements().stream()
            .filter(
                other ->
                    other.equals(row)
                        || (!whole.hasInterlocking()
                            && (opposing || other.direction() == row.direction())
                            && !Collections.disjoint(runsThrough(other), runsThrough(row))))
            .toList();
    index = rows.indexOf(row);
    Equipment fitted = whole.equipment();
    table =
        new CrossingTable(
            whole.station(),
            whole.line(),
            whole.crossing(),
            whole.kind(),
            whole.km(),
            whole.interlocking(),
            whole.emergencyRoutes(),
            whole.basic(),
            whole.layout(),
            new Equipment(
                fitted.posts(),
                null,
                fitted.flashesPerMinute(),
                fitted.receivers(),
                fitted.remote(),
                fitted.buttons(),
                false),
            List.of(),
            IntStream.range(0, rows.size()).mapToObj(i -> renumbered(rows.get(i), i)).toList(),
            whole.occupiedUnless().stream()
                .filter(rule -> rule.section().equals(row.track().section()))
                .toList(),
            List.of(),
            null);
    crossing = new Crossing(table, whole);
    names = crossing.vocabulary();
    rows.forEach(each -> addInputs(whole, each));
  }

  private static Movement renumbered(Movement row, int index) {
    return new Movement(
        index,
        row.route(),
        row.callingOn(),
        row.track(),
        row.driverStarts(),
        row.speed(),
        row.approachLength(),
        row.approaches(),
        row.leastSignalDelay(),
        row.signalDelay(),
        row.whenFree());
  }

  private static Set<Section> runsThrough(Movement row) {
    Set<Section> way = new LinkedHashSet<>(row.route().sections());
    row.approaches().forEach(approach -> way.addAll(approach.sections()));
    return way;
  }

  private void addInputs(CrossingTable whole, Movement each) {
    sections.addAll(runsThrough(each));
    sections.addAll(Entrances.of(whole, each).unlisted());
    Stream.ofNullable(each.signal().before()).forEach(sections::add);
    Stream.ofNullable(each.whenFree()).forEach(free -> sections.add(free.section()));
    each.beyond().stream()
        .limit(whole.hasInterlocking() ? 0 : 1)
        .forEach(section -> addNeighbours(whole, section));
    Set<Route> own = new LinkedHashSet<>(List.of(each.route()));
    for (Approach approach : each.approaches()) {
      Stream.ofNullable(approach.via()).forEach(own::add);
      approach.points().forEach(set -> points.add(set.point()));
      // S3 looks to both ends of the first section, and a loop's S4 to those of each.
      (whole.hasInterlocking() ? approach.sections().subList(0, 1) : approach.sections())
          .forEach(section -> addNeighbours(whole, section));
    }
    own.forEach(route -> route.points().forEach(set -> points.add(set.point())));
    whole.layout().routes().stream()
        .filter(route -> own.stream().anyMatch(listed -> listed.signal().equals(route.signal())))
        .forEach(routes::add);
  }

  private void addNeighbours(CrossingTable whole, Section section) {
    Stream<List<Section>> approaches =
        whole.movements().stream()
            .flatMap(
                each ->
                    each.approaches().stream()
                        .map(
                            approach ->
                                Stream.concat(
                                        approach.sections().stream(),
                                        Stream.of(each.track().section()))
                                    .toList()));
    for (List<Section> way :
        Stream.concat(whole.layout().routes().stream().map(Entrances::wayOf), approaches)
            .toList()) {
      int place = way.indexOf(section);
      sections.addAll(
          place < 0
              ? List.of()
              : way.subList(Math.max(0, place - 1), Math.min(way.size(), place + 2)));
    }
  }

  /** The names of the interlocking's inputs that it reads. */
  Set<String> reads() {
    Set<String> read = new HashSet<>(List.of(names.szz().name(), names.station().name()));
    sections.forEach(section -> read.add(names.of(section).name()));
    points.forEach(point -> read.add(names.of(point).name()));
    for (Route route : table.hasInterlocking() ? routes : Set.<Route>of()) {
      read.addAll(List.of(names.of(route).name(), names.of(route.signal()).name()));
    }
    return read;
  }
}
