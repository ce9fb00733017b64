package cz.vzpk.bench.cabinet;

import cz.vzpk.bench.fat.Venue;
import cz.vzpk.bench.report.Glossary;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.bench.room.Plant;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.scenario.Statement;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.Circuits;
import cz.vzpk.io.wiring.Input;
import cz.vzpk.io.wiring.Terminal;
import cz.vzpk.io.wiring.Terminals;
import cz.vzpk.io.wiring.Wiring;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cabinet as a venue: what its rig cannot do or see for lack of a wire, and how long it takes.
 */
final class Reach implements Venue {
  private static final long PROMPT_MILLIS = 15_000;

  private final Harness harness;
  private final Wiring wiring;
  private final CrossingTable table;

  Reach(Harness harness, CrossingTable table) {
    this.harness = harness;
    this.table = table;
    wiring = harness.cabinet();
  }

  @Override
  public Text obstacle(Scenario scenario) {
    return scenario.statements().stream()
        .map(Statement::text)
        .filter(text -> !allows(text))
        .findFirst()
        .map(text -> RigText.OUT_OF_REACH.of(Glossary.of(text)))
        .orElse(Text.NONE);
  }

  @Override
  public long handMillis(Scenario scenario) {
    return PROMPT_MILLIS
        * scenario.statements().stream()
            .filter(each -> Hands.isNeeded(harness, table, each))
            .count();
  }

  @Override
  public long ownMillis() {
    return Check.all(harness, table).stream().mapToLong(Check::millis).sum();
  }

  @Override
  public List<String> ownClauses() {
    return Check.all(harness, table).stream().flatMap(check -> check.covers().stream()).toList();
  }

  private boolean allows(String text) {
    String[] words = text.split(" ", -1);
    String subject = text.substring(0, Math.max(0, text.lastIndexOf(' ')));
    String value = words[words.length - 1];
    Circuits panel = wiring.parts().get(Wiring.panel(table.crossing()));
    return switch (words[0]) {
      case "restart" -> false;
      case "fault" -> !words[1].equals("guard") && !words[1].equals("logic");
      case "link" ->
          !words[1].equals("guard")
              && Plant.peers(wiring).stream().noneMatch(peer -> Words.of(peer).equals(words[1]));
      // No panel has a button for NOP, and a case gives it only in passing.
      case "command" ->
          panel == null
              || text.equals("command NOP")
              || panel.inputs().containsKey(text.replaceFirst("command", "button"));
      case "expect" -> words[1].equals("answer") ? has(panel, "lamp " + value) : sees(words[1]);
      case "section", "signal", "point", "derailer", "route", "szz", "station" ->
          canShow(subject, value);
      default -> true;
    };
  }

  private boolean sees(String output) {
    Circuits interlocking = wiring.parts().get(Wiring.INTERLOCKING);
    Circuits panel = wiring.parts().get(Wiring.panel(table.crossing()));
    return switch (output) {
      case "long-warning" ->
          has(panel, "lamp long-warning")
              || has(interlocking, Terminals.at("no-long-warning", table));
      case "permit" ->
          table.movements().stream()
              .allMatch(each -> has(interlocking, Terminals.at("permit " + each.name(), table)));
      default -> true;
    };
  }

  /** A part that is not wired is played over its link, and lacks nothing. */
  private static boolean has(@Nullable Circuits part, String output) {
    return part == null || part.outputs().containsKey(output);
  }

  private boolean canShow(String subject, String value) {
    Circuits interlocking = wiring.parts().get(Wiring.INTERLOCKING);
    if (interlocking == null || !Rest.report(table).containsKey(subject)) {
      return true;
    }
    Input input = interlocking.inputs().get(subject);
    if (input == null) {
      return value.equals(Rest.report(table).get(subject));
    }
    Terminal.Kind kind = input.terminal().kind();
    boolean byOpening =
        (kind == Terminal.Kind.SECTION && input.contacts().size() > 1)
            ? value.equals(Terminal.UNKNOWN)
            : value.equals(kind.unproven()) || value.equals("off");
    return byOpening || input.contacts().containsKey(value);
  }
}
