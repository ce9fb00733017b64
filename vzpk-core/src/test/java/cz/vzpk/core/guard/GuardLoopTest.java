package cz.vzpk.core.guard;

import static cz.vzpk.core.guard.GuardStepper.LEASED;

import org.junit.jupiter.api.Test;

/**
 * G4 and G7 in a loop. At Dubina t_L is 27.9 s, and a train at 40 km/h is 71.82 s from the crossing
 * as it enters 2ST.
 */
class GuardLoopTest {
  private static final String DUE = "TRAIN_DUE X79-1K";
  private static final String CLOSED = "+2ST, lit, prejezdnik X79 closed, +1ST, -2ST";
  private static final String OUT = "prejezdnik X79 open";
  private static final String FOLLOWS = "+2ST, +1ST, -2ST";
  private static final String PASSES = "+B1, +1K, -1aK, -B1";
  private static final String DEPARTS = "+1K, lit, prejezdnik OX1 closed";

  private static GuardStepper dubina(String script) {
    return new GuardStepper("dubina-vzpk").then(script);
  }

  private static GuardStepper withoutPoints(String script) {
    return new GuardStepper(
            "dubina-vzpk",
            "points: [\"2\"]",
            "",
            "points: [2+], ",
            "",
            "points: [2-], ",
            "",
            "points: [2+], ",
            "",
            "points: [2-], ",
            "")
        .then(script);
  }

  @Test
  void anArrivingTrainIsDueByItsSpeedUntilTheLimitTime() {
    dubina("+2ST").dueAfter(43_920, "X79-1K").heldFor(136_080);
    dubina("point 2 minus, +2ST").dueAfter(43_920, "X79-2K");
  }

  @Test
  void aTrainThatLeavesOrMayHaveLeftIsNotDue() {
    for (String script :
        new String[] {
          "+1ST, +2ST",
          "+V2, +2ST",
          "+2ST, -2ST",
          "+2ST, point 2 minus",
          "+2ST, NUP 1",
          "+2ST, szz failed, szz ok",
          "VOP> 1, 5_000, +2ST",
          "+V1, +1K",
          "+2ST, +B1, +1K, -B1"
        }) {
      dubina(script + ", 60_000").dark(LEASED);
    }
  }

  @Test
  void aClosedPrejezdnikIsAnAuthorityUntilItsTrainHasPassedOnAnyTrack() {
    dubina(CLOSED + ", +V2, -1ST, +1aK, -V2, +B1, +1K, -1aK, -B1").dark(DUE).then(OUT).dark(LEASED);
    dubina(CLOSED + ", +V2, -1ST, +2aK, -V2, +B2, +2K, -2aK, -B2, " + OUT).dark(LEASED);
    dubina("+1ST, lit, prejezdnik OX76 closed").dark(DUE);
  }

  @Test
  void aPrejezdnikThatStaysClosedAfterAPassageIsForAnotherTrain() {
    String passed = DEPARTS + ", +B1, +1aK, -1K, -B1, +1K, ";
    dubina(passed + "1_999, prejezdnik OX1 open").dark(LEASED);
    dubina(passed + "2_000, prejezdnik OX1 open").dark("TRAIN_DUE OX1-3ST");
  }

  @Test
  void aVehicleBeforeThePrejezdnikActsOnItWhileAPassageIsInDoubt() {
    String doubted = DEPARTS + ", +B1, +1aK, -1K, +1K, -B1, ";
    dubina(doubted + "1_999, prejezdnik OX1 open").heldFor(13_001);
    dubina(doubted + "2_000, prejezdnik OX1 open").heldFor(118_000);
    dubina(CLOSED + ", +1K, +V2, -1ST, +1aK, -V2, +2ST, +B1, -1aK, -B1, 2_000, " + OUT)
        .heldFor(148_000);
  }

  @Test
  void aVehicleThatWasHalfOverBeforeItsAuthorityPassesAtOnce() {
    String leaves = "lit, prejezdnik OX1 closed, prejezdnik OX1 open, -1K, -B1";
    dubina("+1K, +B1, +1aK, " + leaves).dark(LEASED);
    dubina(DEPARTS + ", +B1, +1aK, prejezdnik OX1 open, -1K, 20_000")
        .restart()
        .then("+1K, " + leaves)
        .dark(LEASED);
    dubina("+1aK, +B1, +1K, " + leaves).heldFor(15_000);
    dubina("+1K, +B1, +1aK, -B1, 15_000, +B1, " + leaves).heldFor(15_000);
  }

  @Test
  void aPassageInDoubtCountsInItsTimeIfTheNextVehicleHasGone() {
    String near = CLOSED + ", +1K, +V2, -1ST, +1aK, -V2, ";
    String waits = near + "+2ST, +B1, -1aK, -B1, 5_000, ";
    dubina(waits + "+3ST, -2ST, 10_000, " + OUT).dark(LEASED);
    dubina(waits + "-2ST, " + OUT).heldFor(10_000);
    dubina(waits + "-2ST, 5_000, +2ST, " + OUT + ", 60_000").dark(DUE);
    dubina(waits + "+1ST, -2ST, 10_000, " + OUT).dark(DUE);
    dubina(waits + OUT + ", 12_000, -2ST").heldFor(15_000);
    dubina(near + "+B1, -B1, 5_000, +V2, -1aK, 10_000, " + OUT).dark(LEASED);
  }

  @Test
  void aVehicleThatDrawsBackFromOneTrackIsNotHeldForTheOther() {
    dubina("+1aK, +V2, lit, prejezdnik X79 closed, " + OUT + ", -1aK").heldFor(15_000);
    dubina("+1aK, " + CLOSED + ", " + OUT + ", -1aK, 60_000").dark("TRAIN_DUE X79-2K");
  }

  @Test
  void aTrackThatThePointsLeadAwayFromIsHeldOnlyForAVehicleSeenToTakeIt() {
    String turns = "+1aK, lit, prejezdnik X79 closed, +V2, -V2, " + OUT;
    dubina("point 2 minus, " + turns).heldFor(15_000);
    dubina(turns + ", 60_000").dark(DUE);
    dubina(CLOSED + ", +V2, -1ST, +1aK, point 2 minus, -V2, " + OUT + ", 60_000").dark(DUE);
  }

  @Test
  void anArrivalsPrejezdnikMayWaitForLostShuntWhileItsApproachIsFree() {
    String passed = CLOSED + ", 1_000, +V2, -1ST, +1aK, -V2, +B1, +1K, -1aK, -B1, ";
    withoutPoints(passed + "16_999, " + OUT).dark(LEASED);
    withoutPoints(passed + "17_000, " + OUT).dark(DUE);
    withoutPoints(passed + "2_000, +2ST, " + OUT).dark(DUE);
  }

  @Test
  void eachTrainPastThePrejezdnikIsHeldUntilItsOwnPassage() {
    String three = CLOSED + ", +V2, -1ST, +1aK, -V2, " + FOLLOWS + ", +V2, -1ST, " + FOLLOWS;
    dubina(three + ", " + OUT + ", " + PASSES + ", 20_000, -1K")
        .dark(DUE)
        .then("+1aK, -V2, " + PASSES + ", 20_000, -1K")
        .dark(DUE)
        .then("+V2, -1ST, +1aK, -V2, " + PASSES)
        .dark(LEASED);
  }

  @Test
  void aFollowerIsHeldHoweverCloseItIsAndOverARestart() {
    String two = CLOSED + ", +V2, -1ST, " + FOLLOWS + ", " + OUT + ", +1aK, -V2";
    dubina(two + ", " + PASSES).heldFor(148_000);
    dubina(two + ", +B1, +1K, +V2, -1ST, -1aK, +1aK, -V2, -B1").heldFor(148_000);
    dubina(two).restart().then(PASSES + ", 60_000").dark(DUE);
    dubina(two + ", " + PASSES + ", NUP 1").dark(LEASED);
  }

  @Test
  void aVehicleThatLeavesByTheSameSectionsIsNoFollower() {
    String arrives = CLOSED + ", +V2, -1ST, +1aK, ";
    dubina(arrives + "+2K, +B2, +2aK, -2K, -B2, -V2, " + PASSES + ", " + OUT).dark(LEASED);
    dubina(arrives + "-V2, +2aK, +V2, +2ST, +1ST, " + PASSES + ", " + OUT).dark(LEASED);
  }

  @Test
  void aPrejezdnikThatClosesBrieflyBehindALeavingTrainIsNoAuthority() {
    String leaving = "+B1, +1aK, -B1, lit, prejezdnik X79 closed";
    dubina(leaving).dark(DUE).then("16_999, " + OUT).dark(LEASED);
    dubina(leaving + ", 17_000, " + OUT).dark(DUE);
    dubina("+2ST, " + leaving + ", " + OUT).dark(DUE);
    dubina("+B2, -B2, " + DEPARTS + ", prejezdnik OX1 open").dark("TRAIN_DUE OX1-3ST");
  }

  @Test
  void theSecondPartOfTheLimitTimeOrACommandEndsTheWarning() {
    dubina(CLOSED + ", " + OUT).heldFor(148_000);
    dubina(DEPARTS + ", prejezdnik OX1 open").heldFor(118_000);
    dubina(CLOSED + ", " + OUT + ", NUP 2").dark(LEASED);
    dubina(CLOSED + ", VOP> 1").dark(DUE).then(OUT).dark(LEASED);
    dubina(CLOSED + ", " + OUT + ", link szz down, NUP 1, 5_000, link szz up").dark(LEASED);
    dubina(CLOSED + ", " + OUT + ", VOP< 1").dark(DUE);
  }

  @Test
  void aVehicleThatIsUnseenForLongHasLeft() {
    dubina(CLOSED + ", " + OUT + ", -1ST").heldFor(15_000);
    dubina(CLOSED + ", -1ST, 15_000, +B1, +1aK, -B1, " + OUT).dark(LEASED);
    dubina(CLOSED + ", -1ST, 5_000, +1ST, " + OUT + ", 60_000").dark(DUE);
    dubina("+1ST, -1ST, lit, prejezdnik X79 closed, " + OUT).heldFor(15_000);
  }

  @Test
  void anArrivalsPrejezdnikIsNoAuthorityWhileItsApproachIsEmpty() {
    String closed = "+V2, 1_000, -V2, 15_000, lit, prejezdnik X79 closed, 5_000";
    withoutPoints(closed).dark(DUE).then(OUT).dark(LEASED);
    withoutPoints(closed + ", +2ST, " + OUT).heldFor(148_000);
  }

  @Test
  void aRestartIsNoSignThatAVehicleHasLeft() {
    dubina(CLOSED + ", " + OUT).restart().heldFor(150_000);
  }

  @Test
  void withNoPointAVehicleCanLeaveOnlyAtTheFarEnd() {
    withoutPoints(CLOSED + ", " + OUT + ", 1_000, -1ST, 100_000").dark(DUE);
    withoutPoints(CLOSED + ", " + OUT + ", +2ST, -1ST, -2ST").heldFor(15_000);
    withoutPoints("+2ST, -2ST, lit, prejezdnik X79 closed, " + OUT).heldFor(15_000);
    withoutPoints(CLOSED + ", " + OUT + ", link field down, link field up, 1_000, -1ST")
        .recovering(true)
        .heldFor(15_000);
  }

  @Test
  void notYieldsToAClosedPrejezdnik() {
    dubina(CLOSED + ", NOT").dark(DUE).then(OUT).dark(LEASED);
    dubina(CLOSED + ", NOT, 2_000, " + OUT).dark(DUE);
  }

  @Test
  void aPrejezdnikWaitsForTheLightOfItsOwnPlace() {
    dubina("0")
        .prejezdnik("X79", false)
        .then("lit")
        .prejezdnik("X79", true)
        .prejezdnik("OX76", true)
        .prejezdnik("OX1", false)
        .permitAfter(26_730, "OX1-3ST")
        .prejezdnik("OX1", true);
  }

  @Test
  void aRepeaterWaitsForAVehicleThatWasAlreadyPastTheKmenovy() {
    dubina("+1ST, lit, 16_379")
        .prejezdnik("OX76", false)
        .prejezdnik("X79", true)
        .then("1")
        .prejezdnik("OX76", true);
    dubina("+2ST, +V2, lit, +1ST").prejezdnik("OX76", true);
    dubina("+V2, lit").prejezdnik("OX76", true);
  }

  @Test
  void aRepeaterOutlastsABreakInTheLightAsItsPermitDoes() {
    dubina(CLOSED + ", unlit, 1_999, lit").prejezdnik("OX76", true);
    dubina(CLOSED + ", unlit, 2_000, lit").prejezdnik("OX76", false).prejezdnik("X79", true);
  }

  @Test
  void aPermitDoesNotOutliveDarkLamps() {
    dubina("lit, 30_000, unlit, 1_999")
        .permit("OX1-3ST", LEASED)
        .then("1")
        .permit("OX1-3ST", "WARNING_TOO_SHORT");
    dubina("lit, 30_000, unlit, aspect stuj")
        .permit("OX1-3ST", LEASED)
        .then("aspect idle")
        .permit("OX1-3ST", "WARNING_TOO_SHORT");
    dubina("lit, 30_000, unlit, aspect volno").permit("OX1-3ST", "WARNING_TOO_SHORT");
  }

  @Test
  void aVehicleAtAnOpenPrejezdnikDoesNotForbidVolno() {
    dubina("+1K").volno(LEASED).then("+1aK").volno("VEHICLE_NEAR 1aK");
    dubina(DEPARTS).volno("TRAIN_DUE OX1-3ST");
  }
}
