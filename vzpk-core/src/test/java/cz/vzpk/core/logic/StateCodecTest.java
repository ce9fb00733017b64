package cz.vzpk.core.logic;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.StateCodec;
import cz.vzpk.core.examples.ExampleTables;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.output.Health;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The images in the two files are as their formats' writers gave them, each with its table and its
 * stored facts. They are never written again: a change to the state needs a new format.
 */
class StateCodecTest {
  private final Stepper logic = new Stepper("borek-vzpk2").then("route Lc2-2aK locked").run("+2K");
  private final String image = StateCodec.write(logic.state());

  @ParameterizedTest(name = "{0} {1}")
  @CsvFileSource(
      resources = {"/images-format-1.txt", "/images-format-2.txt"},
      delimiter = '|',
      maxCharsPerColumn = 20_000)
  void anImageOfEachFormatHoldsTheFactsThatItWasWrittenWith(
      String table, String facts, String old) {
    Crossing crossing = new Crossing(ExampleTables.table(table));
    Inputs inputs = crossing.vocabulary().unknown();
    State state = StateCodec.read(old, inputs).orElseThrow();

    assertThat(crossing.facts(state)).hasToString(facts);
    assertThat(StateCodec.read(StateCodec.write(state), inputs)).contains(state);
    assertThat(crossing.step(state, inputs, null, state.atMillis()).outputs().health())
        .isEqualTo(Health.FAILURE);
  }

  @Test
  void theLogicGoesOnFromAnImageAsFromTheState() {
    State back = StateCodec.read(image, logic.inputs()).orElseThrow();
    assertThat(logic.crossing.step(back, logic.inputs(), null, 9_000))
        .isEqualTo(logic.crossing.step(logic.state(), logic.inputs(), null, 9_000));
  }

  @ParameterizedTest
  @CsvSource({
    "^2, 3",
    "Desk, Dusk",
    "false, no",
    "WARNING, ALARM",
    "Timer -1, Timer x",
    "$, ' 0'",
    "' -1$', ''",
    "Traffic 4, Traffic -4",
    "Traffic 4, Traffic 2000000000"
  })
  void aDamagedImageOrOneOfALaterFormatIsDeclined(String pattern, String damage) {
    String damaged = image.replaceFirst(pattern, damage);
    assertThat(damaged).isNotEqualTo(image);
    assertThat(StateCodec.read(damaged, logic.inputs())).isEmpty();
  }
}
