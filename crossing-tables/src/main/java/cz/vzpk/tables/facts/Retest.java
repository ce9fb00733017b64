package cz.vzpk.tables.facts;

import cz.vzpk.core.table.Announcements;
import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.DriverControl;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Layout;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.table.Signal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the movements that a set of changes touches. */
public final class Retest {
  /** The kinds of part that concern only the movements that use them. Any other concerns all. */
  private static final Set<String> LOCAL =
      Set.of(
          "movement",
          "arrival",
          "section",
          "volno",
          "occupied",
          "point",
          "derailer",
          "signal",
          "route",
          "track",
          "cover",
          "remote",
          "button");

  private final Set<String> changed = new HashSet<>();
  private boolean all;

  public void changed(String part, String key) {
    String[] words = part.split(" ", -1);
    if (LOCAL.contains(words[0])) {
      changed.add(words[0] + " " + words[1]);
    } else if (!key.equals("t_ks")) {
      all = true;
    }
  }

  /**
   * The changed rules and controls, which need a test of their own even if no movement uses them.
   */
  public List<String> rules() {
    return changed.stream()
        .filter(part -> part.matches("(volno|occupied|cover|remote|button|derailer|track) .*"))
        .sorted()
        .toList();
  }

  public List<String> movements(CrossingTable before, CrossingTable after) {
    Set<String> touched = new HashSet<>();
    for (CrossingTable table : List.of(before, after)) {
      Set<Element> elements = elements(table);
      table.movements().stream()
          .filter(movement -> all || uses(movement).anyMatch(elements::contains))
          .map(Movement::name)
          .forEach(touched::add);
    }
    return after.movements().stream().map(Movement::name).filter(touched::contains).toList();
  }

  /** The elements of one table that changed, or whose rules did. */
  private Set<Element> elements(CrossingTable table) {
    Layout layout = table.layout();
    Set<Element> elements = new HashSet<>();
    Map.<String, List<? extends Element>>of(
            "movement",
            table.movements(),
            "arrival",
            table.movements(),
            "section",
            layout.sections(),
            "volno",
            layout.sections(),
            "occupied",
            layout.sections(),
            "point",
            layout.points(),
            "derailer",
            layout.derailers(),
            "signal",
            layout.signals(),
            "route",
            layout.routes(),
            "track",
            layout.tracks())
        .forEach(
            (kind, list) ->
                list.stream().filter(element -> has(kind, element.name())).forEach(elements::add));
    Map.of("remote", table.equipment().remote(), "button", table.equipment().buttons())
        .forEach(
            (kind, list) ->
                list.stream()
                    .filter(control -> has(kind, control.name()))
                    .map(DriverControl::track)
                    .forEach(elements::add));
    table.covers().stream()
        .filter(cover -> has("cover", cover.protection().text()))
        .map(Cover::track)
        .forEach(elements::add);
    for (Signal signal : layout.signals()) {
      if (signal.repeats() != null && elements.contains(signal)) {
        elements.add(signal.repeats());
      }
    }
    Stream.concat(table.volno().stream(), table.occupiedUnless().stream())
        .filter(rule -> rule.unless().stream().map(Retest::subject).anyMatch(elements::contains))
        .map(SectionRule::section)
        .toList()
        .forEach(elements::add);
    table.arrivals().stream()
        .filter(arrival -> arrival.sections().stream().anyMatch(elements::contains))
        .map(Announcements.Arrival::movement)
        .toList()
        .forEach(elements::add);
    return elements;
  }

  private boolean has(String kind, String name) {
    return changed.contains(kind + " " + name);
  }

  private static Element subject(Condition condition) {
    if (condition instanceof Condition.SignalAtStop stop) {
      return stop.signal();
    } else if (condition instanceof Condition.RouteLocked locked) {
      return locked.route();
    }
    return condition instanceof Condition.PointSet set
        ? set.point()
        : ((Condition.DerailerOn) condition).derailer();
  }

  private static Stream<Element> uses(Movement movement) {
    List<Element> used = new ArrayList<>(List.of(movement, movement.track()));
    add(movement.route(), used);
    for (Approach approach : movement.approaches()) {
      used.addAll(approach.sections());
      approach.points().forEach(set -> used.add(set.point()));
      if (approach.via() != null) {
        add(approach.via(), used);
      }
    }
    return used.stream();
  }

  private static void add(Route route, List<Element> used) {
    used.add(route);
    used.add(route.signal());
    used.addAll(route.sections());
    route.points().forEach(set -> used.add(set.point()));
    Stream.of(route.signal().before(), route.signal().repeats())
        .filter(Objects::nonNull)
        .forEach(used::add);
  }
}
