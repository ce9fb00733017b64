package cz.vzpk.bench.fat;

import cz.vzpk.bench.report.Glossary;
import cz.vzpk.bench.report.Measure;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.bench.scenario.Deed;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Probe;
import cz.vzpk.bench.scenario.Probes;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.core.input.Command;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.PanelTerminals;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Something that a witnessed set should exercise once. */
record Goal(CaseText kind, String name) {
  /** The times that each movement has of its own. The others are constants of the program. */
  private static final Pattern TABLED = Pattern.compile("t_(zvs|ns|zz)\\b");

  private static final Set<String> AT_REST =
      Set.of("off", "idle", "ready", "up", "open", "accepted", "refused");

  /** All that a table has, whether or not a case exercises it. */
  static Set<Goal> of(CrossingTable table) {
    Set<Goal> goals = new LinkedHashSet<>();
    table.movements().forEach(each -> goals.add(new Goal(CaseText.GOAL_MOVEMENT, each.name())));
    Rest.report(table).keySet().forEach(input -> goals.add(new Goal(CaseText.GOAL_INPUT, input)));
    PanelTerminals.commands(table)
        .forEach(command -> goals.add(new Goal(CaseText.GOAL_INPUT, command.text())));
    table.equipment().posts().stream()
        .filter(post -> post.neighbour() != null)
        .forEach(post -> goals.add(new Goal(CaseText.GOAL_INPUT, "post-button " + post.name())));
    return goals;
  }

  /** What a case exercises. */
  static Set<Goal> of(Suite.Entry entry) {
    Scenario scenario = entry.scenario();
    CrossingTable table = scenario.tables().get(0).table();
    Map<String, String> rest = Rest.report(table);
    boolean train = entry.measures().stream().anyMatch(Measure::backwards);
    Set<Goal> goals = new LinkedHashSet<>();
    for (Statement statement : scenario.statements()) {
      if (statement.deed() instanceof Deed.Expect expect) {
        String output = expect.probe().output();
        if (!expect.negated()
            && !AT_REST.contains(expect.value())
            && Probes.OUTPUTS.contains(output.split(" ", 2)[0])) {
          goals.add(new Goal(CaseText.GOAL_OUTPUT, output + " " + expect.value()));
          if (train && output.startsWith("permit ")) {
            goals.add(new Goal(CaseText.GOAL_MOVEMENT, output.substring("permit ".length())));
          }
        }
      } else {
        input(statement.text(), table, rest)
            .ifPresent(input -> goals.add(new Goal(CaseText.GOAL_INPUT, input)));
      }
    }
    scenario.covers().forEach(clause -> goals.add(new Goal(CaseText.GOAL_CLAUSE, clause)));
    for (Measure measure : entry.measures()) {
      Matcher symbol = TABLED.matcher(measure.what());
      if (symbol.lookingAt() && measure.tabledMillis() > 0) {
        goals.add(new Goal(CaseText.GOAL_TIME, symbol.group()));
      }
    }
    unasked(scenario, table).forEach(output -> goals.add(new Goal(CaseText.GOAL_OUTPUT, output)));
    return goals;
  }

  private static Optional<String> input(
      String text, CrossingTable table, Map<String, String> rest) {
    String subject = text.substring(0, Math.max(0, text.lastIndexOf(' ')));
    String value = text.substring(text.lastIndexOf(' ') + 1);
    if (rest.containsKey(subject)) {
      return Optional.of(subject).filter(input -> !value.equals(rest.get(input)));
    }
    if (text.matches("fault (lamp|sound|barrier|prejezdnik|receiver) .*")) {
      return Optional.of(subject.substring("fault ".length()));
    }
    if (text.startsWith("command ")) {
      return PanelTerminals.commands(table).stream()
          .map(Command::text)
          .filter(text::equals)
          .findAny();
    }
    return Optional.ofNullable(
        text.startsWith("remote ")
            ? text
            : text.matches("(button|post-button|box|info) .*") ? subject : null);
  }

  /** The outputs that a case moves without expecting them. Only playing it tells. */
  private static List<String> unasked(Scenario scenario, CrossingTable table) {
    Predicate<String> unasked = output -> output.matches("(prejezdnik|speech) .*");
    if (Probes.all(table).stream().map(Probe::output).noneMatch(unasked)) {
      return List.of();
    }
    return Player.play(scenario, new VirtualStage(scenario.crossings()), true).trace().stream()
        .filter(sample -> unasked.test(sample.output()))
        .filter(sample -> !sample.value().equals("off") && !sample.value().equals("open"))
        .map(sample -> sample.output() + " " + sample.value())
        .toList();
  }

  /** A whole train over the crossing is what a witness has come to see. */
  int weight() {
    return kind == CaseText.GOAL_MOVEMENT ? 4 : 1;
  }

  Text text() {
    return kind.of(Glossary.of(name));
  }
}
