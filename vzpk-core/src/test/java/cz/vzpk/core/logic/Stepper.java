package cz.vzpk.core.logic;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.examples.AtRest;
import cz.vzpk.core.examples.ExampleTables;
import cz.vzpk.core.input.EventParser;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Steps the logic of an example table by hand, with no field to answer it. */
public final class Stepper {
  public final Crossing crossing;

  private final Vocabulary names;
  private Inputs inputs;
  private Step step;

  /**
   * At rest, on a table in which the first of each {@code from} is replaced by the {@code to} after
   * it.
   */
  public Stepper(String table, String... fromAndTo) {
    this(ExampleTables.table(table, fromAndTo), Map.of());
  }

  public Stepper(CrossingTable table, Map<String, String> facts) {
    crossing = new Crossing(table);
    names = crossing.vocabulary();
    inputs = AtRest.inputs(table, names);
    for (Slot<?> slot : names.slots(Source.FIELD)) {
      for (String word : List.of("up", "open")) {
        inputs = slot.words().contains(word) ? inputs.withWord(slot, word) : inputs;
      }
    }
    step = crossing.step(crossing.start(facts, true, 0), inputs, null, 0);
  }

  /** One step for each: an event, or inputs that change together and are joined by "and". */
  public Stepper then(String... happenings) {
    for (String happening : happenings) {
      boolean event = happening.matches("(command|radio|button|remote) .*");
      for (String setting : event ? new String[0] : happening.split(" and ")) {
        int cut = setting.lastIndexOf(' ');
        Slot<?> slot = names.named(setting.substring(0, cut)).orElseThrow();
        assertThat(slot.words()).contains(setting.substring(cut + 1));
        inputs = inputs.withWord(slot, setting.substring(cut + 1));
      }
      step =
          crossing.step(
              step.state(),
              inputs,
              event ? EventParser.parse(crossing.table(), happening) : null,
              step.state().atMillis());
    }
    return this;
  }

  /** One step for each section: "+" before its name occupies it, and "-" frees it. */
  public Stepper run(String sections) {
    return then(
        Stream.of(sections.split(" "))
            .map(
                each ->
                    "section " + each.substring(1) + (each.startsWith("+") ? " occupied" : " free"))
            .toArray(String[]::new));
  }

  /** Steps at each deadline on the way, and at the end. */
  public Stepper after(long millis) {
    long end = step.state().atMillis() + millis;
    do {
      step = crossing.step(step.state(), inputs, null, Math.min(end, step.deadlineMillis()));
    } while (step.state().atMillis() < end);
    return this;
  }

  public Inputs inputs() {
    return inputs;
  }

  public State state() {
    return step.state();
  }

  public Outputs outputs() {
    return step.outputs();
  }

  public List<Reason> causes() {
    return outputs().causes();
  }

  public Map<String, String> facts() {
    return crossing.facts(step.state());
  }

  /** Why a permit is withheld, or null. */
  public Why withheld(String movement) {
    return outputs().permits().stream()
        .filter(permit -> permit.movement().name().equals(movement))
        .findFirst()
        .orElseThrow()
        .withheld();
  }

  /** Why a command is refused, or null. */
  public Reason refusal(String command) {
    return then("command " + command).step.answer().refusal();
  }
}
