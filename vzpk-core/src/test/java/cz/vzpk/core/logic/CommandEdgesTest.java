package cz.vzpk.core.logic;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calling-on and the commands at their edges. */
class CommandEdgesTest {
  private static final String BOREK = "borek-vzpk2";
  private static final String TRACK_4 = "point 8 minus and point 9 minus";
  private static final Reason CALLED = Why.CALLING_ON_TRAIN.about("PN-L4-1TK");

  @Test
  void aTrainOnCallingOnIsOneCauseAndIsFollowedBeyondTheCrossing() {
    Stepper logic =
        new Stepper(BOREK).then(TRACK_4, "section 4K occupied and signal L4 calling-on");
    assertThat(logic.causes()).containsExactly(CALLED);
    assertThat(
            logic
                .run("+B4I")
                .then("signal L4 stop")
                .run("+V8 -4K -B4I")
                .then("command NUP 4")
                .run("+V9 -V8")
                .causes())
        .isEmpty();
  }

  @Test
  void itsPassageCountsFromTheVeryFirstStep() {
    assertThat(
            new Stepper(BOREK)
                .then(TRACK_4, "section 4K occupied and signal L4 calling-on")
                .run("+B4I +V8 -4K -B4I")
                .then("signal L4 stop")
                .causes())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"', before: 4K}', 4K", "}, V4"})
  void itsStujOutlastsThePassageWhileAVehicleIsLeftBeforeTheSignal(String ending, String section) {
    Stepper logic =
        new Stepper(BOREK, ", before: 4K}", ending)
            .then(TRACK_4, "signal L4 calling-on")
            .run("+4K +B4I")
            .then("signal L4 stop")
            .run("+V8 +V4 -B4I")
            .after(15_000);
    assertThat(logic.run(section.equals("4K") ? "-V4" : "-4K").causes()).contains(CALLED);
    assertThat(logic.run("-" + section).causes()).doesNotContain(CALLED);
  }

  @Test
  void aCallingOnMovementMayStandFirstInTheTable() {
    String row = "    - {callingOn: L1-1TK, track: \"1\", V: 40, approaches: [{sections: [1K]}]}\n";
    assertThat(
            new Stepper("rovna-vzpk", row, "", "  movements:\n", "  movements:\n" + row)
                .then("signal L1 calling-on")
                .withheld("PN-L1-1TK"))
        .isNull();
  }

  @Test
  void anEmergencyShuntFromASignalThatCoversNothingLeavesVolno() {
    assertThat(
            new Stepper("olsany-vzpk").then("radio 5", "route Se1-1K emergency").outputs().aspect())
        .isEqualTo(Aspect.VOLNO);
  }

  @Test
  void anExclusionCoversTheCrossingSectionOfItsOwnTrackOnly() {
    assertThat(new Stepper("rovna-vzpk").then("command VOP> 3").run("+B3 +B5").causes())
        .containsExactly(Why.UNANNOUNCED.about("B5"));
  }

  @Test
  void aSharedSectionCountsWhileThePointsLeadToTheOtherTrack() {
    Stepper logic =
        new Stepper(
                BOREK,
                "train, signal: Lc2, sections: [B2I, 2aK]",
                "train, signal: Lc2, points: [9+], sections: [B2I, 2aK, V9]",
                "    V9: [9+]",
                "    V9: []")
            .then("command VOP> 4")
            .run("+V9");
    assertThat(logic.causes()).containsExactly(Why.UNANNOUNCED.about("V9"));
    assertThat(logic.then("point 9 minus").causes()).isEmpty();
  }

  @Test
  void aRefusedExclusionNamesTheMovement() {
    assertThat(new Stepper(BOREK).then("signal Lc2 calling-on").refusal("VOP> 2"))
        .isEqualTo(Why.MOVEMENT_SET.about("PN-Lc2-2aK"));
    assertThat(new Stepper(BOREK).then("route Lc2-2aK locked", "link szz down").refusal("VOP> 2"))
        .isEqualTo(Why.STATION_UNKNOWN.about("Lc2-2aK"));
  }

  private static Stepper withButton() {
    return new Stepper(
        "rovna-vzpk",
        "driver:\n",
        "driver:\n  buttons: {T1: {track: \"1\", direction: odd, time: 300}}\n");
  }

  @ParameterizedTest
  @CsvSource({
    "button T1, button T1, first=130000 timed",
    "remote 1, button T1, first=240000",
    "button T1, remote 1, first=240000",
    "remote 1, remote 1, first=240000"
  })
  void onlyButtonsAloneEndByTheClock(String first, String second, String fact) {
    assertThat(withButton().then(first, second).facts())
        .containsEntry("departure 1 odd", "phase=first-part " + fact);
  }

  @Test
  void aButtonsTimeRunsInAStaffedOrFailedStationButNotInASilentOne() {
    Reason departure = Why.DEPARTURE.about("1 odd");
    Stepper logic = withButton().then("button T1");
    assertThat(logic.after(299_999).causes()).containsExactly(departure);
    assertThat(logic.after(1).causes()).isEmpty();
    assertThat(withButton().then("button T1", "szz failed").after(300_000).causes())
        .doesNotContain(departure);
    assertThat(withButton().then("button T1", "link szz down").after(400_000).causes())
        .contains(departure);
  }

  @Test
  void nupDuringASilenceWithdrawsThePermitOfAnArmedMovement() {
    Stepper logic =
        new Stepper("borek-vzpk2")
            .then("route Lc2-2aK locked", "szz failed", "command NUP 2", "szz ok");

    assertThat(logic.withheld("Lc2-2aK")).isEqualTo(Why.WITHDRAWN);
  }

  @Test
  void underKindRNupWaitsForTheReleaseOnlyAtAMarkerThatHasBeenClear() {
    String[] kindR = {
      "kind: KLI", "kind: RLI", "- route: Lc1-1aK", "- startedBy: driver\n      route: Lc1-1aK"
    };
    String[] departure = {"route Lc1-1aK locked", "section 1K occupied", "command DEPART 1 odd"};

    assertThat(new Stepper("vresna-vzpk", kindR).then(departure).then("command NUP 1").causes())
        .isEmpty();
    assertThat(
            new Stepper("vresna-vzpk", kindR)
                .then(departure)
                .then("signal Lc1 dark", "signal Lc1 stop", "command NUP 1")
                .causes())
        .containsExactly(Why.APPROACH.about("Lc1-1aK"));
  }
}
