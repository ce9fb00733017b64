package cz.vzpk.core.logic;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Health;
import cz.vzpk.core.output.Why;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rule E9: the aspect that the field reports, against the order. */
class FieldAspectTest {
  private final Stepper logic = new Stepper("borek-vzpk2").then("route Lc2-2aK locked");

  @ParameterizedTest
  @CsvSource({"command UZ, volno", "command UZ, idle", "route L-2K locked, volno"})
  void aFreerAspectIsAFailureAfterTwoSecondsAndTakesThePermits(String order, String given) {
    logic.then("aspect " + given, order).after(1_999);
    assertThat(logic.outputs().health()).isEqualTo(Health.READY);
    assertThat(logic.withheld("Lc2-2aK")).isNull();

    logic.after(1);
    assertThat(logic.outputs().health()).isEqualTo(Health.FAILURE);
    assertThat(logic.outputs().faults()).containsExactly(Why.FIELD_FREER.reason());
    assertThat(logic.outputs().aspect()).isEqualTo(Aspect.STUJ);
    assertThat(logic.withheld("Lc2-2aK")).isEqualTo(Why.FAILURE);
  }

  @Test
  void anOrderOfStujDoesNotStartTheTimeAgain() {
    logic.then("aspect volno").after(1_500).then("command UZ").after(500);
    assertThat(logic.outputs().health()).isEqualTo(Health.FAILURE);
  }

  @Test
  void theFailureLastsUntilTheFieldIsSeenToGiveStuj() {
    logic.then("aspect idle", "command UZ").after(2_000).then("command ZUZ").after(60_000);
    assertThat(logic.causes()).containsExactly(Why.FIELD_FREER.reason());
    assertThat(logic.facts()).containsEntry("field", "freer");
    assertThat(logic.then("link field down", "aspect stuj").outputs().faults())
        .contains(Why.FIELD_FREER.reason());
    assertThat(logic.then("link field up").outputs().health()).isEqualTo(Health.READY);
  }

  @Test
  void notOpensTheCrossingButDoesNotMendTheField() {
    logic.then("aspect volno").after(2_000).then("command NOT", "aspect stuj");
    assertThat(logic.outputs().aspect()).isEqualTo(Aspect.IDLE);
    assertThat(logic.outputs().health()).isEqualTo(Health.FAILURE);
  }

  @Test
  void aRestartDoesNotForgetIt() {
    Stepper again = new Stepper(logic.crossing.table(), Map.of("field", "freer"));
    assertThat(again.then("aspect idle").outputs().health()).isEqualTo(Health.FAILURE);
  }

  @ParameterizedTest
  @CsvSource({"radio 5, idle, volno", "radio 5, stuj, volno", "route L-2K locked, stuj, idle"})
  void aMoreRestrictiveAspectIsAnEmergencyWhileItLasts(String order, String given, String right) {
    logic.then("aspect " + given, order).after(2_999);
    assertThat(logic.outputs().health()).isEqualTo(Health.READY);

    logic.after(1);
    assertThat(logic.outputs().health()).isEqualTo(Health.EMERGENCY);
    assertThat(logic.outputs().faults()).containsExactly(Why.FIELD_STRICTER.reason());
    assertThat(logic.withheld("Lc2-2aK")).isNull();
    assertThat(logic.then("aspect " + right).outputs().health()).isEqualTo(Health.READY);
  }

  @Test
  void aFieldThatObeysInTimeIsNoFault() {
    for (int i = 0; i < 3; i++) {
      logic.then("aspect idle", "command UZ").after(1_900).then("aspect stuj");
      logic.then("command ZUZ").after(2_900);
      assertThat(logic.outputs().faults()).isEmpty();
    }
  }

  @Test
  void aFieldThatDoesNotReportItsAspectIsNotJudgedByIt() {
    assertThat(logic.then("command UZ").after(10_000).outputs().faults()).isEmpty();
  }
}
