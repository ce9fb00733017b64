package cz.vzpk.tables;

import static cz.vzpk.tables.Samples.check;
import static cz.vzpk.tables.Samples.codes;
import static cz.vzpk.tables.Samples.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cz.vzpk.tables.source.BadInputException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class EntranceChecksTest {
  private static final Path SIDING = Path.of("scenarios/tables/brezi-siding.yaml");
  private static final String SHORT = "5K: [31.100,";

  private static List<String> found(String... fromAndTo) {
    return codes(check(edited(SIDING, fromAndTo))).stream()
        .filter(code -> code.endsWith(" entrance"))
        .toList();
  }

  @Test
  void acceptsANearSignalWhoseVehicleIsSeenInTime() {
    assertThat(found()).isEmpty();
  }

  @Test
  void refusesANearSignalAtWhichAVehicleWouldWaitUnseen() {
    assertThatThrownBy(() -> Tables.parse(edited(SIDING, ", before: 5K", ""), "t.yaml"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("t.yaml:")
        .hasMessageContaining(
            "signal Se5 leads into the approach of Lc1-1a 298 m from the crossing")
        .hasMessageContaining("Give the signal 'before'");
  }

  @Test
  void needsNoBeforeWhereTheApproachComesByThatSignalOrItIsFarEnough() {
    assertThat(
            found(
                "L: {km: 30.900, direction: odd, before: 1LT}", "L: {km: 31.000, direction: odd}"))
        .isEmpty();
    assertThat(
            found(
                "Se5: {km: 31.200, direction: odd, before: 5K}",
                "Se5: {km: 30.943, direction: odd}"))
        .isEmpty();
    assertThat(
            found(
                "Se5: {km: 31.200, direction: odd, before: 5K}",
                "Se5: {km: 30.944, direction: odd}"))
        .containsExactly("error entrance");
  }

  @Test
  void refusesATrainRouteWhoseTrainIsSeenTooLate() {
    String yaml =
        edited(SIDING, "5K: [30.900,", SHORT, "Se5-1: {kind: shunt", "Se5-1: {kind: train");
    assertThatThrownBy(() -> Tables.parse(yaml, "t.yaml"))
        .hasMessageContaining("is first seen in 5K, 157 m too late");
    assertThat(found("5K: [30.900,", "5K: [30.943,", "Se5-1: {kind: shunt", "Se5-1: {kind: train"))
        .isEmpty();
  }

  @Test
  void holdsASidingToShuntingSpeedAndOnlyWarnsSinceItMayEndThere() {
    assertThat(found("5K: [30.900,", SHORT)).isEmpty();
    assertThat(found("5K: [30.900,", "5K: [31.190,")).containsExactly("warning entrance");
  }

  @Test
  void followsAWayInFromSignalToSignal() {
    assertThat(
            found(
                "5K: [30.900,",
                "7K: [30.700, 31.190]\n  5K: [31.190,",
                "  Se5: {",
                "  Se7: {km: 31.190, direction: odd, before: 7K}\n  Se5: {",
                "  Se5-1: {",
                "  Se7-5: {kind: shunt, signal: Se7, sections: [5K]}\n  Se5-1: {"))
        .isEmpty();
  }
}
