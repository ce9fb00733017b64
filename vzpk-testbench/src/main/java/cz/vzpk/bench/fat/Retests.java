package cz.vzpk.bench.fat;

import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Movement;
import cz.vzpk.tables.TableDiff;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The cases of the movements and rules that {@code vzpk diff} names for a retest. */
public final class Retests {
  private Retests() {}

  /** A change that concerns every movement may be one of the equipment, and so takes all cases. */
  public static List<Suite.Entry> of(TableDiff diff, CrossingTable table, List<Suite.Entry> all) {
    if (diff.retest().size() == table.movements().size()) {
      return all;
    }
    List<Predicate<Scenario>> concerns = new ArrayList<>();
    table.movements().stream()
        .filter(movement -> diff.retest().contains(movement.name()))
        .forEach(movement -> concerns.add(scenario -> runs(scenario, movement)));
    diff.retestRules().forEach(rule -> concerns.add(scenario -> tests(scenario, rule)));
    return all.stream()
        .filter(entry -> concerns.stream().anyMatch(concern -> concern.test(entry.scenario())))
        .toList();
  }

  private static boolean runs(Scenario scenario, Movement movement) {
    return names(scenario, movement.name())
        || says(scenario, "expect permit " + movement.name() + " ")
        || (movement.callingOn()
            ? says(scenario, "signal " + movement.signal().name() + " calling-on")
            : says(scenario, "route " + movement.route().name() + " "));
  }

  /** A rule is a kind and a name, such as {@code volno 1K}. */
  private static boolean tests(Scenario scenario, String rule) {
    String name = rule.substring(rule.indexOf(' ') + 1);
    return switch (rule.substring(0, rule.indexOf(' '))) {
      case "volno", "occupied" -> says(scenario, "section " + name + " ");
      case "cover" -> names(scenario, name);
      case "track" ->
          Stream.of("NUP", "VOP>", "DEPART")
              .anyMatch(verb -> says(scenario, "command " + verb + " " + name + " "));
      default -> says(scenario, rule + " ");
    };
  }

  private static boolean names(Scenario scenario, String name) {
    return List.of(scenario.title().split(":? ", -1)).contains(name);
  }

  private static boolean says(Scenario scenario, String start) {
    return scenario.statements().stream().anyMatch(each -> (each.text() + " ").startsWith(start));
  }
}
