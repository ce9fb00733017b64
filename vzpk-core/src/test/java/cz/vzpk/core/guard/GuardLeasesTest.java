package cz.vzpk.core.guard;

import static cz.vzpk.core.guard.GuardStepper.LEASED;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.BarrierOrder;
import cz.vzpk.core.output.Health;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Permit;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Signal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** G6 to G9: commands, permits and Volno. */
class GuardLeasesTest {
  private static final String DUE = "TRAIN_DUE S-1K";
  private static final String CALLED = "TRAIN_DUE PN-S-1";
  private static final String SHORT = "WARNING_TOO_SHORT";
  private static final String CLOSED = "CLOSED_BY_COMMAND";

  private static GuardStepper olsany(String script) {
    return new GuardStepper("olsany-vzpk").then(script);
  }

  private static GuardStepper borek(String script) {
    return new GuardStepper("borek-vzpk2").then(script);
  }

  @Test
  void uzClosesUntilZuz() {
    olsany("UZ, NUP 1, 900_000").dark(CLOSED).then("ZUZ").dark(LEASED);
    olsany("NOT, UZ, ZNOT").dark(LEASED);
  }

  @Test
  void notOpensButGivesNoVolno() {
    olsany("UZ, +B1, NOT").dark(LEASED).volno(CLOSED).then("900_000, ZNOT").dark(CLOSED);
    olsany("route S-1K locked, signal S proceed, link szz down, NOT").dark(LEASED);
    olsany("route S-1K locked, +1TK, 40_000, NOT").dark(LEASED);
    olsany("+SK, signal S calling-on, signal S stop, NOT").dark(LEASED);
    new GuardStepper("vresna-vzpk").then("UZ, signal Lc1 dark, NOT").dark(LEASED);
  }

  @Test
  void notNeverOpensBeforeATrainThatIsComing() {
    String waits = "route S-1K locked, +1TK, 40_000, ";
    olsany(waits + "NOT, signal S proceed").dark(DUE);
    olsany(waits + "signal S proceed, signal S stop, NOT").dark(DUE);
    olsany("UZ, signal S proceed, NOT").dark(CLOSED);
    olsany("UZ, NOT, signal S calling-on").dark(CLOSED);
    olsany(waits + "signal S proceed, signal S stop, +SK, +B1, +1aK, -B1, NOT").dark(LEASED);
  }

  @Test
  void aRefusedNotIsForgottenOnceNoLinkCanExplainIt() {
    olsany("UZ, signal S proceed, NOT, 1_999, signal S stop").dark(LEASED);
    olsany("UZ, signal S proceed, NOT, 2_000, signal S stop").dark(CLOSED);
    olsany("UZ, signal S proceed, NOT, 5_000, NOT, signal S stop").dark(LEASED);
  }

  @Test
  void anExcludedTrackDemandsNothingButItsSignalStillDoes() {
    borek("VOP> 2, +B2I, point 8 minus, +V8, route Lc2-2aK locked, +2K")
        .dark(LEASED)
        .then("VOP< 4")
        .dark(LEASED)
        .then("+B4I")
        .dark("SECTION_OCCUPIED B4I")
        .then("VOP< 2")
        .dark("TRAIN_DUE Lc2-2aK");
    olsany("VOP> 1, route S-1K locked, +SK, signal S proceed")
        .dark(LEASED)
        .then("UZ, ZUZ")
        .dark(DUE)
        .then("route S-1K free")
        .dark(LEASED);
  }

  @Test
  void vopIsRefusedWhileARouteOfTheTrackIsLocked() {
    String stands = "+B2I, route Lc2-2aK locked, VOP> 2, ";
    borek(stands + "2_000, route Lc2-2aK free").dark("SECTION_OCCUPIED B2I");
    borek(stands + "1_999, route Lc2-2aK free").dark(LEASED);
    borek(stands + "DEPART 2 odd, route Lc2-2aK free").dark(LEASED);
    borek("+B2I, route L4-1TK locked, VOP> 2").dark(LEASED);
    borek("+B2I, route Lc2-2aK locked, szz failed, VOP> 2, 5_000, route Lc2-2aK free, szz ok")
        .dark(LEASED);
  }

  @Test
  void aFailedInterlockingOpensAfterTksForAllButUzAndCallingOn() {
    GuardStepper failed =
        borek("route Lc2-2aK locked, +2K, +B2I, szz failed")
            .dark("FAILED_INTERLOCKING")
            .heldFor(520_000);
    failed
        .volno("FAILED_INTERLOCKING")
        .permit("Lc2-2aK", "FAILED_INTERLOCKING")
        .then("UZ")
        .dark(CLOSED)
        .then("ZUZ, 5_000")
        .dark(LEASED);
    failed
        .then("signal L4 calling-on")
        .dark(LEASED)
        .then("point 8 minus, point 9 minus, signal L4 stop")
        .dark("TRAIN_DUE PN-L4-1TK")
        .then("ZUZ")
        .dark(LEASED);
    failed.then("link szz down").dark("SILENT_INTERLOCKING").then("link szz up").dark(LEASED);
    failed.then("szz ok").dark("TRAIN_DUE Lc2-2aK").then("szz failed").heldFor(520_000);
    borek("szz unknown, 900_000").dark("FAILED_INTERLOCKING");
    new GuardStepper("rovna-vzpk").then("szz failed, 9_000_000").dark("FAILED_INTERLOCKING");
  }

  /** At 421.9 s of a failure whose t_ks is 439 s, with the signal still lit. */
  private static GuardStepper calledOnInAFailure() {
    return new GuardStepper("hlubocany-vzpk")
        .then("szz failed, 379_000, signal S calling-on, 700, +1ST, 42_200");
  }

  @Test
  void callingOnDuringAFailureOutlastsTksUntilTheOperatorEndsIt() {
    for (String command : List.of("ZUZ", "NUP 1")) {
      GuardStepper failed = calledOnInAFailure().then("signal S stop, 7_600, +SK, 10_500");
      for (String move : List.of("0", "26_900, +V2", "7_400, -1ST", "3_100, +1aK", "3_600, +1P")) {
        failed.then(move).dark(CALLED);
      }
      failed.then("900_000, link szz down, link szz up").dark(CALLED).restart().dark(CALLED);
      assertThat(failed.leases().remembers()).isTrue();
      failed.then(command).dark(LEASED).restart().dark(LEASED);
    }
  }

  @Test
  void aCommandEndsCallingOnInAFailureOnlyOnceTheSignalIsReportedOut() {
    calledOnInAFailure().then("ZUZ, 2_000, signal S stop, 16_100").dark(CALLED);
    calledOnInAFailure().then("signal S unknown, ZUZ, 17_100").dark(CALLED);
    calledOnInAFailure().then("signal S stop, NUP 1 odd, 17_100").dark(CALLED);
    for (String command : List.of("ZUZ", "NUP 1", "signal S unknown, ZUZ")) {
      calledOnInAFailure().then("signal S stop, " + command).heldFor(17_100);
    }
  }

  @Test
  void callingOnIsForgottenIfTheFailureIsBrokenBeforeTks() {
    String out = "signal S stop, ";
    calledOnInAFailure().then(out + "szz ok").dark(LEASED).then("szz failed").heldFor(439_000);
    calledOnInAFailure()
        .then(out + "link szz down, link szz up")
        .heldFor(17_100)
        .then("900_000")
        .dark(LEASED);
    calledOnInAFailure().then(out + "0").restart().heldFor(20_000).then("900_000").dark(LEASED);
  }

  @Test
  void callingOnInAFailureHoldsNothingAfterItOrOnAnotherTrack() {
    calledOnInAFailure()
        .then("signal S stop, 17_100")
        .dark(CALLED)
        .restart()
        .then("szz ok")
        .dark(LEASED);
    new GuardStepper("hlubocany-vzpk")
        .then("point 2 minus, szz failed, signal S calling-on, signal S stop")
        .heldFor(439_000);
  }

  @Test
  void aPermitNeedsARouteOrASignalAndBothLinks() {
    olsany("0")
        .permit("S-1K", "NOT_SET")
        .then("route S-1K locked")
        .permit("S-1K", LEASED)
        .permit("PN-S-1K", "NOT_SET")
        .then("link field down")
        .permit("S-1K", "SILENT_FIELD")
        .dark(LEASED)
        .then("link szz down")
        .permit("S-1K", "SILENT_INTERLOCKING")
        .dark("SILENT_INTERLOCKING");
    olsany("signal S calling-on").permit("PN-S-1K", LEASED);
  }

  /** From Lc2 a train needs 0.9 s, and from the far end of 2K 11.82 s, of the 28.86 s. */
  @Test
  void lightAndRunningTimeMustAddUpToTheWarningTime() {
    borek("+2K, route Lc2-2aK locked, 60_000, lit").permitAfter(27_960, "Lc2-2aK");
    borek("+V2, route Lc2-2aK locked, lit").permitAfter(17_040, "Lc2-2aK");
    borek("+2K, route Lc2-2aK locked, lit, -2K").permitAfter(27_960, "Lc2-2aK");
    borek("+2K, lit, 20_000, unlit, lit, 7_000, route Lc2-2aK locked")
        .permitAfter(20_960, "Lc2-2aK");
    borek("+2K, signal Lc2 calling-on, lit").permitAfter(27_510, "PN-Lc2-2aK");
    new GuardStepper("borek-vzpk2", "t_ns: 28", "t_ns: 5")
        .then("+2K, route Lc2-2aK locked, lit")
        .permitAfter(27_960, "Lc2-2aK");
  }

  @Test
  void aTrainThatBecomesDueKeepsItsPermitIfTheLampsFollow() {
    borek("route Lc2-2aK locked, +2K, 1_999")
        .permit("Lc2-2aK", LEASED)
        .then("lit, 5_000")
        .permit("Lc2-2aK", LEASED);
    borek("route Lc2-2aK locked, +2K, 2_000")
        .permit("Lc2-2aK", SHORT)
        .then("lit")
        .permitAfter(27_960, "Lc2-2aK");
    borek("VOP> 2, +2K, route Lc2-2aK locked").permit("Lc2-2aK", SHORT);
  }

  @Test
  void aPermitForAWaitingTrainNeedsEveryBarrierDown() {
    new GuardStepper("lhota-vzpk2")
        .then("+2K, route Lc2-2aK locked, lit, drive down, barrier Z1 down, 30_000")
        .permit("Lc2-2aK", "BARRIERS_NOT_DOWN")
        .then("barrier Z2 down")
        .permit("Lc2-2aK", LEASED);
  }

  @Test
  void barriersThatAreDrivenUpDoNotCountAsDown() {
    String down = "+2K, lit, drive down, barrier Z1 down, barrier Z2 down, 30_000, ";
    new GuardStepper("lhota-vzpk2")
        .then(down + "drive up, route Lc2-2aK locked")
        .permit("Lc2-2aK", "BARRIERS_NOT_DOWN")
        .then("drive down")
        .permit("Lc2-2aK", LEASED);
    new GuardStepper("lhota-vzpk2")
        .then(down + "route Lc2-2aK locked, 500")
        .permit("Lc2-2aK", LEASED)
        .then("drive up")
        .permit("Lc2-2aK", "BARRIERS_NOT_DOWN");
  }

  @Test
  void aTrainThatWasFarAwayKeepsItsPermitWhileTheBarriersWait() {
    new GuardStepper("lhota-vzpk2")
        .then("lit, drive down, route Lc2-2aK locked, +2K, drive up, 5_000")
        .permit("Lc2-2aK", LEASED);
  }

  @Test
  void volnoNeedsItsSectionsFreeOrExcused() {
    borek("+2K").volno(LEASED).then("signal Lc2 unknown").volno("VEHICLE_NEAR 2K").dark(LEASED);
    borek("point 8 minus, route L4-1TK locked, +V8")
        .volno(LEASED)
        .then("route L4-1TK unknown")
        .volno("VEHICLE_NEAR V8");
  }

  @Test
  void callingOnForbidsVolnoForTenMinutesOrUntilNup() {
    String blocked = "CALLING_ON S";
    olsany("signal S calling-on, NUP 1, 900_000")
        .volno(blocked)
        .dark(LEASED)
        .then("signal S stop, ZUZ, NUP 1 odd, 599_999")
        .volno(blocked)
        .recovering(false)
        .then("1")
        .volno(LEASED);
    olsany("signal S calling-on, signal S stop, NUP 1").volno(LEASED);
    olsany("signal S calling-on, link szz down, 100_000, signal S stop, link szz up, 599_999")
        .volno(blocked)
        .recovering(true)
        .then("1")
        .volno(LEASED)
        .recovering(false);
  }

  @Test
  void anEmergencyRouteForbidsVolnoAndTakesThePlaceOfTheTenMinutes() {
    olsany("route S-1K emergency")
        .volno("EMERGENCY_ROUTE S-1K")
        .then("signal S calling-on, signal S stop, NUP 1")
        .volno("EMERGENCY_ROUTE S-1K")
        .then("route S-1K free")
        .volno(LEASED);
    olsany("route S-1K emergency, signal S calling-on, route S-1K free, signal S stop")
        .volno(LEASED);
    olsany("route L1-SK emergency, signal L1 calling-on, signal L1 stop, route L1-SK free, ZUZ")
        .volno(LEASED);
    olsany("route L1-SK emergency, ZUZ, 2_000, route L1-SK free, NUP 1, 900_000")
        .volno("EMERGENCY_ROUTE L1-SK")
        .then("ZUZ")
        .volno(LEASED);
  }

  private static Outputs giving(
      GuardStepper stepper, Aspect aspect, String permitted, List<Signal> waiting) {
    List<Permit> permits =
        stepper.table.movements().stream()
            .map(row -> new Permit(row, row.name().equals(permitted) ? null : Why.FAILURE))
            .toList();
    List<Reason> none = List.of();
    return new Outputs(
        aspect,
        Health.READY,
        BarrierOrder.OPEN,
        permits,
        false,
        List.of(),
        false,
        none,
        none,
        none,
        none,
        none,
        waiting);
  }

  private static List<String> against(
      GuardStepper stepper, Aspect aspect, String permitted, Signal... waiting) {
    return stepper.leases().against(giving(stepper, aspect, permitted, List.of(waiting))).stream()
        .map(ObjectionWords::english)
        .toList();
  }

  @Test
  void itObjectsOnlyToWhatAControllerGivesBeyondItsLeases() {
    assertThat(against(olsany("route S-1K locked"), Aspect.VOLNO, "S-1K")).isEmpty();
    assertThat(against(olsany("+B1"), Aspect.STUJ, "")).isEmpty();
    assertThat(against(olsany("+B1"), Aspect.IDLE, "S-1K"))
        .containsExactly("section B1 is not free (G5)", "S-1K is not set (G7)");
    assertThat(against(olsany("signal S calling-on"), Aspect.IDLE, "")).isEmpty();
    assertThat(against(olsany("signal S calling-on"), Aspect.VOLNO, ""))
        .containsExactly("a train may still act on calling-on at S (G9)");
    GuardStepper loop = new GuardStepper("dubina-vzpk").then("+1ST, lit");
    assertThat(against(loop, Aspect.STUJ, "X79-1K"))
        .containsExactly("the lamps have not been proven for long enough for OX76 (G7)");
    assertThat(against(loop, Aspect.STUJ, "X79-1K", loop.signal("OX76"))).isEmpty();
  }

  @Test
  void onlyASilentLinkIsBlindness() {
    assertThat(Stream.of(Objection.Code.values()).filter(Objection.Code::isBlindness))
        .containsExactly(Objection.Code.SILENT_INTERLOCKING, Objection.Code.SILENT_FIELD);
  }
}
