package cz.vzpk.core.guard;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.examples.AtRest;
import cz.vzpk.core.examples.ExampleTables;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.EventParser;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Signal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Steps the guard by hand. Time moves it only at the deadlines that it asks for, and an expectation
 * is an objection's code and subject, or {@link #LEASED}.
 */
final class GuardStepper {
  static final String LEASED = "leased";

  final CrossingTable table;
  final Guard guard;
  private final Vocabulary names;
  private Inputs inputs;
  private GuardStep step;
  private long now = 1_000_000;

  /** On an example table, with each {@code from} replaced by its {@code to}. */
  GuardStepper(String name, String... fromAndTo) {
    table = ExampleTables.table(name, fromAndTo);
    names = new Vocabulary(table);
    guard = new Guard(table, names);
    inputs = AtRest.inputs(table, names);
    step = guard.step(guard.atRest(now), inputs, null, now);
    take(null);
  }

  /**
   * One step for each part between commas: "+" or "-" and a section, an input and its word, a
   * command, "lit", "unlit", or a number of milliseconds to wait.
   */
  GuardStepper then(String script) {
    for (String part : script.split(", ", -1)) {
      if (part.matches("[0-9_]+")) {
        pass(Long.parseLong(part.replace("_", "")));
      } else if (part.matches("[+-].*")) {
        set("section " + part.substring(1) + (part.startsWith("+") ? " occupied" : " free"));
      } else if (part.endsWith("lit")) {
        set("light-proven " + (part.equals("lit") ? "yes" : "no"));
      } else if (part.matches("[A-Z].*")) {
        take(EventParser.parse(table, "command " + part));
      } else {
        set(part);
      }
    }
    return this;
  }

  private void set(String report) {
    int space = report.lastIndexOf(' ');
    String word = report.substring(space + 1);
    var slot = names.named(report.substring(0, space)).orElseThrow();
    assertThat(slot.words()).contains(word);
    inputs = inputs.withWord(slot, word);
    take(null);
  }

  private void pass(long millis) {
    long end = now + millis;
    while (step.deadlineMillis() <= end) {
      assertThat(step.deadlineMillis()).isGreaterThan(now);
      now = step.deadlineMillis();
      take(null);
    }
    now = end;
  }

  private void take(@Nullable Event event) {
    Inputs heard = inputs;
    for (Source peer : new Source[] {Source.SZZ, Source.FIELD}) {
      if (inputs.word(names.link(peer)).equals("down")) {
        heard = heard.withReport(peer, Map.of());
      }
    }
    step = guard.step(step.state(), heard, event, now);
  }

  GuardStepper start(GuardState state) {
    step = guard.step(state, inputs, null, now);
    return this;
  }

  GuardStepper restart() {
    return start(guard.decode(facts(), now));
  }

  GuardStepper forget() {
    return start(guard.withoutMemory(now));
  }

  Map<String, String> facts() {
    return guard.encode(step.state());
  }

  Leases leases() {
    return step.leases();
  }

  long deadline() {
    return step.deadlineMillis();
  }

  Movement movement(String name) {
    return Element.named(table.movements(), name).orElseThrow();
  }

  Signal signal(String name) {
    return Element.named(table.layout().signals(), name).orElseThrow();
  }

  GuardStepper dark(String expected) {
    return expect(leases().dark(), expected);
  }

  /** Dark lamps are leased for just so long, and then refused for that train. */
  GuardStepper dueAfter(long millis, String movement) {
    return then("" + (millis - 1)).dark(LEASED).then("1").dark("TRAIN_DUE " + movement);
  }

  /** Dark lamps are refused for just so long. */
  GuardStepper heldFor(long millis) {
    assertThat(then("" + (millis - 1)).leases().dark()).isNotNull();
    return then("1").dark(LEASED);
  }

  GuardStepper volno(String expected) {
    return expect(leases().volno(), expected);
  }

  GuardStepper permit(String movement, String code) {
    return expect(
        leases().permit(movement(movement)), code.equals(LEASED) ? code : code + " " + movement);
  }

  /** The permit is refused for just so long. */
  GuardStepper permitAfter(long millis, String movement) {
    return then("" + (millis - 1))
        .permit(movement, "WARNING_TOO_SHORT")
        .then("1")
        .permit(movement, LEASED);
  }

  GuardStepper prejezdnik(String name, boolean leased) {
    return expect(leases().prejezdnik(signal(name)), leased ? LEASED : "WARNING_TOO_SHORT " + name);
  }

  GuardStepper recovering(boolean expected) {
    assertThat(leases().recovering()).isEqualTo(expected);
    return this;
  }

  private GuardStepper expect(@Nullable Objection objection, String expected) {
    assertThat(
            objection == null ? LEASED : (objection.code() + " " + objection.subjectName()).strip())
        .isEqualTo(expected);
    return this;
  }
}
