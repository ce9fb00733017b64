package cz.vzpk.core.crossing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.logic.Stepper;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.Health;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Permit;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.CrossingTable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** E7. No sound table reaches these outputs, so they are made up. */
class InvariantsTest {
  private final Stepper logic = new Stepper("borek-vzpk2").then("route Lc2-2aK locked");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
link szz down        | STUJ  | READY   | false | false | a vital input is lost
link field down      | STUJ  | READY   | false | false | a vital input is lost
szz ok               | STUJ  | FAILURE | true  | false | a permit is given in failure
szz ok               | IDLE  | READY   | true  | true  | a permit is given while
szz ok               | VOLNO | FAILURE | false | false | Volno is given in failure
szz ok               | VOLNO | READY   | false | true  | Volno is given in failure, or while
section B4I occupied | VOLNO | READY   | false | false | with a vehicle on the crossing
""")
  void objects(
      String input,
      Aspect aspect,
      Health health,
      boolean permitted,
      boolean interrupted,
      String message) {
    List<Permit> permits = permitted ? logic.outputs().permits() : List.of();
    Outputs outputs =
        new Outputs(
            aspect,
            health,
            BarrierOrder.OPEN,
            permits,
            false,
            List.of(),
            false,
            List.of(),
            interrupted ? List.of(Why.UZ.reason()) : List.of(),
            List.of(),
            List.of(),
            List.of());
    Inputs inputs = logic.then(input).inputs();
    Scene scene =
        new Scene(
            new Plan(logic.crossing.table(), logic.crossing.table()), inputs, inputs, 0, null);
    assertThatThrownBy(() -> Invariants.check(outputs, scene))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(message);
  }

  @Test
  void stopsAStepOnATableThatForgetsItsCrossingSections() {
    CrossingTable t = logic.crossing.table();
    CrossingTable forgetful =
        new CrossingTable(
            t.station(),
            t.line(),
            t.crossing(),
            t.kind(),
            t.km(),
            t.interlocking(),
            true,
            t.basic(),
            t.layout(),
            t.equipment(),
            List.of(),
            t.movements(),
            List.of(),
            List.of(),
            null);
    Stepper volno = new Stepper(forgetful, Map.of()).then("radio 5");
    assertThatThrownBy(() -> volno.run("+B2I"))
        .hasMessage("Volno is given with a vehicle on the crossing");
  }
}
