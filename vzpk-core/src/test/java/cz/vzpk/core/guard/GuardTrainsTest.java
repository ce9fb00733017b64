package cz.vzpk.core.guard;

import static cz.vzpk.core.guard.GuardStepper.LEASED;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.table.Approach;
import cz.vzpk.core.table.Movement;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * G2 to G5 with an interlocking. At Olšany t_L is 22.2 s, and a train at 80 km/h is 58.41 s from
 * the crossing as it enters 1TK, 69.66 s as it enters 1LK, and 24.66 s as it enters V1.
 */
class GuardTrainsTest {
  private static final String DUE = "TRAIN_DUE S-1K";
  private static final String ARRIVES =
      "route S-1K locked, signal S proceed, +1TK, 40_000, +SK, signal S stop, -1TK, +V9, -SK, +B1";
  private static final String OLSANY = "olsany-vzpk";

  private static GuardStepper olsany(String script) {
    return new GuardStepper(OLSANY).then(script);
  }

  @Test
  void anEmptyStationIsLeasedAndNeedsNoStep() {
    assertThat(olsany("0").dark(LEASED).volno(LEASED).recovering(false).deadline())
        .isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void aTrainIsDueByItsDistanceAndSpeedWhateverDelayTheTableGives() {
    for (String delay : new String[] {"0", "36", "50"}) {
      new GuardStepper(OLSANY, "t_zvs: 36", "t_zvs: " + delay)
          .then("route S-1K locked, +1TK")
          .dueAfter(36_210, "S-1K");
    }
  }

  @Test
  void aChangeOfSpeedCountsFromItsPlace() {
    Movement row = new GuardStepper(OLSANY).movement("S-1K");
    BigDecimal none = BigDecimal.ZERO;
    List<Approach.SpeedChange> speeds =
        List.of(
            new Approach.SpeedChange(new BigDecimal("64.402"), BigDecimal.valueOf(60)),
            new Approach.SpeedChange(new BigDecimal("63.802"), BigDecimal.valueOf(40)));
    Approach way =
        new Approach("", null, List.of(), List.of(), none, none, none, none, speeds, false);
    // 200 m at 80 km/h, 600 m at 60 km/h and 400 m at 40 km/h.
    assertThat(Survey.runningTime(row, way, new BigDecimal("64.602")))
        .isEqualTo(9_000 + 36_000 + 36_000);
    assertThat(Survey.runningTime(row, way, new BigDecimal("63.602"))).isEqualTo(18_000);
  }

  @Test
  void aSlowTrainIsTimedFromTheSectionInWhichItComesNear() {
    olsany("route L1-1TK locked, +1LK, 100_000").dark(LEASED).then("+V1").dueAfter(2_460, "L1-1TK");
  }

  @Test
  void aSectionThatBeginsNearGivesNoTime() {
    olsany("route S-1K locked, +1TK, 1_000, +SK").dark(DUE);
    olsany("route S-1K locked, section SK unknown").dark(DUE);
    olsany("route L1-1TK locked, +1LK, +1K, +V1, -1K, route L1-1TK free, route L1-1TK locked")
        .dark("TRAIN_DUE L1-1TK");
  }

  @Test
  void aVehicleThatWasNotSeenToEnterMayBeAtTheSignal() {
    olsany("+SK, +1TK, -SK, route S-1K locked").dark(DUE);
    olsany("section 1TK unknown, route S-1K locked").dark(DUE);
    olsany("link szz down, +1TK, link szz up, route S-1K locked").dark(DUE);
    olsany("+1TK, link szz down, link szz up, route S-1K locked").dark(DUE);
    olsany("+1TK, 40_000, -1TK, 44_999, +1TK, route S-1K locked").dark(DUE);
    olsany("+1TK, 40_000, -1TK, 45_000, +1TK, route S-1K locked").dueAfter(36_210, "S-1K");
    olsany("section 1TK unknown, -1TK, +1TK, route S-1K locked").dueAfter(36_210, "S-1K");
    olsany("+1TK, link szz down, -1TK, link szz up, +1TK, route S-1K locked")
        .dueAfter(36_210, "S-1K");
  }

  @Test
  void aVehicleMayHaveComeFromAnyTrackAtTheInnerEnd() {
    new GuardStepper("zdarec-u-lomnice-vzpk")
        .then("+2K, route L3-T locked, +V2")
        .dueAfter(4_536, "L3-T");
    new GuardStepper("zdarec-u-lomnice-vzpk")
        .then("+1K, route L3-T locked, +V2")
        .dark("TRAIN_DUE L3-T");
  }

  @Test
  void aRouteFromTheSideIsWatchedThoughNoApproachListsIt() {
    new GuardStepper(
            OLSANY,
            "  B1: [63.380",
            "  5K: [62.500, 63.000]\n  B1: [63.380",
            "signals:",
            "signals:\n  Se5: {km: 63.000, direction: odd, before: 5K}",
            "routes:",
            "routes:\n  Se5-1K: {kind: shunt, signal: Se5, sections: [1K]}")
        .then("route L1-1TK locked, +5K")
        .dueAfter(18_210, "L1-1TK");
    olsany("route L1-SK locked, +1LK, +V1, +V9, -V9, +SK, 100_000").dark(LEASED);
  }

  @Test
  void aSignalWithAPermitOfItsOwnHoldsItsTrain() {
    String route = "sections: [V1, 1K]}";
    String row = "  movements:";
    new GuardStepper(
            OLSANY,
            route,
            "sections: [V1, 1K, 1aK, B1, V9]}",
            row,
            row
                + "\n"
                + "    - {route: L-1K, track: \"1\", V: 80, approaches: [{sections: [1LK, V1, 1K,"
                + " 1aK]}]}",
            "1LK: [61.850, 62.850]",
            "1LK: [61.850, 62.950]",
            "V1: [62.850",
            "V1: [62.950")
        .then("section 1LK unknown, route L1-1TK locked")
        .dark(LEASED)
        .then("+V1")
        .dark("TRAIN_DUE L1-1TK");
  }

  @Test
  void noTrainIsDueWithNoRouteAndNoSignal() {
    olsany("+1TK, +SK, 100_000").dark(LEASED).then("route S-1K unknown").dark(LEASED);
  }

  @Test
  void aClearSignalNeedsNoRouteUnlessItIsForAnotherWay() {
    olsany("section 1TK unknown, signal S proceed").dark(DUE);
    olsany("section 1TK unknown, point 9 minus, signal S proceed").dark(LEASED);
    olsany("section 1TK unknown, point 9 unknown, signal S proceed").dark(DUE);
    olsany("section 1K unknown, signal L1 shunt").dark("TRAIN_DUE L1-SK");
    olsany("section 1K unknown, route L1-1TK emergency, signal L1 shunt").dark(LEASED);
  }

  @Test
  void losingSightOfATrainEndsNothing() {
    olsany("route S-1K locked, +1TK, -1TK").dueAfter(36_210, "S-1K").then("900_000").dark(DUE);
    olsany(ARRIVES + ", -V9, -B1, 900_000").dark(DUE);
  }

  @Test
  void aTrainHasPassedWhenItLeavesTheCrossingSectionForTheNext() {
    olsany(ARRIVES + ", +1aK, -V9")
        .dark(DUE)
        .then("-B1")
        .dark(LEASED)
        .then("+1TK, 100_000")
        .dark(LEASED);
  }

  @Test
  void aPassageIntoAnOccupiedSectionOrWithAVehicleBehindIsWaitedFor() {
    olsany("+1aK, " + ARRIVES + ", -V9, -B1").heldFor(15_000);
    olsany("route L1-SK locked, +1K, +1aK, +B1, +V9, -B1, -1aK").heldFor(15_000);
    olsany(ARRIVES + ", +1aK, -B1, 1_000, +B1, -V9, -B1").dark(LEASED);
    olsany(ARRIVES + ", +1aK, -1aK, -V9, -B1, 100_000").dark(DUE);
    olsany(ARRIVES + ", link szz down, +1aK, link szz up, -V9, -B1").dark(LEASED);
  }

  @Test
  void aPassageEndsNothingWhileTheSignalIsClearOrTheWayOccupied() {
    olsany(ARRIVES + ", +1aK, -V9, +SK, -B1, 100_000").dark(DUE).then("-SK").dark(LEASED);
    olsany(ARRIVES + ", +1aK, -V9, signal S proceed, -B1")
        .dark(DUE)
        .then("signal S stop")
        .dark(LEASED);
    olsany(ARRIVES + ", +1aK, -V9, +SK, -B1, signal S proceed, signal S stop, -SK").dark(DUE);
  }

  @Test
  void aRouteThatIsLeftLockedServesTheNextTrainOnceItsSignalClears() {
    String gone = ARRIVES + ", +1aK, -V9, -B1, 60_000, +1TK";
    olsany(gone + ", signal S proceed").dueAfter(36_210, "S-1K");
    olsany(gone + ", -1aK, route S-1K free, route S-1K locked").dueAfter(36_210, "S-1K");
  }

  @Test
  void aReleasedRouteEndsItsWarningOnceTheWayIsFreeOrByNup() {
    olsany("route S-1K locked, +1TK, 40_000, route S-1K free").dark(LEASED);
    olsany("route S-1K locked, +1TK, 40_000, route S-1K emergency").dark(LEASED);
    olsany("route S-1K locked, +1TK, 40_000, route S-1K unknown").dark(DUE);
    olsany("route S-1K locked, +SK, NUP 1")
        .dark(DUE)
        .then("2_000, route S-1K free")
        .dark(DUE)
        .then("NUP 1 odd")
        .dark(DUE)
        .then("NUP 1 even")
        .dark(LEASED);
    olsany("route S-1K locked, +SK, NUP 1, 1_999, route S-1K free").dark(LEASED);
    olsany("route S-1K locked, +1TK, 40_000, signal S proceed, signal S stop, NUP 1, 900_000")
        .dark(DUE);
  }

  private static GuardStepper kindR(String script) {
    return new GuardStepper(
            "rovna-vzpk",
            "V: 50\n",
            "V: 50\n      startedBy: driver\n",
            "L1: {km",
            "L1: {kind: stop-marker, km")
        .then("route L1-1TK locked, +1K, " + script);
  }

  @Test
  void aDepartureThatItsDriverStartsIsDueOnlyByItsSignal() {
    kindR("100_000")
        .dark(LEASED)
        .then("signal L1 dark")
        .dark(LEASED)
        .then("lit")
        .dark("TRAIN_DUE L1-1TK");
    kindR("signal L1 proceed, 5_000, signal L1 stop").heldFor(168_000);
    kindR("signal L1 proceed, NUP 1")
        .dark("TRAIN_DUE L1-1TK")
        .then("5_000, signal L1 stop")
        .dark(LEASED);
    kindR("NUP 1, 5_000, signal L1 proceed, signal L1 stop").dark("TRAIN_DUE L1-1TK");
  }

  @Test
  void callingOnMakesAVehicleNearDueAtOnceAndHoldsIt() {
    String due = "TRAIN_DUE PN-S-1K";
    String called = "signal S calling-on, +1TK, +SK";
    olsany("signal S calling-on, +1TK").dark(LEASED).then("+SK").dark(due);
    olsany("signal S calling-on, +1TK, signal S stop, +SK").dark(due);
    olsany("signal S calling-on, signal S stop, +SK").dark(LEASED);
    olsany("point 9 minus, " + called).dark(LEASED);
    olsany(called + ", ZUZ, NUP 1")
        .dark(due)
        .then("2_000, signal S stop, -1TK, -SK, 900_000")
        .dark(due)
        .then("ZUZ")
        .dark(LEASED);
    olsany(called + ", signal S stop, NUP 1").dark(LEASED);
    olsany(called + ", signal S stop, -1TK, +V9, +B1, +1aK, -V9, -B1")
        .dark(due)
        .then("-SK")
        .dark(LEASED);
    olsany(called + ", link szz down, link szz up").dark(due);
    olsany(called + ", signal S stop, szz failed, szz ok").dark(due);
    olsany("signal S calling-on, +1TK, szz failed, signal S stop, szz ok, +SK").dark(LEASED);
  }

  @Test
  void aCalledOnTrainThatHasGoneUnseenLeavesNoWarningForTheNext() {
    olsany("signal S calling-on, +SK, signal S stop, link szz down, link szz up, -SK")
        .heldFor(15_000)
        .then("+SK")
        .dark(LEASED);
  }

  @Test
  void itTellsWhetherItHoldsATrainOrABlockOfVolno() {
    assertThat(olsany("route S-1K locked, +1K").leases().remembers()).isFalse();
    assertThat(olsany("route S-1K locked, +1TK").leases().remembers()).isTrue();
    GuardStepper called = olsany("signal S calling-on, signal S stop");
    assertThat(called.leases().remembers()).isTrue();
    assertThat(called.then("600_000").leases().remembers()).isFalse();
  }

  @Test
  void callingOnNeedsNoRowInTheTable() {
    new GuardStepper(OLSANY, "    - {callingOn: S-1K", "    # ")
        .then("signal S calling-on, +1TK")
        .dark(LEASED)
        .then("+SK")
        .dark("TRAIN_DUE PN-S-1K");
    olsany("signal Se9 calling-on, +SK").dark(LEASED);
  }

  @Test
  void aVehicleOnTheCrossingOrBesideItNeedsNoAuthority() {
    olsany("section B1 unknown").dark("SECTION_OCCUPIED B1").volno("SECTION_OCCUPIED B1");
    olsany("+V9").dark("SECTION_OCCUPIED V9");
    new GuardStepper("borek-vzpk2")
        .then("+V8")
        .dark(LEASED)
        .then("point 8 minus")
        .dark("SECTION_OCCUPIED V8");
  }

  @Test
  void aVehicleThatHasComeOverTheCrossingMayLeave() {
    olsany("+B1, +V9, -B1, 60_000").dark(LEASED).then("-V9, +V9").dark("SECTION_OCCUPIED V9");
    olsany("+B1, -B1, 16_999, +V9, 60_000").dark(LEASED);
    olsany("+B1, -B1, 17_000, +V9").dark("SECTION_OCCUPIED V9");
    olsany("route L1-1TK locked, +V9")
        .dark(LEASED)
        .then("route L1-1TK free")
        .dark("SECTION_OCCUPIED V9");
    olsany("+V9, link szz down, link szz up").dark(LEASED);
    new GuardStepper("borek-vzpk2")
        .then("point 8 minus, point 9 minus, +B4I, +V8, -B4I, +V9, -V8")
        .dark(LEASED);
  }

  @Test
  void aLostCoverForbidsDarkLamps() {
    new GuardStepper("rovna-vzpk")
        .dark(LEASED)
        .then("derailer Vk2 unknown")
        .dark("COVER_LOST 3")
        .then("VOP> 3")
        .dark(LEASED)
        .then("point 6 unknown")
        .dark("COVER_LOST 5");
  }
}
