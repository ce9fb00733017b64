package cz.vzpk.core.logic;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.Change;
import cz.vzpk.core.output.Health;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Why;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Barriers and faults, to the millisecond. */
class EquipmentEdgesTest {
  private static final String PROVEN = "light-proven yes and sound-proven yes";

  private final Stepper logic = new Stepper("lhota-vzpk2");

  private static String booms(String position) {
    return "barrier Z1 " + position + " and barrier Z2 " + position;
  }

  private Stepper lowered() {
    return logic
        .then("command UZ", PROVEN)
        .after(17_000)
        .then("drive down and " + booms("between"))
        .after(6_000)
        .then(booms("down"));
  }

  @Test
  void barriersAreOrderedDownAfterThePreWarningAndNoSooner() {
    assertThat(logic.then("command UZ", PROVEN).after(16_999).outputs().barriers())
        .isEqualTo(BarrierOrder.HOLD);
    assertThat(logic.after(1).outputs().barriers()).isEqualTo(BarrierOrder.CLOSE);
  }

  @ParameterizedTest
  @CsvSource({"4799, EMERGENCY", "4800, READY"})
  void theFastestLowering(long millis, Health health) {
    assertThat(
            logic
                .then("command UZ", "drive down and " + booms("between"))
                .after(millis)
                .then(booms("down"))
                .outputs()
                .health())
        .isEqualTo(health);
  }

  @ParameterizedTest
  @CsvSource({"7199, READY", "7200, EMERGENCY"})
  void theSlowestRaising(long millis, Health health) {
    assertThat(
            lowered()
                .then("command ZUZ", "drive up and " + booms("between"))
                .after(millis)
                .then(booms("up"))
                .outputs()
                .health())
        .isEqualTo(health);
  }

  @Test
  void aLiftedBarrierIsAFaultUntilItIsDownAgain() {
    assertThat(lowered().then("barrier Z1 between").outputs().faults())
        .containsExactly(Why.BARRIER_LIFTED.about("Z1"));
    assertThat(logic.then("barrier Z1 down").outputs().faults()).isEmpty();
  }

  @Test
  void aBarrierThatIsDownAsSoonAsItIsDrivenHasFallen() {
    assertThat(logic.then("command UZ", "drive down and " + booms("down")).outputs().faults())
        .contains(Why.BARRIER_FAST.about("Z1"));
  }

  @Test
  void barriersThatWereOrderedUpEarnNoPermitWhileTheyStillReadDown() {
    lowered().then("command ZUZ", "section SK occupied and route S-4K locked");
    assertThat(logic.withheld("S-4K")).isEqualTo(Why.BARRIERS_NOT_DOWN);
    assertThat(logic.after(16_999).withheld("S-4K")).isEqualTo(Why.BARRIERS_NOT_DOWN);
    assertThat(logic.after(1).withheld("S-4K")).isNull();
  }

  @Test
  void barriersThatTheFieldLoweredByItselfEarnIt() {
    logic.then(
        "section SK occupied and route S-4K locked", PROVEN, "drive down and " + booms("between"));
    assertThat(logic.after(6_000).then(booms("down")).withheld("S-4K")).isNull();
  }

  @Test
  void aFailingRecorderIsAnEmergency() {
    assertThat(logic.then("recorder-failing yes").outputs().health()).isEqualTo(Health.EMERGENCY);
  }

  @Test
  void stujIsTheFirstReasonAgainstVolnoAndALongOneSaysSo() {
    Outputs before = logic.then("command UZ").outputs();
    assertThat(before.volnoWithheld()).startsWith(Why.STUJ.reason());
    assertThat(Change.between(before, logic.after(300_001).outputs()))
        .extracting(Change::text)
        .singleElement()
        .asString()
        .startsWith("long-warning on: ");
  }
}
