package cz.vzpk.core.guard;

import static cz.vzpk.core.guard.GuardStepper.LEASED;

import org.junit.jupiter.api.Test;

/**
 * G2 to G4 and G7 in a loop. At Dubina t_L is 27.9 s, and a train at 40 km/h is 71.82 s from the
 * crossing as it enters 2ST.
 */
class GuardLoopTest {
  private static final String DUE = "TRAIN_DUE X79-1K";
  private static final String CLOSED = "+2ST, 2_000, lit, prejezdnik X79 closed, +1ST, -2ST";
  private static final String OUT = "prejezdnik X79 open";
  private static final String FOLLOWS = "+2ST, +1ST, -2ST";
  private static final String PASSES = "+B1, +1K, -1aK, -B1";
  private static final String DEPARTS = "+1K, 2_000, lit, prejezdnik OX1 closed";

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
          "+2ST, +1ST, -1ST",
          "+2ST, +B1, +1K, -B1"
        }) {
      dubina(script + ", 60_000").dark(LEASED);
    }
  }

  @Test
  void aClosedPrejezdnikIsAnAuthorityUntilItsTrainHasPassedOnAnyTrack() {
    dubina(CLOSED + ", +V2, -1ST, +1aK, -V2, +B1, +1K, -1aK, -B1").dark(DUE).then(OUT).dark(LEASED);
    dubina(CLOSED + ", +V2, -1ST, +2aK, -V2, +B2, +2K, -2aK, -B2, " + OUT).dark(LEASED);
    dubina(CLOSED + ", +V2, -1ST, +2aK, -V2, " + OUT).dark("TRAIN_DUE X79-2K");
    dubina("+1ST, lit, prejezdnik OX76 closed").dark(DUE);
    dubina("+2ST, +1ST, -2ST, 2_000, lit, prejezdnik OX76 closed, prejezdnik OX76 open")
        .heldFor(148_000);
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
    dubina(DEPARTS + ", +B1, +1aK, section B1 unknown, -B1, prejezdnik OX1 open").heldFor(15_000);
    String waits = CLOSED + ", +V2, -1ST, +1aK, -V2, +2ST, " + PASSES;
    dubina(waits + ", 1_999, " + OUT).dark(LEASED);
    dubina(waits + ", 2_000, " + OUT).heldFor(148_000);
  }

  @Test
  void aPrejezdnikIsNoAuthorityUntilBothChannelsKnowOfAVehicle() {
    String closed = "lit, prejezdnik X79 closed, 5_000, ";
    dubina(closed + "0").dark(DUE).then(OUT).dark(LEASED);
    dubina(closed + "+2ST, 1_999, " + OUT).dark(LEASED);
    dubina(closed + "+2ST, 2_000, " + OUT).heldFor(148_000);
  }

  @Test
  void aTrainThatHasArrivedMayTurnBackAndDepart() {
    dubina("+1aK, " + PASSES + ", 2_000, lit, prejezdnik OX1 closed, prejezdnik OX1 open")
        .heldFor(118_000);
  }

  @Test
  void itYieldsToVehiclesThatMeetOrReverse() {
    for (String script :
        new String[] {
          "+1aK", "+2K, +B2, -B2", "+V2, -V2", "+2ST, -1ST", "+V2, +1K, +1aK, +B1, -B1"
        }) {
      dubina(CLOSED + ", " + OUT).dark(DUE).then(script).dark(LEASED);
    }
    dubina("+1aK, +V2, 2_000, lit, prejezdnik X79 closed").dark(DUE).then(OUT).dark(LEASED);
  }

  @Test
  void doubtLastsUntilTheOnlyVehicleIsAtTheOuterEnd() {
    String doubted = CLOSED + ", +V2, -V2, 20_000, ";
    dubina(doubted + "+V2, +1aK, 20_000, " + OUT).dark(LEASED);
    dubina(doubted + "+2ST, -1ST, 2_000, " + OUT).heldFor(148_000);
  }

  @Test
  void aThrownPointAloneCastsNoDoubt() {
    dubina(CLOSED + ", " + OUT + ", point 2 minus, +V2, point 2 plus, -1ST").heldFor(148_000);
  }

  @Test
  void eachTrainPastThePrejezdnikIsHeldUntilItsOwnPassage() {
    String three = CLOSED + ", +V2, -1ST, +1aK, -V2, " + FOLLOWS + ", +V2, -1ST, " + FOLLOWS;
    dubina(three + ", " + OUT + ", " + PASSES + ", 20_000")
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
  void aVehicleThatHasJustComeOverTheCrossingIsTakenToBeLeaving() {
    String leaving = "+B1, +1aK, +V2, +1ST, +2ST, -B1, -1aK, -V2, -1ST, lit, prejezdnik X79 closed";
    dubina(leaving).dark(DUE).then("16_999, " + OUT).dark(LEASED);
    dubina(leaving + ", 17_000, " + OUT).dark(DUE);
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
  void aLoneTrainThatVanishesHasLostShunt() {
    String lost = CLOSED + ", " + OUT + ", -1ST";
    dubina(lost).heldFor(15_000);
    dubina(lost + ", 14_000, +1ST").heldFor(134_000);
    dubina(lost + ", 14_000, +1aK").heldFor(134_000);
    dubina(CLOSED + ", +V2, -1ST, +1aK, -V2, +B1, -1aK, " + OUT + ", -B1").heldFor(15_000);
    dubina(DEPARTS + ", prejezdnik OX1 open, -1K").heldFor(15_000);
  }

  @Test
  void aTrainThatVanishesIsLetGoIfSomethingExplainsIt() {
    dubina(CLOSED + ", " + OUT + ", -1ST, 5_000, +2ST").dark(LEASED);
    dubina(CLOSED + ", " + OUT + ", +V2, -1ST, +2ST, -V2").dark(LEASED);
    dubina(CLOSED + ", " + OUT + ", point 2 minus, -1ST").dark("TRAIN_DUE X79-2K");
    dubina(CLOSED + ", +V2, -1ST, +1aK, -V2, +2ST, " + PASSES + ", 2_000, " + OUT)
        .dark(DUE)
        .then("-2ST")
        .dark(LEASED);
  }

  @Test
  void aBlindSpellKeepsATrainOnlyWhereItWas() {
    String held = CLOSED + ", " + OUT;
    dubina(held).restart().recovering(true).heldFor(150_000);
    dubina(held + ", link szz down, +V2, link szz up").dark(LEASED);
    withoutPoints(held + ", link field down, link field up, -1ST").dark(LEASED);
    dubina("+2ST, link szz down, +1ST, link szz up, 2_000, lit, prejezdnik X79 closed, " + OUT)
        .dark(LEASED);
  }

  @Test
  void aPassageInABlindSpellEndsTheHoldThoughAnotherVehicleWaits() {
    String held = DEPARTS + ", prejezdnik OX1 open, ";
    for (String spell :
        new String[] {
          "link field down, %s, link field up",
          "link szz down, %s, link szz up",
          "szz failed, %s, szz ok"
        }) {
      dubina(held + "+B1, +1aK, " + spell.formatted("-B1")).dark(LEASED);
      dubina(held + spell.formatted("+B1, +1aK, -B1")).dark(LEASED);
      dubina(held + spell.formatted("3_000")).heldFor(115_000);
    }
    dubina(held + "+1aK, link field down, +B1, -B1, link field up").dark(LEASED);
    dubina(held + "+B1, +1aK, link szz down, -B1").restart().then("link szz up").dark(LEASED);
  }

  @Test
  void aPassageInABlindSpellCountsFromItsEnd() {
    String closes = ", szz ok, lit, prejezdnik X79 closed, ";
    for (String passes : new String[] {"+B1, szz failed, -B1", "+1aK, szz failed, " + PASSES}) {
      dubina("+2ST, " + passes + closes + "16_999, " + OUT).dark(LEASED);
      dubina("+2ST, " + passes + closes + "17_000, " + OUT).dark(DUE);
    }
    dubina("+2ST, szz failed" + closes + "2_000, " + OUT).dark(DUE);
  }

  @Test
  void aCrossingSectionThatStaysTakenDoesNotOutlastThePassageOnAnotherTrack() {
    String first = CLOSED + ", +V2, -1ST, +1aK, -V2, +B1, +1K, -1aK, ";
    String second = FOLLOWS + ", " + OUT + ", +V2, -1ST, +2aK, -V2, +B2, +2K, -2aK, -B2, -1K";
    for (String report : new String[] {"unknown", "occupied"}) {
      dubina(first + "section B1 " + report + ", " + second)
          .dark("SECTION_OCCUPIED B1")
          .then("-B1")
          .dark(LEASED);
    }
  }

  @Test
  void withNoPointAVehicleCanLeaveOnlyAtTheFarEnd() {
    withoutPoints(CLOSED + ", " + OUT + ", -1ST").heldFor(148_000);
    withoutPoints("+2ST, 2_000, lit, prejezdnik X79 closed, " + OUT + ", -2ST").heldFor(15_000);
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
